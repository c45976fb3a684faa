package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.skirental.number.Exact;

/**
 * The weights of a distribution as written, in terms {@code digits × 10^-scale}. They are read a
 * block at a time, from the last day to the first. An atom is the sum of at most two terms.
 */
final class Terms {
  /** Every scale is nearer 0 than this, given a total within 2^±256. */
  static final int SCALE_LIMIT = 256;

  private static final long[] POWERS_OF_TEN = new long[18];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  // The block. Digits are small enough to be multiplied by ten.
  final long[] day;
  final long[] digits;
  final int[] scale;
  int count;

  private final long[] days;
  private final double[] values;
  private final Written.Form form;
  private final int block;
  private final Printed printed;
  private int unread;
  private double neglected;

  Terms(Written written) {
    days = written.days;
    values = written.values;
    form = written.form;
    unread = days.length;
    block = written.block();
    printed = new Printed(block + 1);
    day = new long[2 * block];
    digits = new long[day.length];
    scale = new int[day.length];
  }

  /** Reads the next block. After the first day its days are 0. */
  void advance() {
    count = 0;
    while (count == 0 && unread > 0) {
      int first = Math.max(0, unread - block);
      count =
          switch (form) {
            case WEIGHTS -> readWeights(first);
            case TAILS -> readTails(first);
            case TAILS_OF_COUNTS -> readCounts(first);
          };
      unread = first;
    }
    if (count == 0) {
      Arrays.fill(day, 0);
      count = day.length;
    }
  }

  /** Returns the weight so far that was too small to be read, and counts as 0. */
  double neglected() {
    return neglected;
  }

  /** Returns the exact sum of all terms. */
  BigDecimal total() {
    if (form != Written.Form.WEIGHTS) {
      return Exact.decimal(values[0]);
    }
    BigDecimal total = BigDecimal.ZERO;
    // For each scale, the sum of digits is carries × 2^63 + sums.
    long[] sums = new long[SCALE_LIMIT];
    long[] carries = new long[SCALE_LIMIT];
    for (int left = values.length; left > 0; left -= block) {
      total = total.add(addUp(left - 1, Math.min(block, left), sums, carries));
    }
    for (int i = 0; i < SCALE_LIMIT; i++) {
      if ((carries[i] | sums[i]) != 0) {
        var sum = BigInteger.valueOf(carries[i]).shiftLeft(63).add(BigInteger.valueOf(sums[i]));
        total = total.add(new BigDecimal(sum, i));
      }
    }
    return total;
  }

  /**
   * Adds digits to the sums of their scales, and returns the sum of the weights too large for that.
   */
  private BigDecimal addUp(int last, int size, long[] sums, long[] carries) {
    BigDecimal total = BigDecimal.ZERO;
    printed.read(values, last, size);
    for (int i = 0; i < size; i++) {
      double weight = printed.value[i];
      if (weight >= Printed.LIMIT) {
        total = total.add(Exact.decimal(weight));
      } else if (weight >= Printed.SMALLEST) {
        int at = printed.scale(i);
        long sum = sums[at] + printed.digits(i);
        if (sum < 0) {
          carries[at]++;
          sum &= Long.MAX_VALUE;
        }
        sums[at] = sum;
      }
    }
    return total;
  }

  private int readWeights(int first) {
    printed.read(values, unread - 1, unread - first);
    int size = 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      int i = unread - 1 - atom;
      double weight = values[atom];
      if (weight < Printed.SMALLEST) {
        neglected += weight;
      } else if (weight < Printed.LIMIT) {
        size = put(size, days[atom], printed.digits(i), printed.scale(i));
      } else {
        size = putLarge(size, days[atom], Exact.decimal(weight));
      }
    }
    return size;
  }

  private int readCounts(int first) {
    int size = 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      size = putWidened(size, days[atom], (long) (values[atom] - values[atom + 1]), 0);
    }
    return size;
  }

  private int readTails(int first) {
    printed.read(values, unread, unread - first + 1);
    int size = 0;
    boolean begun = values[unread] >= Printed.SMALLEST;
    long later = begun ? printed.digits(0) : 0;
    int laterScale = begun ? printed.scale(0) : 0;
    for (int atom = unread - 1; atom >= first; atom--) {
      if (values[atom] < Printed.SMALLEST) {
        neglected = values[atom];
        continue;
      }
      long tail = printed.digits(unread - atom);
      int tailScale = printed.scale(unread - atom);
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
    return size;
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
    // 77/256 is just under log10(2), so the digits stay below 2^57.
    int zeros = (Math.max(0, Long.numberOfLeadingZeros(value) - 7) * 77) >> 8;
    return put(size, on, value * POWERS_OF_TEN[zeros], valueScale + zeros);
  }

  private int put(int size, long on, long value, int valueScale) {
    day[size] = on;
    digits[size] = value;
    scale[size] = valueScale;
    return size + 1;
  }
}
