package org.skirental.distribution;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.skirental.number.Exact;

/**
 * {@link Exact#decimal} in a few nanoseconds and with no allocation, for doubles from {@link
 * #SMALLEST} to below {@link #LIMIT}.
 *
 * <p>A double prints as the shortest decimal that rounds to it, and the nearest of those. Its scale
 * makes neighbouring doubles 1 to 10 units apart. So at most one multiple of ten rounds to the
 * double: that is the answer, or else the nearest whole number is, as in the Schubfach algorithm.
 */
final class Printed {
  static final double SMALLEST = 0x1p-700;

  /** From here on, versions of Java print differently. */
  static final double LIMIT = 0x1p53;

  /** A fraction of a ten is off by less than 2^-51, and ten times it by less than 2^-47. */
  private static final double DOUBT = 0x1p-45;

  // By row: the scale, the factors to and from tens of units, and half the spacing in tens.
  private static final int[] SCALE = new int[2048];
  private static final double[] TO_TENS = new double[SCALE.length];
  private static final double[] TO_TENS_REST = new double[SCALE.length];
  private static final double[] FROM_TENS = new double[SCALE.length];
  private static final double[] REACH = new double[SCALE.length];

  // Doubles are spaced unevenly around a power of two, and versions of Java differ in what they
  // make of that. So the powers that are too long to print in full are looked up.
  private static final double[] LONG_POWER = new double[SCALE.length];
  private static final double[] LONG_POWER_OFFSET = new double[SCALE.length];

  static {
    int scale = 0;
    DD toTens = powerOfTen(-1);
    for (double end = LIMIT; end >= SMALLEST; end /= 2) {
      double spacing = Math.ulp(end) / 2;
      if (10 * toTens.hi() * spacing < 1) {
        toTens = powerOfTen(scale++);
      }
      int row = row(end);
      SCALE[row] = scale;
      TO_TENS[row] = toTens.hi();
      TO_TENS_REST[row] = toTens.lo();
      FROM_TENS[row] = 1 / toTens.hi();
      REACH[row] = toTens.hi() * spacing / 2;
      if (end < 0x1p-21) {
        LONG_POWER[row] = end;
        LONG_POWER_OFFSET[row] = residueByPrinting(end) * toTens.hi();
      }
    }
  }

  private Printed() {}

  /** Returns how many of the {@link #digits} come after the point. */
  static int scale(double value) {
    return SCALE[row(value)];
  }

  /** Returns the decimal without its point, which is from 4.5e15 to 9.1e16. */
  static long digits(double value) {
    int row = row(value);
    return 10 * (long) roughTens(value, row)
        + (long) Math.rint(10 * (leftOver(value, row) + offset(value, row)));
  }

  /**
   * Returns the decimal minus the double, for any that is not negative. It errs by less than 2^-99
   * of the double, which is above 2^48 tens; below {@link #SMALLEST} it is taken as 0.
   */
  static double residue(double value) {
    if (value < SMALLEST) {
      return 0;
    }
    int row = row(value);
    return value < LIMIT ? offset(value, row) * FROM_TENS[row] : residueByPrinting(value);
  }

  /** Returns the decimal minus the double, in tens. */
  private static double offset(double value, int row) {
    if (value == LONG_POWER[row]) {
      return LONG_POWER_OFFSET[row];
    }
    double left = leftOver(value, row);
    double fraction = left - Math.rint(left);
    double units = Math.rint(10 * fraction);
    double missesTen = Math.abs(fraction) - REACH[row];
    if (Math.abs(missesTen) < DOUBT
        || (Math.abs(10 * fraction - units) > 0.5 - DOUBT && !isExactTie(value, row))) {
      return residueByPrinting(value) * TO_TENS[row];
    }
    // The ceiling is 0 or 1. A branch would be as good as random.
    return 0.1 * units * Math.ceil(missesTen) - fraction;
  }

  private static double roughTens(double value, int row) {
    return Math.rint(value * TO_TENS[row]);
  }

  private static double leftOver(double value, int row) {
    return Math.fma(
        value, TO_TENS_REST[row], Math.fma(value, TO_TENS[row], -roughTens(value, row)));
  }

  /** Such a tie goes to the even digit, in printing as in {@link Math#rint}. */
  private static boolean isExactTie(double value, int row) {
    return TO_TENS_REST[row] == 0 && Math.scalb(value, SCALE[row] + 1) % 2 == 1;
  }

  /** Doubles of one row are evenly spaced. A power of two ends the row below its own exponent. */
  private static int row(double value) {
    return (int) ((Double.doubleToRawLongBits(value) - 1) >>> 52) & 2047;
  }

  private static DD powerOfTen(int exponent) {
    return DD.from(BigDecimal.ONE.scaleByPowerOfTen(exponent));
  }

  private static double residueByPrinting(double value) {
    return Exact.decimal(value).subtract(new BigDecimal(value)).doubleValue();
  }
}
