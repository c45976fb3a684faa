package org.skirental.analysis;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.PointTruthAlgorithm;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/**
 * Explicit forms of the big-O statements in Cui and Dinitz, <i>Ski Rental with Distributional
 * Predictions of Unknown Quality</i>.
 *
 * <p>The constants of {@link #pointTruth} and {@link #leastRobustness} are those of the paper's
 * proofs. The others are ours. {@link #base}, {@link #smooth} and {@link #main} are round forms,
 * never below their namesakes in {@link SharpBounds}, which the notebooks use. Where √b is
 * irrational it is rounded down, which can only make a check stricter. {@code distance} is always
 * η.
 */
public final class Bounds {
  private Bounds() {}

  /** Returns κ = max(1, b/(s + 1)), the slope in f_(K+s)(y) ≤ f_K(x) + s + κ·|x − y|. */
  public static BigFraction shiftSlope(Rental rental) {
    return Exact.max(BigFraction.ONE, rental.exactBuyCost().divide(rental.delay() + 1));
  }

  /** Theorem 8, and Lemmas 14, 16 and 17: the base algorithm loses at most 2√b(1 + η). */
  public static BigFraction base(Rental rental, Number distance) {
    return root(rental).multiply(eta(distance).add(1)).multiply(2);
  }

  /** Theorem 9: Algorithm 1 loses at most √b(3 + 2η). */
  public static BigFraction smooth(Rental rental, Number distance) {
    return root(rental).multiply(eta(distance).multiply(2).add(3));
  }

  /** Theorem 12: Algorithm 1 loses at most R = ⌊b ln s⌋ + ⌈b⌉ + s, whatever the truth. */
  public static long cap(Rental rental) {
    return Algorithms.main().cap(rental);
  }

  /** Theorem 1: Algorithm 1 loses at most the smaller of {@link #smooth} and {@link #cap}. */
  public static BigFraction main(Rental rental, Number distance) {
    return Exact.min(smooth(rental, distance), BigFraction.of(cap(rental)));
  }

  /**
   * Theorem 2: Algorithm 2 costs at most min((1 + λ)(OPT + B), (1 + 1/λ)·OPT), where B is {@link
   * #main}.
   */
  public static BigFraction robustCost(
      Rental rental, Number lambda, Number distance, Number optimalCost) {
    BigFraction trust = Exact.probability("λ", lambda);
    BigFraction optimum = Exact.nonNegative("the optimal cost", optimalCost);
    BigFraction consistent = trust.add(1).multiply(optimum.add(main(rental, distance)));
    return trust.isZero()
        ? consistent
        : Exact.min(consistent, trust.reciprocal().add(1).multiply(optimum));
  }

  /** Corollary 13: Algorithm 2's ratio is at most {@link #robustCost} divided by OPT. */
  public static BigFraction robustRatio(
      Rental rental, Number lambda, Number distance, Number optimalCost) {
    if (Exact.of(optimalCost).signum() <= 0) {
      throw new IllegalArgumentException(
          "the optimal cost must be positive, but is " + optimalCost);
    }
    return robustCost(rental, lambda, distance, optimalCost).divide(Exact.of(optimalCost));
  }

  /** Theorem 18: on a point truth, Algorithm 4 loses at most 80η. */
  public static BigFraction pointTruth(Number distance) {
    return pointTruth(PointTruthAlgorithm.Branch.EARLY_LIGHT, distance);
  }

  /**
   * Lemmas 19 to 22: on a point truth, one branch of Algorithm 4 loses at most η times 1, 3, 40 or
   * 80.
   */
  public static BigFraction pointTruth(PointTruthAlgorithm.Branch branch, Number distance) {
    int constant =
        switch (branch) {
          case OPTIMUM_BUYS, OPTIMUM_RENTS -> 1;
          case LATE_HEAVY, LATE_LIGHT -> 3;
          case EARLY_HEAVY -> 40;
          case EARLY_LIGHT -> 80;
        };
    return eta(distance).multiply(constant);
  }

  /**
   * Theorem 6: a policy that loses at most C√b when that theorem's prediction is right has a worst
   * loss of at least (b − 2)(ln b − 2 ln 3C)/4. Needs C ≥ 1/√b.
   */
  public static double leastRobustness(Rental rental, double constant) {
    double b = rental.buyCost();
    if (!(constant * Math.sqrt(b) >= 1)) {
      throw new IllegalArgumentException(
          "C must be at least 1/√b, but C = " + constant + " and " + rental);
    }
    return (b - 2) * (StrictMath.log(b) - 2 * StrictMath.log(3 * constant)) / 4;
  }

  private static BigFraction root(Rental rental) {
    return Exact.sqrtFromBelow(rental.exactBuyCost());
  }

  private static BigFraction eta(Number distance) {
    return Exact.nonNegative("the distance", distance);
  }
}
