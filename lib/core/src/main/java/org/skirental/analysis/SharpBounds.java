package org.skirental.analysis;

import static org.skirental.number.Exact.fraction;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.internal.Slope;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/**
 * Our sharp forms of Theorems 1, 8 and 9 in Cui and Dinitz, <i>Ski Rental with Distributional
 * Predictions of Unknown Quality</i>. Notebooks 03, 04, 10 and 12 prove them for every b.
 *
 * <p>With s = ⌊√b⌋, each but the windows' is a premium, which is lost even if the prediction is
 * right, plus
 *
 * <pre>H(η) = min over whole D from 0 to s of D/2 + η(b + D)/(D + 1).</pre>
 *
 * <p>At a square b, D = s puts Algorithm 1's loss below √b(3/2 + η). {@link
 * org.skirental.construction.Examples#tight} comes within 9/2 of that at η = 1. All values are
 * exact, and {@code distance} is always η.
 */
public final class SharpBounds {
  private SharpBounds() {}

  /** Theorem 8, and Lemmas 14, 16 and 17: Algorithm 3 loses at most s + H(η). */
  public static BigFraction base(Rental rental, Number distance) {
    return priceOfError(rental, distance).add(rental.delay());
  }

  /** Theorem 9: Algorithm 1 loses at most max(s, (b − 1)/s) + H(η). */
  public static BigFraction smooth(Rental rental, Number distance) {
    BigFraction truncation = rental.exactBuyCost().subtract(1).divide(rental.delay());
    return Exact.max(BigFraction.of(rental.delay()), truncation)
        .add(priceOfError(rental, distance));
  }

  /** Theorem 1: Algorithm 1 loses at most the smaller of {@link #smooth} and {@link Bounds#cap}. */
  public static BigFraction main(Rental rental, Number distance) {
    return capped(rental, smooth(rental, distance));
  }

  /**
   * Guarded loses at most the smaller of s + b/s + H(η) and {@link Bounds#cap}. Its premium is
   * about twice Algorithm 1's.
   */
  public static BigFraction guarded(Rental rental, Number distance) {
    return capped(rental, base(rental, distance).add(rental.exactBuyCost().divide(rental.delay())));
  }

  /**
   * Spread loses at most the smaller of max(s/2, (b − 1 + s/2)/(2s)) + H(η) and its cap. Its
   * premium is about half of Algorithm 1's.
   */
  public static BigFraction spread(Rental rental, Number distance) {
    BigFraction delay = fraction(rental.delay(), 2);
    BigFraction truncation =
        rental.exactBuyCost().subtract(1).add(delay).divide(2 * rental.delay());
    return Exact.min(
        Exact.max(delay, truncation).add(priceOfError(rental, distance)),
        BigFraction.of(Algorithms.spread().cap(rental)));
  }

  /** Window, at a width D, loses at most the smaller of D/2 + η(b + D)/(D + 1) and its cap. */
  public static BigFraction window(Rental rental, long width, Number distance) {
    return ofWindow(rental, width, fraction(width, 2), distance);
  }

  /** Window-end, at a width D, loses at most the smaller of D + η(b + D)/(D + 1) and its cap. */
  public static BigFraction windowEnd(Rental rental, long width, Number distance) {
    return ofWindow(rental, width, BigFraction.of(width), distance);
  }

  /** Returns (b + D)/(D + 1), the slope of one line of H, for a {@code window} D from 0 to s. */
  public static BigFraction slope(Rental rental, long window) {
    if (window < 0 || window > rental.delay()) {
      throw new IllegalArgumentException(
          "the window must be from 0 to " + rental.delay() + ", but is " + window);
    }
    return Slope.at(rental, window);
  }

  private static BigFraction ofWindow(
      Rental rental, long width, BigFraction premium, Number distance) {
    BigFraction cap = BigFraction.of(Algorithms.window(width).cap(rental));
    return Exact.min(
        premium.add(Exact.nonNegative("the distance", distance).multiply(Slope.at(rental, width))),
        cap);
  }

  /** The lines' height is convex in D, and least where D + 1 is next to √(2η(b − 1)). */
  private static BigFraction priceOfError(Rental rental, Number distance) {
    BigFraction eta = Exact.nonNegative("the distance", distance);
    BigFraction square = eta.multiply(rental.exactBuyCost().subtract(1)).multiply(2);
    BigInteger root = square.getNumerator().divide(square.getDenominator()).sqrt();
    long window = root.min(BigInteger.valueOf(rental.delay())).longValue();
    return Exact.min(line(rental, window, eta), line(rental, Math.max(0, window - 1), eta));
  }

  private static BigFraction line(Rental rental, long window, BigFraction eta) {
    return fraction(window, 2).add(eta.multiply(slope(rental, window)));
  }

  private static BigFraction capped(Rental rental, BigFraction bound) {
    return Exact.min(bound, BigFraction.of(Bounds.cap(rental)));
  }
}
