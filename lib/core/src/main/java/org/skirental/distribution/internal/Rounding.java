package org.skirental.distribution.internal;

/** What arithmetic in doubles loses. */
final class Rounding {
  /** The relative error of rounding to a double. */
  static final double ROUNDOFF = 0x1p-53;

  private Rounding() {}

  /** Knuth's two-sum: returns exactly what rounding took from {@code sum = first + second}. */
  static double lostInSum(double first, double second, double sum) {
    double added = sum - first;
    return (first - (sum - added)) + (second - added);
  }
}
