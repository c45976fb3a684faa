package org.skirental.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.adversary.Attacks;
import org.skirental.analysis.internal.Limit;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * The exact worst case of a policy over <i>all</i> truths near a prediction.
 *
 * <p>Loss is the largest regret against any rival threshold. Against one rival, the best use of a
 * distance η is a fractional knapsack over the prediction's atoms. Rivals are searched by branch
 * and bound, in exact arithmetic, so large days and a large b add only logarithmic work. With n
 * atoms, time is O(n² log n) at worst and usually far less. For a mixture of thresholds, n counts
 * those too. An interrupt stops the search with a {@link CancellationException}. Safe to share
 * between threads.
 *
 * <pre>{@code
 * var adversary = Adversary.against(Rental.withBuyCost(100), Distributions.point(30));
 * adversary.worstCase(Policy.rentFor(40), 1);  // loss 9 on {30: 10/11, 41: 1/11}
 * }</pre>
 */
public final class Adversary {
  /** The most atoms that a prediction may have. */
  public static final int MAX_ATOMS = 20_000;

  /**
   * Against a randomized policy, the most that its thresholds and those atoms may number together.
   */
  public static final int MAX_MIXTURE_SIZE = 4_000;

  private static final int MAX_RESPONSE_ATOMS = 2_000;
  private static final int MAX_RESPONSE_DAYS = 20_000;

  private final Rental rental;
  private final Distribution prediction;
  private final Attacks attacks;

  private Adversary(Rental rental, Distribution prediction) {
    this.rental = rental;
    this.prediction = prediction;
    attacks = new Attacks(rental, prediction);
  }

  /** Returns the adversary that may move mass away from this prediction. */
  public static Adversary against(Rental rental, Distribution prediction) {
    Limit.check(
        "the number of distinct days for the adversary", prediction.atoms().size(), MAX_ATOMS);
    return new Adversary(rental, prediction);
  }

  /** Returns the worst loss over all truths within earth mover's distance {@code radius}. */
  public WorstCase worstCase(DeterministicPolicy policy, Number radius) {
    return worstCase((Policy) policy, radius);
  }

  /** Returns the same for any policy. A randomized one's loss is its mean over the draw. */
  public WorstCase worstCase(Policy policy, Number radius) {
    return attacks.strongest(checked(policy), Exact.nonNegative("the radius", radius), 1).get(0);
  }

  /** Returns {@link #worstCase} at each radius: the curve of worst loss against η. */
  public List<WorstCase> curve(DeterministicPolicy policy, List<? extends Number> radii) {
    return curve((Policy) policy, radii);
  }

  /** Returns the same for any policy. */
  public List<WorstCase> curve(Policy policy, List<? extends Number> radii) {
    return radii.stream().map(radius -> worstCase(policy, radius)).toList();
  }

  /**
   * Returns the truth, at any distance η, that maximises loss − slope·η. A bound of the form a +
   * slope·η holds for all truths if it holds for this one. The slope must be at least 1.
   */
  public WorstCase worstAgainstSlope(DeterministicPolicy policy, Number slope) {
    return worstAgainstSlope((Policy) policy, slope);
  }

  /** Returns the same for any policy. */
  public WorstCase worstAgainstSlope(Policy policy, Number slope) {
    BigFraction price = Exact.nonNegative("the slope", slope);
    if (price.compareTo(BigFraction.ONE) < 0) {
      throw new IllegalArgumentException("the slope must be at least 1, but is " + slope);
    }
    Distribution truth = attacks.worstAtPrice(checked(policy), price);
    return new WorstCase(rental.exactLoss(policy, truth), truth, true);
  }

  /**
   * Returns a deterministic policy whose worst loss at this radius is least: the best one can do
   * with one threshold when η is known. {@link Minimax} has the best mixture. The prediction may
   * have 2,000 atoms, and b and its last day may be 20,000.
   */
  public DeterministicPolicy bestResponse(Number radius) {
    Limit.check(
        "the number of distinct days for a best response",
        prediction.atoms().size(),
        MAX_RESPONSE_ATOMS);
    Limit.check("the last day for a best response", prediction.lastDay(), MAX_RESPONSE_DAYS);
    Limit.check("⌈b⌉ for a best response", rental.breakEvenDay(), MAX_RESPONSE_DAYS);
    return attacks.bestResponse(Exact.nonNegative("the radius", radius));
  }

  static long mixtureSize(RandomizedPolicy policy, Distribution prediction) {
    return (long) policy.buyDay().atoms().size() + prediction.atoms().size();
  }

  private Policy checked(Policy policy) {
    if (policy instanceof RandomizedPolicy mixture) {
      Limit.check(
          "the number of distinct days plus thresholds for the adversary",
          mixtureSize(mixture, prediction),
          MAX_MIXTURE_SIZE);
      Limit.check(
          "the last day of buying for the adversary",
          mixture.buyDay().lastDay(),
          Distribution.MAX_DAY - 1);
      Limit.check(
          "the last predicted day against a mixture",
          prediction.lastDay(),
          Distribution.MAX_DAY - 1);
    } else {
      long threshold = ((DeterministicPolicy) policy).rentDays().orElse(0);
      Limit.check("the threshold for the adversary", threshold, Distribution.MAX_DAY - 1);
    }
    return policy;
  }
}
