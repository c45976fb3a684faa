package org.skirental.algorithm;

import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Algorithm 2 of the paper: Algorithm 1, with its day of buying kept between ⌈λb⌉ and ⌈b/λ⌉.
 *
 * <p>It costs at most 1 + λ times what Algorithm 1 does, and at most 1 + 1/λ times the optimum
 * (Theorem 2). At λ = 0 it is Algorithm 1.
 */
public final class RobustAlgorithm implements DeterministicAlgorithm {
  /** The four ways through the algorithm's box. */
  public enum Branch {
    /** K* ≤ b, and it is postponed to day ⌈λb⌉. */
    POSTPONED,
    /** K* ≤ b, and it is kept. */
    KEPT_EARLY,
    /** K* &gt; b, and it is kept. */
    KEPT_LATE,
    /** K* &gt; b, and it is brought forward to day ⌈b/λ⌉. */
    BROUGHT_FORWARD
  }

  /** The branch taken, and the policy it gives. */
  public record Decision(Branch branch, Threshold policy) {}

  private final Trust trust;

  RobustAlgorithm(Number lambda) {
    trust = Trust.of(lambda);
  }

  /** Runs the algorithm and says which branch it took. */
  public Decision explain(Rental rental, Distribution prediction) {
    return box(rental, Algorithms.main().decide(rental, prediction));
  }

  @Override
  public Threshold decide(Rental rental, Distribution prediction) {
    return explain(rental, prediction).policy();
  }

  /** Puts another algorithm's policy through the box. */
  DeterministicPolicy limit(Rental rental, DeterministicPolicy policy) {
    if (policy instanceof Threshold threshold) {
      return box(rental, threshold).policy();
    }
    return trust.lambda().isZero() ? policy : Policy.buyOnDay(trust.lateDay(rental));
  }

  private Decision box(Rental rental, Threshold proposed) {
    if (proposed.days() <= Exact.floor(rental.exactBuyCost())) {
      return proposed.days() < trust.earlyDay(rental)
          ? new Decision(Branch.POSTPONED, Policy.buyOnDay(trust.earlyDay(rental)))
          : new Decision(Branch.KEPT_EARLY, proposed);
    }
    return trust.isLate(rental, proposed.days())
        ? new Decision(Branch.BROUGHT_FORWARD, Policy.buyOnDay(trust.lateDay(rental)))
        : new Decision(Branch.KEPT_LATE, proposed);
  }
}
