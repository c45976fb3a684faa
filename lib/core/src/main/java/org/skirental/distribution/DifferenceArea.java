package org.skirental.distribution;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.Sum;

/**
 * The area between two tails that nearly cancel. Its height is a running sum of {@link
 * Differences}, so that roundings are small beside the height and not only beside the tails.
 */
final class DifferenceArea {
  /** What is left of the promised 1e-12 after the plain sums of a stretch, which take 2e-14. */
  private static final double ALLOWANCE = 9e-13;

  private final Differences differences;

  // The day down to which the area has been summed. The height there is height + rest.
  private long previous;
  private double height;
  private double rest;
  private double roundings;

  private DifferenceArea(Differences differences) {
    this.differences = differences;
  }

  /** Returns the area, unless its error bound is above 1e-12 of it. */
  static OptionalDouble ifAccurate(Differences differences) {
    return new DifferenceArea(differences).sum();
  }

  private OptionalDouble sum() {
    Sum area = Sum.create();
    double error = 0;
    int steps = differences.advance();
    long lastDay = differences.day[0];
    for (previous = lastDay; steps > 0; steps = differences.advance()) {
      long start = previous;
      area.add(stretch(steps));
      // Both only grow, so their last values cover the whole stretch.
      error += (differences.doubt + roundings) * (double) (start - previous);
    }
    double imbalance = Math.abs(height) + Math.abs(rest) + differences.doubt + roundings;
    error += differences.finalDoubt(imbalance, lastDay - previous);
    return error <= ALLOWANCE * area.getAsDouble()
        ? OptionalDouble.of(area.getAsDouble() / differences.total())
        : OptionalDouble.empty();
  }

  private double stretch(int steps) {
    double area = 0;
    double rests = Math.abs(rest);
    for (int step = 0; step < steps; step++) {
      area += (double) (previous - differences.day[step]) * Math.abs(height + rest);
      previous = differences.day[step];
      double next = height + differences.term[step];
      rest += Weights.lostInSum(height, differences.term[step], next) + differences.rest[step];
      height = next;
      rests += Math.abs(rest);
    }
    // A step rounds the new rest, and what it adds, which is at most the new and the old together.
    roundings += 3 * Weights.ROUNDOFF * rests;
    double whole = height + rest;
    rest = Weights.lostInSum(height, rest, whole);
    height = whole;
    return area;
  }
}
