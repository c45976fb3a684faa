package org.skirental.algorithm;

import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Walks Guarded's padded cost G from left to right, one linear piece at a time.
 *
 * <p>An atom at x ≤ K adds the padding (b − κ) − (κ − 1)(K − x) to the cost, while that is
 * positive. So G bends only where K passes an atom, or leaves its padding behind. All sums are in
 * whole weights, and all amounts are multiplied by {@code unit} to make them whole.
 */
final class PaddedCost {
  private final Atoms atoms;
  private final BigInteger unit;
  private final BigInteger buyCost;
  private final BigInteger firstPadding;
  private final BigInteger paddingDrop;
  private final BigInteger budget;

  /** An atom is padded while K − x is less than this. */
  private final long reach;

  // Atoms before `passed` lie at or before K. Those before `expired` are no longer padded.
  private int passed;
  private int expired;
  private BigInteger rest;
  private BigInteger rent = ZERO;
  private BigInteger paddedWeight = ZERO;
  private BigInteger paddedDays = ZERO;
  private long start;
  private long end;

  PaddedCost(Rental rental, Atoms atoms, BigFraction budget) {
    this.atoms = atoms;
    BigFraction b = rental.exactBuyCost();
    BigFraction slope = Exact.max(BigFraction.ONE, b.divide(rental.delay() + 1));
    unit = b.getDenominator().multiply(big(rental.delay() + 1));
    buyCost = b.multiply(unit).getNumerator();
    firstPadding = buyCost.subtract(slope.multiply(unit).getNumerator());
    paddingDrop = slope.multiply(unit).getNumerator().subtract(unit);
    reach =
        paddingDrop.signum() == 0
            ? Threshold.MAX_DAYS
            : divide(firstPadding, paddingDrop, RoundingMode.CEILING)
                .min(big(Threshold.MAX_DAYS))
                .longValue();
    rest = atoms.wholeTotal();
    BigFraction scaledBudget = budget.multiply(unit.multiply(rest));
    this.budget =
        divide(scaledBudget.getNumerator(), scaledBudget.getDenominator(), RoundingMode.FLOOR);
  }

  /** Moves to the piece that starts at a later threshold, and cuts it off at {@code last}. */
  void moveTo(long threshold, long last) {
    for (; passed < atoms.size() && atoms.day(passed) <= threshold; passed++) {
      BigInteger weight = atoms.wholeWeight(passed);
      BigInteger days = weight.multiply(big(atoms.day(passed)));
      rest = rest.subtract(weight);
      rent = rent.add(days);
      paddedWeight = paddedWeight.add(weight);
      paddedDays = paddedDays.add(days);
    }
    for (; expired < passed && atoms.day(expired) + reach <= threshold; expired++) {
      BigInteger weight = atoms.wholeWeight(expired);
      paddedWeight = paddedWeight.subtract(weight);
      paddedDays = paddedDays.subtract(weight.multiply(big(atoms.day(expired))));
    }
    start = threshold;
    end = passed < atoms.size() ? Math.min(last, atoms.day(passed) - 1) : last;
    if (expired < passed) {
      end = Math.min(end, atoms.day(expired) + reach - 1);
    }
  }

  /** Returns the last threshold of this piece. */
  long end() {
    return end;
  }

  /** Tells whether the predicted cost is constant on this piece. If not, it rises. */
  boolean isFlat() {
    return passed == atoms.size();
  }

  /**
   * Returns the threshold of this piece that is within the budget and nearest to a wish, if any is.
   */
  OptionalLong qualifyingNearest(long wish) {
    long nearest = Math.max(start, Math.min(end, wish));
    BigInteger excess = scaledPadded(nearest).subtract(budget);
    if (excess.signum() <= 0) {
      return OptionalLong.of(nearest);
    }
    BigInteger slope = rest.multiply(unit).subtract(paddingDrop.multiply(paddedWeight));
    if (slope.signum() == 0) {
      return OptionalLong.empty();
    }
    BigInteger downhill = big(nearest).subtract(divide(excess, slope, RoundingMode.UP));
    return downhill.compareTo(big(start)) >= 0 && downhill.compareTo(big(end)) <= 0
        ? OptionalLong.of(downhill.longValue())
        : OptionalLong.empty();
  }

  /** Returns the predicted cost of a threshold of this piece, on a scale that all pieces share. */
  BigInteger scaledCost(long threshold) {
    return rent.add(rest.multiply(big(threshold))).multiply(unit).add(rest.multiply(buyCost));
  }

  /** Returns G at a threshold of this piece. */
  BigFraction at(long threshold) {
    return BigFraction.of(scaledPadded(threshold), unit.multiply(atoms.wholeTotal()));
  }

  private BigInteger scaledPadded(long threshold) {
    BigInteger daysBehind = paddedWeight.multiply(big(threshold)).subtract(paddedDays);
    return scaledCost(threshold)
        .add(firstPadding.multiply(paddedWeight))
        .subtract(paddingDrop.multiply(daysBehind));
  }

  private static BigInteger divide(BigInteger above, BigInteger below, RoundingMode mode) {
    return new BigDecimal(above).divide(new BigDecimal(below), 0, mode).toBigInteger();
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
