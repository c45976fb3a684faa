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

  /** The second side's weight so far, if its scale may be a little off, and otherwise 0. */
  double tail;

  /** Reads the next stretch, and returns its length, which is 0 after the first day. */
  abstract int advance();

  /** Returns the total that both sides are scaled to. */
  abstract double total();

  /** Bounds the error of the area that weights too small to read add, once all others are read. */
  abstract double tinyError();
}
