package org.skirental.distribution;

import org.apache.commons.numbers.core.DD;

/**
 * Differences of weights that are subtracted as written, in 128 bits, and only then rounded. They
 * err by about 1e-31 of what differs, and by nothing of what is the same.
 */
final class ExactDifferences extends Differences {
  /** Bounds what underflow takes from a stretch. */
  private static final double UNDERFLOW = 1e-270;

  // 10^-i as a pair of doubles. No term outweighs its total, so none needs a higher power.
  private static final double[] UNIT = new double[2 * Terms.SCALE_LIMIT];
  private static final double[] UNIT_REST = new double[UNIT.length];

  static {
    for (int i = 0; i < UNIT.length; i++) {
      DD unit = Printed.powerOfTen(-i);
      UNIT[i] = unit.hi();
      UNIT_REST[i] = unit.lo();
    }
  }

  private final Terms first;
  private final Terms second;
  private final Balance balance;

  // The next term of each side's block.
  private int i;
  private int j;

  // For each step, the digits of both sides at one scale.
  private final long[] plus = new long[STRETCH];
  private final long[] minus = new long[STRETCH];
  private final int[] scale = new int[STRETCH];

  ExactDifferences(Written firstWritten, Written secondWritten) {
    first = new Terms(firstWritten);
    second = new Terms(secondWritten);
    balance = Balance.of(first.total(), second.total());
  }

  @Override
  int advance() {
    if (i == first.count) {
      first.advance();
      i = 0;
    }
    if (j == second.count) {
      second.advance();
      j = 0;
    }
    if (first.day[i] == 0 && second.day[j] == 0) {
      return 0;
    }
    int steps = Math.min(STRETCH, Math.min(first.count - i, second.count - j));
    align(steps);
    subtract(steps);
    return steps;
  }

  /** Terms of one day go together, unless their scales are too far apart for much to cancel. */
  private void align(int steps) {
    for (int step = 0; step < steps; step++) {
      long lead = first.day[i] - second.day[j];
      int firstScale = first.scale[i] + balance.firstScale();
      int secondScale = second.scale[j] + balance.secondScale();
      int shift = firstScale - secondScale;
      if (lead == 0 && shift >= -1 && shift <= 1) {
        day[step] = first.day[i];
        plus[step] = first.digits[i++] * tenIfNegative(shift);
        minus[step] = second.digits[j++] * tenIfNegative(-shift);
        scale[step] = Math.max(firstScale, secondScale);
      } else if (lead >= 0) {
        day[step] = first.day[i];
        plus[step] = first.digits[i++];
        minus[step] = 0;
        scale[step] = firstScale;
      } else {
        day[step] = second.day[j];
        plus[step] = 0;
        minus[step] = second.digits[j++];
        scale[step] = secondScale;
      }
    }
  }

  private static int tenIfNegative(int number) {
    return 1 + (9 & (number >> 31));
  }

  private void subtract(int steps) {
    // With the factors doubled, the difference of the products is high × 2^63 + low, with no
    // borrow.
    long plusFactor = 2 * balance.firstFactor();
    long minusFactor = 2 * balance.secondFactor();
    double terms = 0;
    double excesses = 0;
    for (int step = 0; step < steps; step++) {
      long low = ((plus[step] * plusFactor) >>> 1) - ((minus[step] * minusFactor) >>> 1);
      long high =
          Math.multiplyHigh(plus[step], plusFactor) - Math.multiplyHigh(minus[step], minusFactor);

      // Three limbs of 42 bits are exact as doubles, and Dekker's two-sum keeps what adding loses.
      double top = (double) (high >> 21) * 0x1p84;
      double middle = (double) ((high << 43 >>> 22) + (low >> 42)) * 0x1p42;
      double bottom = (double) (low << 22 >>> 22);
      double upper = top + middle;
      double whole = upper + bottom;
      double wholeRest = (middle - (upper - top)) + (bottom - (whole - upper));

      double unit = UNIT[scale[step]];
      double product = whole * unit;
      double productRest =
          Math.fma(whole, unit, -product) + (whole * UNIT_REST[scale[step]] + wholeRest * unit);
      double excess = (double) minus[step] * unit * balance.excess();
      term[step] = product;
      rest[step] = productRest - excess;
      terms += Math.abs(product);
      excesses += Math.abs(excess);
    }
    // The small parts are below 2^-51 of a term, and like an excess are rounded at most 8 times.
    // If nothing differs there is no doubt, so that equal distributions are exactly 0 apart.
    doubt +=
        8 * Weights.ROUNDOFF * (0x1p-51 * terms + excesses)
            + (terms + excesses > 0 ? UNDERFLOW : 0);
  }

  @Override
  double total() {
    return balance.total();
  }

  /** A neglected weight moves both a tail and its total, on days that may not have been read. */
  @Override
  double tinyError() {
    double neglected =
        first.neglected() * (double) balance.firstFactor() * Math.pow(10, -balance.firstScale())
            + second.neglected()
                * (double) balance.secondFactor()
                * Math.pow(10, -balance.secondScale());
    boolean any = first.neglected() + second.neglected() > 0;
    return any ? (4 * neglected + UNDERFLOW) * (double) Distribution.MAX_DAY : 0;
  }
}
