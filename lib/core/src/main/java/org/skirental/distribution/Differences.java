package org.skirental.distribution;

/**
 * One distribution's weights minus another's, scaled to the same total. They are read a stretch at
 * a time, from the last day to the first, each as a pair of doubles {@code term + rest}.
 */
abstract class Differences {
  static final int STRETCH = 128;

  final long[] day = new long[STRETCH];
  final double[] term = new double[STRETCH];
  final double[] rest = new double[STRETCH];

  /** Bounds the error of the sum of the differences so far, and of every earlier such sum. */
  double doubt;

  /** Reads the next stretch, and returns its length, which is 0 after the first day. */
  abstract int advance();

  /** Returns the total that both sides are scaled to. */
  abstract double total();

  /**
   * Bounds the error of the area that {@link #doubt} leaves out, once everything is read.
   *
   * @param imbalance a bound on the sum of all differences, which should be 0
   * @param span the last day read minus the first
   */
  abstract double finalDoubt(double imbalance, long span);
}
