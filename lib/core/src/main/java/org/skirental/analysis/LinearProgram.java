package org.skirental.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** A dense linear program over non-negative variables, solved by ojAlgo. */
final class LinearProgram {
  static {
    // Otherwise ojAlgo prints a note about hardware profiles into the caller's output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  private final LinearSolver.Builder builder;
  private final int variables;

  /** The optimal variables, and the sizes of the constraints' multipliers. */
  interface Solution {
    double[] variables();

    double[] multipliers();
  }

  LinearProgram(double[] minimised) {
    builder = LinearSolver.newBuilder(minimised).lower(0);
    variables = minimised.length;
  }

  void atMost(double[] coefficients, double limit) {
    builder.inequality(limit, coefficients);
  }

  void equalTo(double[] coefficients, double value) {
    builder.equality(value, coefficients);
  }

  /** Returns nothing if the constraints cannot be met. */
  Optional<Solution> solve() {
    Limit.stopIfInterrupted();
    Optimisation.Result result = builder.solve();
    Limit.stopIfInterrupted();
    if (result.getState() == Optimisation.State.INFEASIBLE) {
      return Optional.empty();
    }
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("the LP solver ended in state " + result.getState());
    }
    return Optional.of(
        new Solution() {
          @Override
          public double[] variables() {
            return IntStream.range(0, variables)
                .mapToDouble(i -> Math.max(0, result.doubleValue(i)))
                .toArray();
          }

          @Override
          public double[] multipliers() {
            return Arrays.stream(result.getMultipliers().orElseThrow().toRawCopy1D())
                .map(Math::abs)
                .toArray();
          }
        });
  }
}
