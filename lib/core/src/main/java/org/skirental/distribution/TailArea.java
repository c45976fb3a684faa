package org.skirental.distribution;

import org.apache.commons.numbers.core.Sum;

/** The area between two tail functions in double precision: the fast path of {@link EarthMover}. */
final class TailArea {
  /** Plain summation of this many terms errs by about 1e-13 at most; blocks are added with care. */
  private static final int BLOCK = 1024;

  /** What is left of the promised 1e-12 for the rounding of weights. */
  private static final double ALLOWANCE = 8e-13;

  private TailArea() {}

  static double between(Atoms first, Atoms second) {
    long[] firstDays = first.days;
    long[] secondDays = second.days;
    double[] firstFrom = first.weights.from;
    double[] secondFrom = second.weights.from;
    double[] firstResidue = first.weights.residue;
    double[] secondResidue = second.weights.residue;
    // A mask of 0 reads the single zero of weights that have no residues.
    int firstMask = firstResidue.length == 1 ? 0 : -1;
    int secondMask = secondResidue.length == 1 ? 0 : -1;
    double firstTotal = firstFrom[0];
    double secondTotal = secondFrom[0];
    double totalsResidue = secondResidue[0] - firstResidue[0] * secondTotal / firstTotal;

    Sum area = Sum.create();
    long previous = Math.min(firstDays[0], secondDays[0]);
    int i = 0;
    int j = 0;
    while (i < firstDays.length && j < secondDays.length) {
      double block = 0;
      for (int steps = Math.min(BLOCK, Math.min(firstDays.length - i, secondDays.length - j));
          steps > 0;
          steps--) {
        // Tails are cross-multiplied with totals, and fma keeps the digits that would cancel.
        double product = firstFrom[i] * secondTotal;
        double lost =
            Math.fma(firstFrom[i], secondTotal, -product)
                + firstFrom[i] * totalsResidue
                + (firstResidue[i & firstMask] * secondTotal
                    - secondResidue[j & secondMask] * firstTotal);
        double height = Math.fma(-secondFrom[j], firstTotal, product) + lost;

        // No branch: which side comes next is as good as random.
        long lead = firstDays[i] - secondDays[j];
        long day = secondDays[j] + (lead & (lead >> 63));
        block += (double) (day - previous) * Math.abs(height);
        previous = day;
        i += (int) ((lead - 1) >>> 63);
        j += (int) (~lead >>> 63);
      }
      area.add(block);
    }
    return area.getAsDouble() / (firstTotal * secondTotal)
        + remainder(first, i, previous)
        + remainder(second, j, previous);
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
