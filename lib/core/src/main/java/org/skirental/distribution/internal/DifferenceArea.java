package org.skirental.distribution.internal;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The area between two tails that nearly cancel: the second way of {@link FastDistance}. Its height
 * is a running sum of {@link WeightDifferences}, so that roundings are small beside the height and
 * not only beside the tails.
 *
 * <p>The last height should be 0. If it is a share δ of the total, the second side was scaled
 * wrongly, and every height is too high by δ times that side's tail. The area is linear in δ except
 * where a height is near 0, so it is corrected afterwards, with no second reading.
 */
final class DifferenceArea {
  /** What is left of the promised 1e-12 after the plain sums of a stretch, which take 2e-14. */
  private static final double ALLOWANCE = 9e-13;

  /** The largest δ that is corrected. A height above this share of the total keeps its sign. */
  private static final double NEAR_ZERO = 0x1p-50;

  private final WeightDifferences differences;

  // The day down to which the area has been summed. The height there is height + rest.
  private long previous;
  private double height;
  private double rest;
  private double roundings;

  // How fast the area falls with δ, a bound on the error of that, and the area under the tail.
  private double slope;
  private double slopeDoubt;
  private double tailArea;

  private DifferenceArea(WeightDifferences differences) {
    this.differences = differences;
  }

  /**
   * Returns the area, unless its error bound is above 1e-12 of it. The totals of the doubles can
   * usually stand in for those of the decimals, which take another reading of both sides.
   */
  static OptionalDouble ifAccurate(Tails first, Tails second) {
    OptionalDouble area =
        ifAccurate(new WeightDifferences(first, total(first), second, total(second)));
    return area.isPresent()
        ? area
        : ifAccurate(
            new WeightDifferences(
                first, first.decimals().total(), second, second.decimals().total()));
  }

  static OptionalDouble ifAccurate(WeightDifferences differences) {
    return new DifferenceArea(differences).sum();
  }

  private static DD total(Tails side) {
    side.reach(0);
    return DD.ofSum(side.total, side.residue(0));
  }

  private OptionalDouble sum() {
    Sum area = Sum.create();
    double error = 0;
    double tail = 0;
    int steps = differences.advance();
    for (previous = differences.day[0]; steps > 0; steps = differences.advance()) {
      double span = (double) (previous - differences.day[steps - 1]);
      area.add(stretch(steps));
      // These only grow, so their last values cover the whole stretch.
      error += (differences.doubt + roundings) * span;
      tailArea += differences.tail * span;
      slopeDoubt += (differences.tail - tail) * span;
      tail = differences.tail;
    }
    double total = differences.total();
    double delta = height / total;
    double corrected = area.add(-delta * slope).getAsDouble();
    // Tails and the slope are plain sums of fewer than 2^32 terms, and so good to 2^-19.
    double unknown =
        Math.abs(delta) < NEAR_ZERO / 2 ? slopeDoubt + 0x1p-19 * tailArea : 3 * tailArea;
    error += Math.abs(delta) * unknown + (differences.doubt + roundings) / total * tailArea;
    return error + differences.tinyError() <= ALLOWANCE * corrected
        ? OptionalDouble.of(corrected / total)
        : OptionalDouble.empty();
  }

  private double stretch(int steps) {
    double nearZero = NEAR_ZERO * differences.total();
    double area = 0;
    double rests = Math.abs(rest);
    long signedDays = 0;
    long daysNearZero = 0;
    for (int step = 0; step < steps; step++) {
      long days = previous - differences.day[step];
      double level = height + rest;
      area += (double) days * Math.abs(level);
      if (Math.abs(level) <= nearZero) {
        daysNearZero += days;
      } else {
        signedDays += level > 0 ? days : -days;
      }
      previous = differences.day[step];
      double next = height + differences.term[step];
      rest += Rounding.lostInSum(height, differences.term[step], next) + differences.rest[step];
      height = next;
      rests += Math.abs(rest);
    }
    slope += differences.tail * (double) signedDays;
    slopeDoubt += differences.tail * (double) daysNearZero;
    // A step rounds the new rest, and what it adds, which is at most the new and the old together.
    roundings += 3 * Rounding.ROUNDOFF * rests;
    double whole = height + rest;
    rest = Rounding.lostInSum(height, rest, whole);
    height = whole;
    return area;
  }
}
