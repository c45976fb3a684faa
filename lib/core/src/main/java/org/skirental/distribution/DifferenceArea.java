package org.skirental.distribution;

import static org.skirental.distribution.Weights.ROUNDOFF;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The area between two tails that nearly cancel: the second path of {@link EarthMover}.
 *
 * <p>The two weights of a day are subtracted first, as written and exactly, in 128 bits. Only the
 * difference is rounded, to a pair of doubles, and the differences add up to the height between the
 * tails. So the error is about 1e-30 of what differs, and nothing of what is the same.
 */
final class DifferenceArea {
  /** The most days in one plain sum, and between two tidyings of the height. */
  private static final int STRETCH = 128;

  /** What is left of the promised 1e-12 after the plain sums, which take less than 2e-14. */
  private static final double ALLOWANCE = 9e-13;

  /** Bounds what underflow takes from a height, in all. */
  private static final double UNDERFLOW = 1e-270;

  private static final long LIMB = (1L << 42) - 1;

  // 10^(1 − i) as a pair of doubles. No term outweighs its total, so none needs a higher power.
  private static final double[] UNIT = new double[2 * Terms.SCALE_LIMIT];
  private static final double[] UNIT_REST = new double[UNIT.length];

  static {
    for (int i = 0; i < UNIT.length; i++) {
      DD unit = DD.from(BigDecimal.ONE.scaleByPowerOfTen(1 - i));
      UNIT[i] = unit.hi();
      UNIT_REST[i] = unit.lo();
    }
  }

  private final Terms first;
  private final Terms second;
  private final Balance balance;

  // The next term of each side's block, and the day down to which the area has been summed.
  private int i;
  private int j;
  private long previous;

  // The first tail minus the second is height + rest, give or take doubt.
  private double height;
  private double rest;
  private double doubt;

  private DifferenceArea(Terms first, Terms second) {
    this.first = first;
    this.second = second;
    balance = Balance.of(first.total(), second.total());
    first.advance();
    second.advance();
    previous = Math.max(first.day[0], second.day[0]);
  }

  /** Returns the area, unless its error bound is above 1e-12 of it. */
  static OptionalDouble between(Terms first, Terms second) {
    return new DifferenceArea(first, second).sum();
  }

  private OptionalDouble sum() {
    Sum area = Sum.create();
    double error = 0;
    while (first.day[i] > 0 || second.day[j] > 0) {
      long start = previous;
      area.add(stretch());
      // The doubt only grows, so its last value covers the whole stretch.
      error += doubt * (double) (start - previous);
      if (i == first.count) {
        first.advance();
        i = 0;
      }
      if (j == second.count) {
        second.advance();
        j = 0;
      }
    }
    error += tinyError() * (double) Distribution.MAX_DAY;
    return error <= ALLOWANCE * area.getAsDouble()
        ? OptionalDouble.of(area.getAsDouble() / balance.total())
        : OptionalDouble.empty();
  }

  /**
   * Bounds what a height owes to weights that were neglected, which move a tail and its total, and
   * to underflow. It is 0 if every difference was, so that equal distributions are 0 apart.
   */
  private double tinyError() {
    double neglected =
        first.neglected() * balance.firstFactor() * Math.pow(10, -balance.firstScale())
            + second.neglected() * balance.secondFactor() * Math.pow(10, -balance.secondScale());
    boolean exact = doubt == 0 && first.neglected() + second.neglected() == 0;
    return exact ? 0 : 4 * neglected + UNDERFLOW;
  }

  /** Returns the area over the next few days. Pairs of doubles are spelled out, not allocated. */
  private double stretch() {
    double area = 0;
    double rounded = 0;
    double sizes = 0;
    for (int step = 0; step < STRETCH && i < first.count && j < second.count; step++) {
      long day = Math.max(first.day[i], second.day[j]);
      if (day == 0) {
        break;
      }
      area += (double) (previous - day) * Math.abs(height + rest);
      previous = day;

      int firstUnit = first.scale[i] + balance.firstScale() + 1;
      int secondUnit = second.scale[j] + balance.secondScale() + 1;
      int shift = firstUnit - secondUnit;
      long plus = 0;
      long minus = 0;
      int unit;
      if (first.day[i] == second.day[j] && shift >= -1 && shift <= 1) {
        plus = first.digits[i++] * (1 + (9 & shift >> 31));
        minus = second.digits[j++] * (1 + (9 & -shift >> 31));
        unit = firstUnit - (shift & shift >> 31);
      } else if (first.day[i] == day) {
        plus = first.digits[i++];
        unit = firstUnit;
      } else {
        minus = second.digits[j++];
        unit = secondUnit;
      }

      long plusLow = plus * balance.firstFactor();
      long minusLow = minus * balance.secondFactor();
      long low = plusLow - minusLow;
      long borrow = ((~plusLow & minusLow) | (~(plusLow ^ minusLow) & low)) >>> 63;
      long high =
          Math.multiplyHigh(plus, balance.firstFactor())
              - Math.multiplyHigh(minus, balance.secondFactor())
              - borrow;

      // Three limbs are exact as doubles, and Dekker's two-sum keeps what adding them loses.
      double top = (double) (high >> 20) * 0x1p84;
      double middle = (double) ((high << 22 | low >>> 42) & LIMB) * 0x1p42;
      double bottom = (double) (low & LIMB);
      double upper = top + middle;
      double whole = upper + bottom;
      double wholeRest = (middle - (upper - top)) + (bottom - (whole - upper));

      double term = whole * UNIT[unit];
      double termRest =
          Math.fma(whole, UNIT[unit], -term) + (whole * UNIT_REST[unit] + wholeRest * UNIT[unit]);
      double excess = (double) minus * UNIT[unit] * balance.excess();

      double next = height + term;
      double lost = Weights.lostInSum(height, term, next);
      height = next;
      rest += (lost + termRest) - excess;
      rounded += Math.abs(rest) + 6 * Math.abs(excess);
      sizes += Math.abs(term) + Math.abs(next);
    }
    // With u the roundoff: each new rest is off by u of itself. An excess is rounded six times. The
    // other small parts are below 4u of a term or a height, and their roundings add up to under
    // 32u².
    doubt += ROUNDOFF * (rounded + 32 * ROUNDOFF * sizes) + (sizes > 0 ? Double.MIN_NORMAL : 0);
    double next = height + rest;
    rest = Weights.lostInSum(height, rest, next);
    height = next;
    return area;
  }
}
