package org.skirental.distribution;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/**
 * The area between two tail functions in double precision: the fast path of {@link EarthMover}.
 *
 * <p>Merging two lists of days is slow, because each step waits on the last. But where one tail is
 * well above the other, the area is a difference of two integrals, and each can be summed on its
 * own. So the days are merged only where the tails come close.
 */
final class TailArea {
  /** The most atoms in one plain sum, which then errs by less than 1e-13. */
  private static final int LONG_STRETCH = 512;

  /** A stretch this short is not worth splitting to avoid a merge. */
  private static final int SHORT_STRETCH = 32;

  /** What is left of the promised 1e-12 for the rounding of weights. */
  private static final double ALLOWANCE = 8e-13;

  private final Atoms first;
  private final Atoms second;

  // Each tail is multiplied by the other's total, which keeps counts exact where dividing would
  // not.
  private final double firstTotal;
  private final double secondTotal;
  private final double totalsResidue;

  // The next atom of each side, and the day up to which the area has been summed.
  private int i;
  private int j;
  private long previous;

  private TailArea(Atoms first, Atoms second) {
    this.first = first;
    this.second = second;
    firstTotal = first.weightFrom(0);
    secondTotal = second.weightFrom(0);
    totalsResidue = second.weights.residue(0) - first.weights.residue(0) * secondTotal / firstTotal;
    previous = Math.min(first.day(0), second.day(0));
  }

  static double between(Atoms first, Atoms second) {
    return new TailArea(first, second).sum();
  }

  private double sum() {
    Sum area = Sum.create();
    while (i < first.size() && j < second.size()) {
      double height = height(i, j);
      int steps = Math.min(LONG_STRETCH, Math.min(first.size() - i, second.size() - j));
      while (steps > SHORT_STRETCH && !staysApart(height, steps)) {
        steps /= 2;
      }
      area.add(staysApart(height, steps) ? apart(height, steps) : merged(steps));
    }
    return area.getAsDouble() / (firstTotal * secondTotal)
        + remainder(first, i, previous)
        + remainder(second, j, previous);
  }

  /**
   * Tells whether the next atoms weigh too little to close even half of the height, so nothing
   * cancels.
   */
  private boolean staysApart(double height, int steps) {
    double firstDrop = (first.weightFrom(i) - first.weightFrom(i + steps)) * secondTotal;
    double secondDrop = (second.weightFrom(j) - second.weightFrom(j + steps)) * firstTotal;
    return Math.abs(height) > 2 * firstDrop && Math.abs(height) > 2 * secondDrop;
  }

  /**
   * Returns the first tail minus the second. The fused operations keep the digits that would
   * cancel.
   */
  private double height(int firstAtom, int secondAtom) {
    double tail = first.weightFrom(firstAtom);
    double product = tail * secondTotal;
    double lost =
        Math.fma(tail, secondTotal, -product)
            + tail * totalsResidue
            + (first.weights.residue(firstAtom) * secondTotal
                - second.weights.residue(secondAtom) * firstTotal);
    return Math.fma(-second.weightFrom(secondAtom), firstTotal, product) + lost;
  }

  /**
   * Covers a stretch on which the tails cannot cross: a rectangle, less what each atom takes off
   * its tail.
   */
  private double apart(double height, int steps) {
    long end = Math.min(first.day(i + steps - 1), second.day(j + steps - 1));
    double area = height * (double) (end - previous);
    int firstStop = passed(first, i, steps, end);
    int secondStop = passed(second, j, steps, end);
    area +=
        fall(second, j, secondStop, end) * firstTotal
            - fall(first, i, firstStop, end) * secondTotal;
    i = firstStop;
    j = secondStop;
    previous = end;
    return Math.abs(area);
  }

  private static int passed(Atoms atoms, int from, int steps, long end) {
    int found = Arrays.binarySearch(atoms.days, from, from + steps, end);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static double fall(Atoms atoms, int from, int to, long end) {
    // Two sums, so that each addition need not wait for the last.
    double even = 0;
    double odd = 0;
    int atom = from;
    for (; atom < to - 1; atom += 2) {
      even += fall(atoms, atom, end);
      odd += fall(atoms, atom + 1, end);
    }
    return even + odd + (atom < to ? fall(atoms, atom, end) : 0);
  }

  private static double fall(Atoms atoms, int atom, long end) {
    return atoms.weights.rounded(atom) * (double) (end - atoms.day(atom));
  }

  /**
   * Covers a stretch day by day. There is no branch, since which side comes next is as good as
   * random.
   */
  private double merged(int steps) {
    double area = 0;
    for (int step = 0; step < steps; step++) {
      long lead = first.day(i) - second.day(j);
      long day = second.day(j) + (lead & (lead >> 63));
      area += (double) (day - previous) * Math.abs(height(i, j));
      previous = day;
      i += (int) ((lead - 1) >>> 63);
      j += (int) (~lead >>> 63);
    }
    return area;
  }

  /** Tells whether the rounding of the weights is too small to matter to this area. */
  static boolean isAccurate(double area, Atoms first, Atoms second) {
    double allowed = ALLOWANCE * area;
    return roughError(first) + roughError(second) <= allowed
        || error(first) + error(second) <= allowed;
  }

  /** The area under one tail, after the other distribution has ended. */
  private static double remainder(Atoms atoms, int next, long since) {
    Sum area = Sum.create();
    long previous = since;
    for (int i = next; i < atoms.size(); i++) {
      area.add((double) (atoms.day(i) - previous) * atoms.weightFrom(i));
      previous = atoms.day(i);
    }
    return area.getAsDouble() / atoms.weightFrom(0);
  }

  /** Bounds {@link #error} in constant time: no tail errs by more than these two together. */
  private static double roughError(Atoms atoms) {
    double worst = atoms.weights.tailError(0.5) + atoms.weights.tailError(1);
    return worst * (double) (atoms.day(atoms.size() - 1) - atoms.day(0));
  }

  private static double error(Atoms atoms) {
    double toProbability = 1 / atoms.weightFrom(0);
    double error = 0;
    for (int i = 1; i < atoms.size(); i++) {
      error +=
          (double) (atoms.day(i) - atoms.day(i - 1))
              * atoms.weights.tailError(atoms.weightFrom(i) * toProbability);
    }
    return error;
  }
}
