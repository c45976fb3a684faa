package org.skirental.io.internal.tally;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Trend;
import org.skirental.io.internal.values.PlainNumbers;

/** Adds up durations and their weights, as the plan says. */
final class Tally {
  private final boolean cumulative;
  private final StepGrid grid;
  private final DayWeights days = new DayWeights();
  private final RunningTotals runningTotals = new RunningTotals();
  private final Trend trend = new Trend();

  private long rows;
  private BigFraction zeros = BigFraction.ZERO;

  Tally(Plan plan) {
    cumulative = plan.cumulative();
    grid = new StepGrid(plan.step());
  }

  /** Adds a row of plain numbers, or returns false. A null weight means one observation. */
  boolean addQuickly(long line, CharSequence duration, CharSequence weight, DecimalMark mark) {
    long count = weight == null ? 1 : PlainNumbers.whole(weight);
    long day = count == 0 || cumulative ? 0 : grid.quickDay(duration, mark, count);
    if (day == 0) {
      return false;
    }
    if (weight != null) {
      trend.add(PlainNumbers.roughly(duration), (double) count);
    }
    rows++;
    days.add(day, count, line);
    return true;
  }

  /** Adds a row whose duration and weight are not negative. */
  void add(long line, Observation.Value value) {
    if (cumulative) {
      days.admitted(value.weight(), line);
      runningTotals.add(line, value);
    } else {
      addWeight(line, value);
    }
  }

  void addAll(Tally other) {
    grid.addAll(other.grid);
    days.addAll(other.days);
    runningTotals.addAll(other.runningTotals);
    trend.addAll(other.trend);
    rows += other.rows;
    zeros = zeros.add(other.zeros);
  }

  /** Adds what had to wait for the last row. */
  void finish(LeftOut leftOut) {
    if (cumulative) {
      runningTotals.forEachWeight(
          (line, value) -> {
            try {
              addWeight(line, value);
            } catch (Problem.InvalidRow problem) {
              leftOut.invalid(problem);
            }
          });
    }
  }

  /** Returns how many rows had a positive duration. */
  long rows() {
    return rows;
  }

  /** Returns the weight of the zero durations. */
  BigFraction zeros() {
    return zeros;
  }

  DayWeights days() {
    return days;
  }

  StepGrid grid() {
    return grid;
  }

  Trend trend() {
    return trend;
  }

  boolean neverPassesOne() {
    return grid.anyBelowOne() && days.size() == 1;
  }

  private void addWeight(long line, Observation.Value value) {
    BigFraction weight = value.weight();
    if (value.duration().isEmpty()) {
      if (!weight.isZero()) {
        throw openBucket(line, weight);
      }
      return;
    }
    BigFraction duration = value.duration().get();
    double rough = weight.isOne() ? 1 : weight.doubleValue();
    trend.add(duration.doubleValue(), rough);
    if (duration.isZero()) {
      zeros = zeros.add(days.admitted(weight, line));
      return;
    }
    rows++;
    if (!weight.isZero()) {
      days.add(grid.day(duration, rough, line), weight, line);
    }
  }

  private Problem.InvalidRow openBucket(long line, BigFraction weight) {
    return new Problem.InvalidRow(
        line,
        "a bucket with no end holds a weight of " + Words.show(weight),
        cumulative || !trend.neverFalls() || weight.doubleValue() < trend.largest()
            ? "give it a duration, or pass --skip-invalid to leave it out"
            : "pass --cumulative if the weights are running totals, or else give it a duration");
  }
}
