package org.skirental.distribution;

import java.math.BigInteger;
import org.skirental.number.Exact;

/**
 * {@link Exact#decimal} as {@code digits × 10^-scale}, in a few nanoseconds and with no allocation,
 * for doubles from {@link #SMALLEST} to below {@link #LIMIT}.
 *
 * <p>A double prints as the shortest decimal that rounds to it, and the nearest of those. The scale
 * makes neighbouring doubles 1 to 10 units apart. So at most one multiple of ten rounds to the
 * double: that is the answer, or else the nearest whole number is. (This is Giulietti's Schubfach.)
 */
final class PrintedDigits {
  static final double SMALLEST = 0x1p-700;

  /** From here on, versions of Java print differently. */
  static final double LIMIT = 0x1p53;

  private static final int FRACTION_BITS = 58;
  private static final long ONE = 1L << FRACTION_BITS;

  /** Truncation takes less than 4 off a fraction, and so less than this off ten times it. */
  private static final long DOUBT = 64;

  /** Powers of two above this row have at most 15 digits, and print in full. */
  private static final int LAST_LONG_POWER = row(0x1p-22);

  // By row: the scale, the spacing of doubles in tens of units (63 bits, and 63 more), and the
  // digits of the power of two that ends the row.
  private static final int[] SCALE = new int[row(LIMIT) + 1];
  private static final long[] SPACING = new long[SCALE.length];
  private static final long[] SPACING_REST = new long[SCALE.length];
  private static final long[] POWER_OF_TWO = new long[SCALE.length];

  static {
    int scale = 0;
    BigInteger power = BigInteger.ONE;
    for (int row = row(LIMIT); row >= row(SMALLEST); row--) {
      int halvings = row(LIMIT) - row;
      if (power.bitLength() <= halvings) {
        scale++;
        power = power.multiply(BigInteger.TEN);
      }
      BigInteger spacing = power.shiftLeft(126 - halvings).divide(BigInteger.TEN);
      SCALE[row] = scale;
      SPACING[row] = spacing.shiftRight(63).longValueExact();
      SPACING_REST[row] = spacing.longValue() & Long.MAX_VALUE;
      POWER_OF_TWO[row] = byPrinting(Math.scalb(LIMIT, -halvings));
    }
  }

  private PrintedDigits() {}

  static int scale(double value) {
    return SCALE[row(value)];
  }

  /** Returns a number from 4.5e15 to 9.1e16. */
  static long digits(double value) {
    int row = row(value);
    long significand = Double.doubleToRawLongBits(value) - ((row - 1L) << 52);
    long spacing = SPACING[row];
    // The value is tens + fraction / ONE, in tens of units.
    long tens = Math.multiplyHigh(2 * significand, spacing);
    long fraction =
        ((2 * significand * spacing) >>> 6)
            + (Math.multiplyHigh(4 * significand, SPACING_REST[row]) >>> 6);
    // What rounds to the value is an interval, which ends at top.
    long width = spacing >>> 5;
    long top = fraction + (width >>> 1);
    long missesTen = (top & (ONE - 1)) - width;
    long nearest = 10 * fraction + ONE / 2;
    if ((significand << 12 | Math.max(0, row - LAST_LONG_POWER)) == 0) {
      // Doubles are closer below a power of two, and versions of Java differ in what they make of
      // it.
      return POWER_OF_TWO[row];
    }
    if (isNearWhole(top) || isNearWhole(missesTen)) {
      return byPrinting(value);
    }
    if (isNearWhole(nearest) && missesTen > 0) {
      boolean isTie = nearest % ONE == 0 && spacing % 32 == 0 && SPACING_REST[row] == 0;
      return isTie ? 10 * tens + (nearest / ONE & ~1) : byPrinting(value);
    }
    // A mask and not a branch, since the choice is as good as random.
    long units = nearest >>> FRACTION_BITS;
    return 10 * tens + units + ((10 * (top >>> FRACTION_BITS) - units) & (missesTen >> 63));
  }

  /** Doubles of one row are evenly spaced. A power of two ends the row below its own exponent. */
  private static int row(double value) {
    return (int) ((Double.doubleToRawLongBits(value) - 1) >>> 52);
  }

  private static boolean isNearWhole(long fraction) {
    return ((fraction + DOUBT) & (ONE - 2 * DOUBT)) == 0;
  }

  private static long byPrinting(double value) {
    return Exact.decimal(value).scaleByPowerOfTen(scale(value)).longValueExact();
  }
}
