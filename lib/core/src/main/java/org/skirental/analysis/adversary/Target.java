package org.skirental.analysis.adversary;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;

/** A policy under attack. */
interface Target {
  static Target of(AttackContext context, Policy policy) {
    if (policy instanceof RandomizedPolicy mixture) {
      var cost = new MixedCost(context, mixture);
      return (rentCap, rival) -> new MixtureProblem(cost, rentCap, rival);
    }
    long threshold = ((DeterministicPolicy) policy).rentDays().orElse(Knapsack.NEVER);
    BigFraction cost = context.costs.exactAt(Math.min(threshold, Distribution.MAX_DAY));
    return (rentCap, rival) -> new Knapsack(context, threshold, cost, rentCap, rival);
  }

  /**
   * Returns the problem with a rival that pays rent up to {@code rentCap}, and buys after day
   * {@code rival}. That is at least as cheap as every threshold between the two.
   */
  RivalProblem against(long rentCap, long rival);
}
