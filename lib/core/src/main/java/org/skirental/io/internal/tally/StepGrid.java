package org.skirental.io.internal.tally;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.values.PlainNumbers;
import org.skirental.number.Exact;

/** Rounds durations up to whole steps, and keeps track of what that adds to their mean. */
public final class StepGrid {
  private static final BigFraction MAX_DAY = BigFraction.of(Distribution.MAX_DAY);

  /** 1%, and a little more so that noise in the last place does not count. */
  private static final double NOTABLE_ROUNDING = 0.01 + 1e-9;

  private final BigFraction step;
  private final double roughStep;

  /** The step is {@code digits} · 10^-{@code shift}. */
  private final long digits;

  private final int shift;

  private double weight;
  private double before;
  private double after;
  boolean anyBelowOne;

  StepGrid(BigDecimal step) {
    this.step = Exact.of(step);
    roughStep = step.doubleValue();
    shift = Math.max(0, step.scale());
    digits = step.movePointRight(shift).longValueExact();
  }

  public static BigDecimal checked(Number step) {
    BigFraction exact = Exact.nonNegative("the step", step);
    BigDecimal decimal = Words.rounded(exact, 18);
    if (exact.compareTo(MAX_DAY.reciprocal()) < 0
        || exact.compareTo(MAX_DAY) > 0
        || Exact.of(decimal).compareTo(exact) != 0) {
      throw new IllegalArgumentException(
          "the step must be a decimal from 10^-18 to 10^18 with at most 18 digits, but is " + step);
    }
    return decimal.stripTrailingZeros();
  }

  /** Returns the day of a duration. With a weight of 0, it does not count towards the mean. */
  public long day(BigFraction duration, double rowWeight, long line) {
    BigFraction steps = step.isOne() ? duration : duration.divide(step);
    if (steps.compareTo(MAX_DAY) > 0) {
      throw new Problem(
          line, "the duration is past the limit of 10^18%s", step.isOne() ? "" : " steps");
    }
    long day = Exact.ceiling(steps);
    record(duration.doubleValue(), day, rowWeight);
    return day;
  }

  /**
   * Returns the day of a plain number if it is later than {@code entry}, and otherwise 0. With no
   * mark, only a whole number is plain.
   */
  long quickDay(CharSequence cell, DecimalMark mark, long count, long entry) {
    long whole = shift == 0 ? PlainNumbers.whole(cell) : 0;
    long scaled = whole > 0 ? whole : PlainNumbers.ceiling(cell, mark, shift);
    // Rounding up twice is the same as rounding up once, because the divisor is whole.
    long day = digits == 1 || scaled == 0 ? scaled : (scaled - 1) / digits + 1;
    if (day <= entry) {
      return 0;
    }
    record(whole > 0 ? (double) whole : PlainNumbers.roughly(cell), day, (double) count);
    return day;
  }

  public void addAll(StepGrid other) {
    weight += other.weight;
    before += other.before;
    after += other.after;
    anyBelowOne |= other.anyBelowOne;
  }

  /** Adds a notice if rounding up changed the mean notably. */
  void noteRounding(Plan plan) {
    double mean = before / weight;
    double rounded = after * roughStep / weight;
    double added = rounded / mean - 1;
    if (!(added > NOTABLE_ROUNDING && Double.isFinite(added))) {
      return;
    }
    // Rounding adds less than a step, so a step of 1% of the mean is fine enough.
    int exponent = (int) Math.floor(Math.log10(mean)) - 2;
    String finer = Words.show(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    String means = "from " + Exact.format(mean, 4) + " to " + Exact.format(rounded, 4);
    String share = Exact.format(100 * added, 2) + "%";
    String advice = "--step " + finer + " adds less than 1%";
    plan.note("rounding up added %s to the mean, %s", share, means)
        .or("use a step of " + finer, Option.STEP.to(finer))
        .advising(exponent < -18 ? "write the durations in a smaller unit" : advice);
  }

  private void record(double duration, long day, double rowWeight) {
    weight += rowWeight;
    before += rowWeight * duration;
    after += rowWeight * (double) day;
    anyBelowOne |= duration < 1;
  }
}
