package org.skirental.distribution.internal;

import java.util.Arrays;

/** The tails of one side of a distance: those that a distribution keeps, or those of raw arrays. */
abstract class Tails {
  /** How many atoms can be read past the one that was {@linkplain #reach reached}. */
  static final int LOOKAHEAD = 1024;

  /** They rise strictly. */
  final long[] days;

  final double total;

  Tails(long[] days, double total) {
    this.days = days;
    this.total = total;
  }

  /**
   * Returns the sum of weight times days until {@code end}, over atoms {@code first} to before
   * {@code stop}. Over a lookahead it errs by less than 3e-14.
   */
  abstract double fall(int first, int stop, long end);

  /** Returns roughly the weight of any atom and all later ones. */
  abstract double roughWeightFrom(int atom);

  /** Makes tails readable from an atom on. Call it with 0, and then within the last lookahead. */
  abstract void reach(int atom);

  /** Returns the weight of an atom and all later ones. */
  abstract double weightFrom(int atom);

  /** Returns what rounding took from {@link #weightFrom}. */
  abstract double residue(int atom);

  /** Bounds the error of a tail probability that is computed with its residue. */
  abstract double tailError(double tail);

  /** Tells whether the doubles mean the decimals that they print as, and not fractions. */
  abstract boolean isDecimal();

  /** Starts a reading of those decimals. */
  abstract DecimalWeights decimals();

  final int size() {
    return days.length;
  }

  final long day(int atom) {
    return days[atom];
  }

  final int countUpTo(long day) {
    int found = Arrays.binarySearch(days, day);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
