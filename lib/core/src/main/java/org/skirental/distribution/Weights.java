package org.skirental.distribution;

import java.math.BigInteger;
import java.util.Arrays;
import org.skirental.distribution.internal.FastDistance;

/**
 * The weights of a distribution's atoms, twice: as sums in doubles for speed, and as whole numbers
 * for the comparisons that doubles cannot settle. Each subclass is one way of writing weights.
 */
abstract class Weights {
  /** Whole numbers below this add without error in doubles. */
  static final long EXACT_LIMIT = 1L << 53;

  /**
   * The weight of atoms i, i + 1, …, with a final 0. Summed from the far end, to keep small tails.
   */
  final double[] from;

  Weights(double[] from) {
    this.from = from;
  }

  final int size() {
    return from.length - 1;
  }

  /** Returns the weight of one atom, as it went into {@link #from}. */
  double rounded(int atom) {
    return from[atom] - from[atom + 1];
  }

  /** Returns the probability of one atom. */
  double probability(int atom) {
    return rounded(atom) / from[0];
  }

  /** Tells whether both were written with the same numbers. False says nothing of their values. */
  boolean isWrittenAs(Weights other) {
    return getClass() == other.getClass() && Arrays.equals(from, other.from);
  }

  /** Returns the weight of one atom, on a scale that makes every weight whole. */
  abstract BigInteger whole(int atom);

  /** Returns the sum of {@link #whole} from one atom on. */
  abstract BigInteger wholeFrom(int atom);

  /** Returns these weights on some days, as the fast distance reads them. */
  abstract FastDistance.Operand operand(long[] days);
}
