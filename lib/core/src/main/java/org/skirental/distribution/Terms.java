package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.skirental.number.Exact;

/**
 * The weights of a distribution as written, in terms {@code digits × 10^-scale}. They are read a
 * block at a time, from the last day to the first. An atom is the sum of at most two terms.
 */
final class Terms {
  /** Every scale is nearer 0 than this, given a total within 2^±256. */
  static final int SCALE_LIMIT = 256;

  private static final int BLOCK = 256;
  private static final long[] POWERS_OF_TEN = new long[18];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  // The block. Digits are small enough to be multiplied by ten.
  final long[] day = new long[2 * BLOCK];
  final long[] digits = new long[day.length];
  final int[] scale = new int[day.length];
  int count;

  private final long[] days;
  private final double[] values;
  private final boolean valuesAreTails;
  private final boolean valuesAreCounts;
  private int unread;
  private double neglected;

  private Terms(long[] days, double[] values, boolean valuesAreTails, boolean valuesAreCounts) {
    this.days = days;
    this.values = values;
    this.valuesAreTails = valuesAreTails;
    this.valuesAreCounts = valuesAreCounts;
    unread = days.length;
  }

  static Terms ofWeights(long[] days, double[] weights) {
    return new Terms(days, weights, false, false);
  }

  static Terms ofTails(long[] days, double[] tails) {
    return new Terms(days, tails, true, false);
  }

  static Terms ofCountTails(long[] days, double[] tails) {
    return new Terms(days, tails, true, true);
  }

  /** Reads the next block. After the first day there is only a term of 0, on day 0. */
  void advance() {
    count = 0;
    while (count == 0 && unread > 0) {
      int first = Math.max(0, unread - BLOCK);
      if (valuesAreCounts) {
        readCounts(first);
      } else if (valuesAreTails) {
        readTails(first);
      } else {
        readWeights(first);
      }
      unread = first;
    }
    if (count == 0) {
      count = put(0, 0, 0, 0);
    }
  }

  /** Returns the weight so far that was too small to be read, and counts as 0. */
  double neglected() {
    return neglected;
  }

  /** Returns the exact sum of all terms. Call it before reading them. */
  BigDecimal total() {
    if (valuesAreTails) {
      return Exact.decimal(values[0]);
    }
    // For each scale, the upper and lower halves of the digits, whose sums cannot overflow.
    long[] upper = new long[2 * SCALE_LIMIT];
    long[] lower = new long[upper.length];
    for (advance(); day[0] > 0; advance()) {
      for (int i = 0; i < count; i++) {
        upper[SCALE_LIMIT + scale[i]] += digits[i] >> 32;
        lower[SCALE_LIMIT + scale[i]] += (int) digits[i] & 0xFFFF_FFFFL;
      }
    }
    unread = days.length;
    neglected = 0;
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < upper.length; i++) {
      if ((upper[i] | lower[i]) != 0) {
        var sum = BigInteger.valueOf(upper[i]).shiftLeft(32).add(BigInteger.valueOf(lower[i]));
        total = total.add(new BigDecimal(sum, i - SCALE_LIMIT));
      }
    }
    return total;
  }

  private void readWeights(int first) {
    int size = 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      double weight = values[atom];
      if (weight < PrintedDigits.SMALLEST) {
        neglected += weight;
      } else if (weight < PrintedDigits.LIMIT) {
        size = put(size, days[atom], PrintedDigits.digits(weight), PrintedDigits.scale(weight));
      } else {
        size = putLarge(size, days[atom], Exact.decimal(weight));
      }
    }
    count = size;
  }

  private void readCounts(int first) {
    int size = 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      size = putWidened(size, days[atom], (long) (values[atom] - values[atom + 1]), 0);
    }
    count = size;
  }

  private void readTails(int first) {
    int size = 0;
    boolean begun = values[unread] >= PrintedDigits.SMALLEST;
    long later = begun ? PrintedDigits.digits(values[unread]) : 0;
    int laterScale = begun ? PrintedDigits.scale(values[unread]) : 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      if (values[atom] < PrintedDigits.SMALLEST) {
        neglected = values[atom];
        continue;
      }
      long tail = PrintedDigits.digits(values[atom]);
      int tailScale = PrintedDigits.scale(values[atom]);
      if (tailScale == laterScale) {
        size = putWidened(size, days[atom], tail - later, tailScale);
      } else if (tailScale == laterScale - 1) {
        size = putWidened(size, days[atom], 10 * tail - later, laterScale);
      } else {
        size = put(size, days[atom], tail, tailScale);
        size = later == 0 ? size : put(size, days[atom], -later, laterScale);
      }
      later = tail;
      laterScale = tailScale;
    }
    count = size;
  }

  /** Before Java 19 a large double may print with 18 digits, one too many for a term. */
  private int putLarge(int size, long on, BigDecimal weight) {
    long all = weight.unscaledValue().longValueExact();
    return all < POWERS_OF_TEN[17]
        ? putWidened(size, on, all, weight.scale())
        : put(put(size, on, all / 10, weight.scale() - 1), on, all % 10, weight.scale());
  }

  /** Pads to about 17 digits, so that terms of like size have like scales. */
  private int putWidened(int size, long on, long value, int valueScale) {
    int zeros = Math.max(0, Long.numberOfLeadingZeros(value) - 7) * 77 >> 8; // 77/256 < log10(2)
    return put(size, on, value * POWERS_OF_TEN[zeros], valueScale + zeros);
  }

  private int put(int size, long on, long value, int valueScale) {
    day[size] = on;
    digits[size] = value;
    scale[size] = valueScale;
    return size + 1;
  }
}
