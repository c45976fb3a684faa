package org.skirental.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.skirental.analysis.internal.Limit;

/**
 * A dense linear program over non-negative variables. ojAlgo's bare simplex is quick, but can call
 * an infeasible point optimal. So the caller checks each answer, and one that fails is asked for
 * again from ojAlgo's modelling layer, which scales the problem first.
 */
final class LinearProgram {
  static {
    // Otherwise ojAlgo prints a note about hardware profiles into the caller's output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  private final double[] minimised;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> limits = new ArrayList<>();

  /** What a solver proposes: the variables, and each constraint's multiplier. None is negative. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Solution(double[] variables, double[] multipliers) {}

  LinearProgram(double[] minimised) {
    this.minimised = minimised;
  }

  void atMost(double[] coefficients, double limit) {
    rows.add(coefficients);
    limits.add(limit);
  }

  /**
   * Returns the one answer that passed the check, or else every answer there was. There is none if
   * both solvers find that the constraints cannot be met.
   */
  List<Solution> solve(Predicate<Solution> check) {
    Optional<Solution> quick = bySimplex();
    if (quick.filter(check).isPresent()) {
      return List.of(quick.get());
    }
    Optional<Solution> careful =
        byModel().flatMap(variables -> dual().byModel().map(it -> new Solution(variables, it)));
    return careful.filter(check).isPresent()
        ? List.of(careful.get())
        : Stream.concat(careful.stream(), quick.stream()).toList();
  }

  private Optional<Solution> bySimplex() {
    LinearSolver.Builder builder = LinearSolver.newBuilder(minimised).lower(0);
    IntStream.range(0, rows.size()).forEach(i -> builder.inequality(limits.get(i), rows.get(i)));
    Optimisation.Result result = builder.solve();
    return variablesOf(result)
        .flatMap(
            variables ->
                result
                    .getMultipliers()
                    .map(it -> Arrays.stream(it.toRawCopy1D()).map(Math::abs).toArray())
                    .map(multipliers -> new Solution(variables, multipliers)));
  }

  private Optional<double[]> byModel() {
    var model = new ExpressionsBasedModel();
    Arrays.stream(minimised).forEach(cost -> model.addVariable().lower(0).weight(cost));
    for (int i = 0; i < rows.size(); i++) {
      Expression row = model.addExpression().upper(limits.get(i));
      for (int j = 0; j < minimised.length; j++) {
        row.set(j, rows.get(i)[j]);
      }
    }
    return variablesOf(model.minimise());
  }

  private LinearProgram dual() {
    var dual = new LinearProgram(limits.stream().mapToDouble(limit -> limit).toArray());
    IntStream.range(0, minimised.length)
        .forEach(
            j -> dual.atMost(rows.stream().mapToDouble(row -> -row[j]).toArray(), minimised[j]));
    return dual;
  }

  private Optional<double[]> variablesOf(Optimisation.Result result) {
    Limit.stopIfInterrupted();
    return Optional.of(result)
        .filter(it -> it.getState().isFeasible())
        .map(
            it ->
                IntStream.range(0, minimised.length)
                    .mapToDouble(i -> Math.max(0, it.doubleValue(i)))
                    .toArray());
  }
}
