package org.skirental.distribution.internal;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.skirental.number.Exact;

/**
 * What {@link Exact#decimal} adds to each of a block of doubles, in a few nanoseconds each and with
 * no allocation.
 *
 * <p>A double prints as the shortest decimal that rounds to it, and the nearest of those. Its scale
 * makes neighbouring doubles 1 to 10 units apart. So at most one multiple of ten rounds to the
 * double: that is the answer, or else the nearest whole number is, as in the Schubfach algorithm.
 */
final class DecimalResidues {
  /** Smaller doubles are taken to be their decimals. */
  static final double SMALLEST = 0x1p-700;

  /** From here on versions of Java differ, so doubles are really printed. */
  static final double LIMIT = 0x1p53;

  /** A fraction of a ten is off by less than 2^-51, and ten times it by less than 2^-47. */
  private static final double DOUBT = 0x1p-45;

  // By row: the scale, and the factor to tens of units as a pair of doubles.
  private static final int[] SCALE = new int[2048];
  private static final double[] TO_TENS = new double[SCALE.length];
  private static final double[] TO_TENS_REST = new double[SCALE.length];

  // Doubles are spaced unevenly around a power of two, and versions of Java differ in what they
  // make of that. So the powers that are too long to print in full are looked up.
  private static final double[] LONG_POWER = new double[SCALE.length];
  private static final double[] LONG_POWER_RESIDUE = new double[SCALE.length];

  static {
    int scale = 0;
    DD toTens = powerOfTen(-1);
    for (double end = LIMIT; end >= SMALLEST; end /= 2) {
      if (10 * toTens.hi() * spacingBelow(end) < 1) {
        toTens = powerOfTen(scale++);
      }
      int row = row(end);
      SCALE[row] = scale;
      TO_TENS[row] = toTens.hi();
      TO_TENS_REST[row] = toTens.lo();
      if (end < 0x1p-21) {
        LONG_POWER[row] = end;
        LONG_POWER_RESIDUE[row] = residueByPrinting(end);
      }
    }
  }

  final double[] value;

  /** The decimal minus the double, to 2^-99 of the double, since that is above 2^48 tens. */
  final double[] residue;

  private final double[] toTens;
  private final double[] toTensRest;

  /** The value in tens, less {@link #roughTens}. */
  private final double[] left;

  /** By how much the nearest ten is missed; in the end, near 0 if a choice is too close to call. */
  private final double[] margin;

  DecimalResidues(int capacity) {
    value = new double[capacity];
    residue = new double[capacity];
    toTens = new double[capacity];
    toTensRest = new double[capacity];
    left = new double[capacity];
    margin = new double[capacity];
  }

  /**
   * Reads finite doubles that are not negative, from index {@code last} down. The arithmetic is in
   * short loops with no branch, so that the JIT gives them vector instructions.
   */
  void read(double[] values, int last, int count) {
    boolean anyLongPower = lookUp(values, last, count);
    scaleUp(count);
    findTens(count);
    findUnits(count);
    settleDoubts(count);
    if (anyLongPower) {
      settleLongPowers(count);
    }
  }

  private boolean lookUp(double[] values, int last, int count) {
    boolean anyLongPower = false;
    for (int i = 0; i < count; i++) {
      double next = values[last - i];
      int row = row(next);
      value[i] = next;
      toTens[i] = TO_TENS[row];
      toTensRest[i] = TO_TENS_REST[row];
      if (next == LONG_POWER[row]) {
        anyLongPower = true;
      }
    }
    return anyLongPower;
  }

  private void scaleUp(int count) {
    for (int i = 0; i < count; i++) {
      left[i] = Math.fma(value[i], toTensRest[i], Math.fma(value[i], toTens[i], -roughTens(i)));
    }
  }

  /** The nearest ten rounds to the double if it is within half the spacing. */
  private void findTens(int count) {
    for (int i = 0; i < count; i++) {
      double fraction = left[i] - Math.rint(left[i]);
      margin[i] = Math.abs(fraction) - 0.5 * toTens[i] * spacingBelow(value[i]);
    }
  }

  private void findUnits(int count) {
    for (int i = 0; i < count; i++) {
      double fraction = left[i] - Math.rint(left[i]);
      double units = Math.rint(10 * fraction);
      // The ceiling is 1 if the ten was missed, and otherwise 0.
      residue[i] = (0.1 * units * Math.ceil(margin[i]) - fraction) / toTens[i];
      margin[i] *= 0.5 - Math.abs(10 * fraction - units);
    }
  }

  /** Doubles out of range have a factor of 0, and so no margin. */
  private void settleDoubts(int count) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(margin[i]) < DOUBT) {
        if (value[i] < SMALLEST) {
          residue[i] = 0;
        } else if (!isExactTie(value[i])) {
          residue[i] = residueByPrinting(value[i]);
        }
      }
    }
  }

  private void settleLongPowers(int count) {
    for (int i = 0; i < count; i++) {
      int row = row(value[i]);
      if (value[i] == LONG_POWER[row]) {
        residue[i] = LONG_POWER_RESIDUE[row];
      }
    }
  }

  private double roughTens(int i) {
    return Math.rint(value[i] * toTens[i]);
  }

  /** Such a tie goes to the even digit, in printing as in {@link Math#rint}. */
  private static boolean isExactTie(double value) {
    int row = row(value);
    return TO_TENS_REST[row] == 0 && Math.scalb(value, SCALE[row] + 1) % 2 == 1;
  }

  private static double spacingBelow(double value) {
    return value - value * (1 - 0x1p-53);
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
