package org.skirental.io.internal.tally;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Trend;
import org.skirental.io.internal.values.PlainNumbers;

/** Adds up durations and their weights, as the plan says. */
final class Tally {
  final StepGrid grid;
  final DayWeights ended = new DayWeights();
  final DayWeights censored = new DayWeights();
  final Trend trend = new Trend();

  /** The rows with a positive duration, and those of them that were still going. */
  long rows;

  long censoredRows;

  /** The weight of the zero durations. */
  BigFraction zeros = BigFraction.ZERO;

  long firstDay = Long.MAX_VALUE;

  /** The rows that were seen through no whole step, and so were never at risk. */
  long brief;

  long briefEnded;

  private final Plan plan;

  /** Null unless the weights are running totals or a survival curve. */
  private final Curve curve;

  Tally(Plan plan) {
    this.plan = plan;
    grid = new StepGrid(plan.step());
    curve = plan.weights() == Plan.Weights.OWN ? null : new Curve();
  }

  /** Adds a row of plain numbers, or returns false. A null weight means one observation. */
  boolean addQuickly(
      long line,
      CharSequence duration,
      CharSequence weight,
      CharSequence entry,
      DecimalMark mark,
      boolean going) {
    long count = weight == null ? 1 : PlainNumbers.whole(weight);
    boolean late = entry != null && !"0".contentEquals(entry);
    long seen = late ? grid.quickDay(entry, mark, 0, 0) : 0;
    boolean plain = count > 0 && curve == null && late == (seen > 0);
    long day = plain ? grid.quickDay(duration, mark, count, seen) : 0;
    if (day == 0) {
      return false;
    }
    if (weight != null) {
      trend.add(PlainNumbers.roughly(duration), (double) count);
    }
    rows++;
    censoredRows += going ? 1 : 0;
    firstDay = Math.min(firstDay, day);
    (going ? censored : ended).add(day, count, line);
    if (late) {
      censored.add(0, count, line);
      censored.add(seen, -count, line);
    }
    return true;
  }

  /** Adds a row whose duration and weight are not negative. */
  void add(long line, Observation.Value value, boolean going) {
    if (curve == null) {
      addWeight(line, value, going);
    } else if (going || !value.entry().isZero()) {
      String fault = going ? "was still going" : "was first seen late";
      throw new Problem(line, "a running total or a curve cannot have a stay that %s", fault);
    } else {
      ended.admitted(value.weight(), line);
      curve.add(line, value);
    }
  }

  void addAll(Tally other) {
    grid.addAll(other.grid);
    ended.addAll(other.ended);
    censored.addAll(other.censored);
    if (curve != null) {
      curve.addAll(other.curve);
    }
    trend.addAll(other.trend);
    rows += other.rows;
    censoredRows += other.censoredRows;
    zeros = zeros.add(other.zeros);
    firstDay = Math.min(firstDay, other.firstDay);
    brief += other.brief;
    briefEnded += other.briefEnded;
  }

  /** Adds what had to wait for the last row. */
  void finish(LeftOut leftOut) {
    if (curve == null) {
      return;
    }
    boolean survival = plan.weights() == Plan.Weights.STILL_GOING;
    for (Curve.Point step : curve.steps(survival)) {
      try {
        addWeight(step.line(), step.value(), false);
      } catch (Problem problem) {
        leftOut.invalid(problem);
      }
    }
    // The stays that a curve leaves going are censored at its last duration.
    BigFraction rest = rows > 0 ? curve.rest(plan) : BigFraction.ZERO;
    if (!rest.isZero()) {
      Curve.Point last = curve.last();
      var end = last.value().duration().orElseThrow(() -> endless(last.line(), last.value()));
      put(grid.day(end, 0, 0), rest, true, last.line());
    }
  }

  private void addWeight(long line, Observation.Value value, boolean going) {
    BigFraction weight = value.weight().add(value.going());
    if (value.duration().isEmpty()) {
      if (!weight.isZero()) {
        throw endless(line, value.weighing(weight));
      }
      return;
    }
    BigFraction duration = value.duration().get();
    double rough = weight.isOne() ? 1 : weight.doubleValue();
    trend.add(duration.doubleValue(), rough);
    if (duration.isZero()) {
      zeros = zeros.add(ended.admitted(weight, line));
      return;
    }
    long seen = value.entry().isZero() ? 0 : grid.day(value.entry(), 0, line);
    if (seen > 0 && seen == grid.day(duration, 0, line)) {
      brief++;
      briefEnded += going || value.weight().isZero() ? 0 : 1;
      return;
    }
    rows++;
    if (weight.isZero()) {
      return;
    }
    long day = grid.day(duration, rough, line);
    censoredRows += going || !value.going().isZero() ? 1 : 0;
    put(day, value.weight(), going, line);
    put(day, value.going(), true, line);
    if (seen > 0) {
      censored.add(0, weight, line);
      censored.add(seen, weight.negate(), line);
    }
  }

  private void put(long day, BigFraction weight, boolean going, long line) {
    if (!weight.isZero()) {
      firstDay = Math.min(firstDay, day);
      (going ? censored : ended).add(day, weight, line);
    }
  }

  private Problem endless(long line, Observation.Value bucket) {
    String fault = "a bucket with no end holds a weight of " + Words.show(bucket.weight());
    if (curve != null) {
      return new Remark("%s; give it a duration", fault).inRow(line);
    }
    Remark remark = new Remark("%s; write it as the last bound with a plus, as in 30+", fault);
    if (trend.neverFalls(bucket.weight().doubleValue())) {
      remark.or("the weights are running totals", Option.CUMULATIVE.to(true));
    }
    return remark.inRow(line);
  }
}
