package org.skirental.distribution.internal;

import java.util.Arrays;

/** The tails of one side of a distance: those that a distribution keeps, or those of raw arrays. */
interface Tails {
  /** How many atoms can be read past the one that was {@linkplain #reach reached}. */
  int LOOKAHEAD = 1024;

  /** Returns the days, which rise strictly. */
  long[] days();

  double total();

  /** Returns what rounding took from the total. */
  double totalResidue();

  /** Returns the weight of an atom as it went into the tails. */
  double weight(int atom);

  /**
   * Returns the sum of weight times days until {@code end}, over atoms {@code first} to before
   * {@code stop}. Over a lookahead it errs by less than 3e-14.
   */
  double fall(int first, int stop, long end);

  /** Returns roughly the weight of any atom and all later ones. */
  double roughWeightFrom(int atom);

  /** Makes tails readable from an atom on. Call it with 0, and then within the last lookahead. */
  void reach(int atom);

  /** Returns the weight of an atom and all later ones. */
  double weightFrom(int atom);

  /** Returns what rounding took from {@link #weightFrom}. */
  double residue(int atom);

  /** Bounds the error of a tail probability that is computed with its residue. */
  double tailError(double tail);

  /** Tells whether the doubles mean the decimals that they print as, and not fractions. */
  boolean isDecimal();

  /** Starts a reading of those decimals. */
  DecimalWeights decimals();

  default int size() {
    return days().length;
  }

  default long day(int atom) {
    return days()[atom];
  }

  default int countUpTo(long day) {
    int found = Arrays.binarySearch(days(), day);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
