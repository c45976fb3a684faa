package org.skirental.distribution;

import java.util.Optional;

/** One of the two distributions in a distance, whether it is built or still a caller's arrays. */
interface Side {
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

  /** See {@link Weights#from}. */
  double weightFrom(int atom);

  /** See {@link Weights#residue}. */
  double residue(int atom);

  /** See {@link Weights#tailError}. */
  double tailError(double tail);

  /** Returns the weights as written, unless they are fractions. */
  Optional<Written> written();

  default int size() {
    return days().length;
  }

  default long day(int atom) {
    return days()[atom];
  }

  default int countUpTo(long day) {
    return Atoms.countUpTo(days(), day);
  }
}
