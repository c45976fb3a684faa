package org.skirental.distribution;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.skirental.distribution.internal.FastDistance;

/**
 * The support of a distribution by index, in order of day, for code that walks all of it.
 *
 * <p>Weights are not normalised, and come on two unrelated scales. Doubles are for a fast pass;
 * whole numbers are exact, for the comparisons that the fast pass leaves in doubt.
 */
public final class Atoms {
  /** Bounds the relative error of {@link #weightFrom}, underflow aside. */
  public static final double RELATIVE_ERROR = 0x1p-50;

  /** Bounds the error that underflow can add, even after scaling by a day or a buy cost. */
  public static final double ABSOLUTE_ERROR = 1e-250;

  final long[] days;
  final Weights weights;
  final FastDistance.Operand operand;

  Atoms(long[] days, Weights weights) {
    this.days = days;
    this.weights = weights;
    operand = weights.operand(days);
  }

  /** Returns the number of days with positive probability. */
  public int size() {
    return days.length;
  }

  /** Returns the day of an atom. */
  public long day(int atom) {
    return days[atom];
  }

  /** Returns the probability of an atom. */
  public double probability(int atom) {
    return weights.probability(Objects.checkIndex(atom, size()));
  }

  /**
   * Returns how many atoms lie on or before a day, which is the index of the first one after it.
   */
  public int countUpTo(long day) {
    // A family has an atom on every day, and may have millions.
    if (days[0] <= day && day - days[0] < days.length && days[(int) (day - days[0])] == day) {
      return (int) (day - days[0]) + 1;
    }
    int found = Arrays.binarySearch(days, day);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * Returns the weight of this atom and all later ones: the total at 0, and zero at {@code size()}.
   */
  public double weightFrom(int atom) {
    return weights.from[atom];
  }

  /** Returns the exact weight of an atom, on a scale that makes every weight whole. */
  public BigInteger wholeWeight(int atom) {
    return weights.whole(Objects.checkIndex(atom, size()));
  }

  /** Returns the sum of {@link #wholeWeight} over all atoms. */
  public BigInteger wholeTotal() {
    return weights.wholeFrom(0);
  }
}
