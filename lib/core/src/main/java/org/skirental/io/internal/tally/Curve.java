package org.skirental.io.internal.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.WeightGuess;

/** Turns running totals, or shares still going, into weights. Rows may come in any order. */
final class Curve {
  private static final int MAX_ROWS = 1_000_000;

  /** A change of less than this share of a total is the noise of a sum in doubles. */
  private static final double NOISE = 1e-12;

  private static final Comparator<Point> BY_DURATION =
      Comparator.comparing(
          point -> point.value().duration().orElse(null),
          Comparator.nullsLast(BigFraction::compareTo));

  record Point(long line, Observation.Value value) {}

  private final List<Point> points = new ArrayList<>();

  void add(long line, Observation.Value value) {
    if (points.size() == MAX_ROWS) {
      throw new Problem(line, "there are more than the limit of %s running totals", MAX_ROWS);
    }
    points.add(new Point(line, value));
  }

  void addAll(Curve other) {
    other.points.forEach(point -> add(point.line(), point.value()));
  }

  /** Returns each line with how far the curve rises there, or for a survival curve, falls. */
  Iterable<Point> steps(boolean survival) {
    points.sort(BY_DURATION.thenComparingLong(Point::line));
    boolean inOrder =
        IntStream.range(1, points.size())
            .allMatch(i -> points.get(i - 1).line() < points.get(i).line());
    return () ->
        IntStream.range(0, points.size()).mapToObj(i -> step(i, survival, inOrder)).iterator();
  }

  Point last() {
    return points.get(points.size() - 1);
  }

  /** Returns the weight that outlasts the sorted curve. Running counts leave none. */
  BigFraction rest(Plan plan) {
    BigFraction level = last().value().weight();
    if (plan.weights() == Plan.Weights.STILL_GOING) {
      return level;
    }
    String name = plan.layout().name(plan.roles().weight());
    boolean percent = Names.isShare(name) && level.doubleValue() > WeightGuess.WELL_OVER;
    int certainty = percent ? 100 : 1;
    BigFraction rest = BigFraction.of(certainty).subtract(level);
    // Rounded shares may fall a little short. With no place given for a tail, allow them more.
    double rounding = certainty * (plan.options().has(Option.BEYOND) ? 5e-7 : 1e-3);
    boolean shares = last().value().duration().isPresent() && !Names.COUNT.in(name);
    return shares && !level.isZero() && rest.doubleValue() > rounding ? rest : BigFraction.ZERO;
  }

  private Point step(int index, boolean survival, boolean inOrder) {
    Point point = points.get(index);
    BigFraction level = point.value().weight();
    Point previous = index == 0 ? null : points.get(index - 1);
    BigFraction before = previous == null ? start(level, survival) : previous.value().weight();
    BigFraction weight = survival ? before.subtract(level) : level.subtract(before);
    boolean refused = weight.signum() < 0 || point.value().duration().isEmpty();
    if (refused && Math.abs(weight.doubleValue()) < NOISE * level.doubleValue()) {
      weight = BigFraction.ZERO;
    }
    String noun = survival ? "share still going" : "running total";
    if (previous == null && weight.signum() < 0) {
      throw new Problem(
          point.line(), "%s is too large for a share or a percentage", Words.show(level));
    }
    // A sorted list repeats a duration at a tie. Any other repeat is a second histogram.
    String several = inOrder ? "" : "; the file seems to hold several forecasts";
    if (previous != null && !inOrder && BY_DURATION.compare(previous, point) == 0) {
      String fault = "this duration already has a %s at line %s; keep one histogram in a file%s";
      throw new Problem(point.line(), fault, noun, previous.line(), several);
    }
    if (weight.signum() < 0) {
      String side = survival ? "above" : "below";
      var fault =
          new Remark("the %s is %s that at line %s%s", noun, side, previous.line(), several);
      if (inOrder && !survival) {
        fault.or("each row has its own weight", Option.CUMULATIVE.to(false));
      }
      throw fault.at(point.line());
    }
    return new Point(point.line(), point.value().weighing(weight));
  }

  /** A survival curve starts from 1, or from 100 if it is in percent. */
  private static BigFraction start(BigFraction first, boolean survival) {
    return BigFraction.of(!survival ? 0 : first.compareTo(BigFraction.ONE) > 0 ? 100 : 1);
  }
}
