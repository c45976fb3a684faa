package org.skirental.analysis.adversary;

import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;

/** A policy under attack. */
interface Target {
  static Target of(AttackContext arena, Policy policy) {
    if (policy instanceof RandomizedPolicy mixture) {
      return new MixedCost(arena, mixture);
    }
    long threshold = ((DeterministicPolicy) policy).rentDays().orElse(Knapsack.NEVER);
    return new Single(
        arena, threshold, arena.costs.exactAt(Math.min(threshold, Distribution.MAX_DAY)));
  }

  /** Returns the days on which it may buy, where its cost jumps. */
  LongStream buyDays();

  /**
   * Returns the duel with a rival that pays rent up to {@code rentCap}, and buys after day {@code
   * rival}. That is at least as cheap as every threshold between the two.
   */
  RivalProblem against(long rentCap, long rival);

  record Single(AttackContext arena, long threshold, BigFraction predictedCost) implements Target {
    @Override
    public LongStream buyDays() {
      return threshold == Knapsack.NEVER ? LongStream.empty() : LongStream.of(threshold + 1);
    }

    @Override
    public RivalProblem against(long rentCap, long rival) {
      return new Knapsack(arena, threshold, predictedCost, rentCap, rival);
    }
  }
}
