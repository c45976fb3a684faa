package org.skirental.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * The LP for the best mixture of thresholds under a robustness budget. A policy's worst truth is a
 * single stay, and from b on a longer stay is always worse. So there is one constraint for each
 * stay below b, and one for a stay that outlasts every threshold.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record BudgetedPolicy(Rental rental, long[] thresholds, double[] consistency) {
  private static final double TOLERANCE = 1e-7;

  /** A policy counts as the best if none can be cheaper by more than this share of b. */
  private static final double GAP = 1e-6;

  Policy withinLoss(double budget) {
    return solve("a worst loss", budget, (cost, best) -> cost - best, rental::worstCaseLoss);
  }

  Policy withinRatio(double budget) {
    return solve(
        "a competitive ratio", budget, (cost, best) -> cost / best, rental::worstCaseRatio);
  }

  private Policy solve(
      String name, double budget, DoubleBinaryOperator score, ToDoubleFunction<Policy> robustness) {
    double b = rental.buyCost();
    // A far threshold can have only a tiny probability, so its variable is measured in smaller
    // units.
    double[] units =
        eachThreshold(
            i -> Math.min(1, budget / score.applyAsDouble((double) thresholds[i] + b + 1, b)));
    double[] costs = eachThreshold(i -> units[i] * consistency[i]);
    List<double[]> scores =
        LongStream.concat(LongStream.range(1, rental.breakEvenDay()), LongStream.of(Long.MAX_VALUE))
            .mapToObj(
                stay ->
                    eachThreshold(
                        i ->
                            units[i]
                                * score.applyAsDouble(cost(i, stay), Math.min((double) stay, b))))
            .toList();
    var program = new LinearProgram(costs);
    scores.forEach(row -> program.atMost(row, budget));
    // Every score is positive, so more than the whole probability never helps.
    program.atMost(eachThreshold(i -> -units[i]), -1);

    Function<LinearProgram.Solution, Policy> policyOf = it -> policy(it.variables(), units);
    Predicate<LinearProgram.Solution> isBest =
        it -> {
          double total = MatrixGame.average(units, it.variables());
          double value = MatrixGame.average(costs, it.variables()) / total;
          return total > 0.5
              && robustness.applyAsDouble(policyOf.apply(it)) <= budget * (1 + TOLERANCE)
              && value - floor(costs, scores, units, budget, it.multipliers()) <= GAP * b;
        };
    List<LinearProgram.Solution> answers = program.solve(isBest);
    if (answers.isEmpty()) {
      throw new IllegalArgumentException(
          "no policy has " + name + " as low as " + budget + " at " + rental);
    }
    if (!isBest.test(answers.get(0))) {
      throw new IllegalStateException(
          "no LP solver's policy could be confirmed as the best with %s of %s at %s"
              .formatted(name, budget, rental));
    }
    return policyOf.apply(answers.get(0));
  }

  /** Weak duality: with these prices on the stays, no policy within the budget costs less. */
  private double floor(
      double[] costs, List<double[]> scores, double[] units, double budget, double[] prices) {
    double[] priced = costs.clone();
    double refund = 0;
    for (int stay = 0; stay < scores.size(); stay++) {
      refund += prices[stay] * budget;
      for (int i = 0; i < priced.length; i++) {
        priced[i] += prices[stay] * scores.get(stay)[i];
      }
    }
    return Arrays.stream(eachThreshold(i -> priced[i] / units[i])).min().orElseThrow() - refund;
  }

  private double cost(int threshold, long stay) {
    return stay <= thresholds[threshold]
        ? (double) stay
        : (double) thresholds[threshold] + rental.buyCost();
  }

  private Policy policy(double[] shares, double[] units) {
    return RandomizedPolicy.mixture(
        Arrays.stream(thresholds).mapToObj(Policy::rentFor).toList(),
        Arrays.stream(eachThreshold(i -> shares[i] < 1e-12 ? 0 : units[i] * shares[i]))
            .boxed()
            .toList());
  }

  private double[] eachThreshold(IntToDoubleFunction value) {
    return IntStream.range(0, thresholds.length).mapToDouble(value).toArray();
  }
}
