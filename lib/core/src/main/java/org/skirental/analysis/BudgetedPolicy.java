package org.skirental.analysis;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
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
final class BudgetedPolicy {
  private static final double TOLERANCE = 1e-7;

  private final Rental rental;
  private final long[] thresholds;
  private final double[] consistency;

  BudgetedPolicy(Rental rental, long[] thresholds, double[] consistency) {
    this.rental = rental;
    this.thresholds = thresholds;
    this.consistency = consistency;
  }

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
    var program = new LinearProgram(eachThreshold(i -> units[i] * consistency[i]));
    program.equalTo(units, 1);
    LongStream.concat(LongStream.range(1, rental.breakEvenDay()), LongStream.of(Long.MAX_VALUE))
        .forEach(
            stay -> {
              double best = Math.min((double) stay, b);
              IntToDoubleFunction cost =
                  i -> stay <= thresholds[i] ? (double) stay : (double) thresholds[i] + b;
              program.atMost(
                  eachThreshold(i -> units[i] * score.applyAsDouble(cost.applyAsDouble(i), best)),
                  budget);
            });
    double[] shares =
        program
            .solve()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no policy has " + name + " as low as " + budget + " at " + rental))
            .variables();
    Policy policy =
        RandomizedPolicy.mixture(
            Arrays.stream(thresholds).mapToObj(Policy::rentFor).toList(),
            Arrays.stream(eachThreshold(i -> shares[i] < 1e-12 ? 0 : units[i] * shares[i]))
                .boxed()
                .toList());
    if (robustness.applyAsDouble(policy) > budget * (1 + TOLERANCE)) {
      throw new IllegalStateException(
          "the LP solver's policy has "
              + name
              + " of "
              + robustness.applyAsDouble(policy)
              + ", not "
              + budget);
    }
    return policy;
  }

  private double[] eachThreshold(IntToDoubleFunction value) {
    return IntStream.range(0, thresholds.length).mapToDouble(value).toArray();
  }
}
