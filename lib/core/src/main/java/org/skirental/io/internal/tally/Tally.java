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

  private final Plan.Weights weights;

  /** Null unless the weights are running totals or a survival curve. */
  private final Curve curve;

  Tally(Plan plan) {
    weights = plan.weights();
    grid = new StepGrid(plan.step());
    curve = weights == Plan.Weights.OWN ? null : new Curve();
  }

  /** Adds a row of plain numbers, or returns false. A null weight means one observation. */
  boolean addQuickly(
      long line, CharSequence duration, CharSequence weight, DecimalMark mark, boolean going) {
    long count = weight == null ? 1 : PlainNumbers.whole(weight);
    long day = count == 0 || weights != Plan.Weights.OWN ? 0 : grid.quickDay(duration, mark, count);
    if (day == 0) {
      return false;
    }
    if (weight != null) {
      trend.add(PlainNumbers.roughly(duration), (double) count);
    }
    rows++;
    censoredRows += going ? 1 : 0;
    (going ? censored : ended).add(day, count, line);
    return true;
  }

  /** Adds a row whose duration and weight are not negative. */
  void add(long line, Observation.Value value, boolean going) {
    if (weights == Plan.Weights.OWN) {
      addWeight(line, value, going);
    } else if (going) {
      throw new Problem(
          line, "a running total or a survival curve cannot have a stay that was still going");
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
  }

  /** Adds what had to wait for the last row. */
  void finish(LeftOut leftOut) {
    if (curve == null) {
      return;
    }
    boolean survival = weights == Plan.Weights.STILL_GOING;
    for (Curve.Point step : curve.steps(survival)) {
      try {
        addWeight(step.line(), step.value(), false);
      } catch (Problem problem) {
        leftOut.invalid(problem);
      }
    }
    // The stays that a survival curve leaves going are censored at its last duration.
    Curve.Point last = survival && rows > 0 ? curve.last() : null;
    if (last != null && !last.value().weight().isZero()) {
      long day =
          grid.day(
              last.value().duration().orElseThrow(() -> endless(last.line(), last.value())), 0, 0);
      censored.add(day, last.value().weight(), last.line());
    }
  }

  private void addWeight(long line, Observation.Value value, boolean going) {
    BigFraction weight = value.weight();
    if (value.duration().isEmpty()) {
      if (!weight.isZero()) {
        throw endless(line, value);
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
    rows++;
    if (!weight.isZero()) {
      censoredRows += going ? 1 : 0;
      (going ? censored : ended).add(grid.day(duration, rough, line), weight, line);
    }
  }

  private Problem endless(long line, Observation.Value bucket) {
    String fault = "a bucket with no end holds a weight of " + Words.show(bucket.weight());
    if (weights != Plan.Weights.OWN) {
      return new Remark("%s; give it a duration", fault).inRow(line);
    }
    Remark remark = new Remark("%s; write it as the last bound with a plus, as in 30+", fault);
    if (trend.neverFalls() && bucket.weight().doubleValue() >= trend.largest()) {
      remark.or("the weights are running totals", Option.CUMULATIVE.to(true));
    }
    return remark.inRow(line);
  }
}
