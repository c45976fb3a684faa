package org.skirental.rental;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;

/**
 * Finds the earliest cheapest threshold: a pass in doubles with an error bound, then exact
 * arithmetic only if that leaves more than one contender.
 *
 * <p>Cost rises between atoms, so only 0 and the atoms can be optimal. Both passes maximise what a
 * threshold saves over never buying, E[(T − K)⁺] − b·Pr[T &gt; K]. Summed from the far end, its
 * error shrinks with the tail, and late thresholds are told apart even when their costs agree to 12
 * digits. Candidate i buys just before atom i, and candidate {@code size} never buys.
 */
final class OptimalThreshold {
  /** Candidates are screened this many at a time, so that most cost only one multiplication. */
  private static final int BLOCK = 256;

  private final Atoms atoms;
  private final double buyCost;
  private final double relativeError;

  // The best saving lies between floor and ceiling, and its candidate between earliest and latest.
  private double floor;
  private double ceiling;
  private int earliest;
  private int latest;

  private OptimalThreshold(Rental rental, Atoms atoms) {
    this.atoms = atoms;
    buyCost = rental.buyCost();
    relativeError = (atoms.size() + 8.0) * 0x1p-53 + Atoms.RELATIVE_ERROR;
    earliest = atoms.size();
    latest = atoms.size();
  }

  static long of(Rental rental, Atoms atoms) {
    var search = new OptimalThreshold(rental, atoms);
    search.screen();
    return threshold(
        atoms,
        search.earliest == search.latest
            ? search.latest
            : exactBest(rental, atoms, search.earliest));
  }

  private void screen() {
    int blocks = (atoms.size() + BLOCK - 1) / BLOCK;
    double[] rentAvoided = new double[blocks + 1];
    for (int block = blocks - 1; block >= 0; block--) {
      double rent = 0;
      long previous = threshold(atoms, start(block));
      for (int i = start(block), end = start(block + 1); i < end; i++) {
        rent += (double) (atoms.day(i) - previous) * atoms.weightFrom(i);
        previous = atoms.day(i);
      }
      rentAvoided[block] = rentAvoided[block + 1] + rent;
      floor = Math.max(floor, saving(rentAvoided[block], start(block), -1));
    }
    for (int block = blocks - 1; block >= 0; block--) {
      // No candidate in a block avoids more rent than its first, or buys less often than its last.
      if (saving(rentAvoided[block], start(block + 1) - 1, 1) >= floor) {
        double rent = rentAvoided[block + 1];
        for (int i = start(block + 1) - 1; i >= start(block); i--) {
          rent += (double) (atoms.day(i) - threshold(atoms, i)) * atoms.weightFrom(i);
          consider(i, saving(rent, i, -1), saving(rent, i, 1));
        }
      }
    }
  }

  private void consider(int candidate, double low, double high) {
    if (high >= floor) {
      earliest = candidate;
      latest = low > ceiling ? candidate : latest;
      floor = Math.max(floor, low);
      ceiling = Math.max(ceiling, high);
    }
  }

  /** Bounds a candidate's saving: from below if {@code side} is −1, and from above if it is 1. */
  private double saving(double rentAvoided, int candidate, int side) {
    double purchase = buyCost * atoms.weightFrom(candidate);
    return rentAvoided
        - purchase
        + side * (relativeError * (rentAvoided + purchase) + Atoms.ABSOLUTE_ERROR);
  }

  private int start(int block) {
    return Math.min(atoms.size(), block * BLOCK);
  }

  private static int exactBest(Rental rental, Atoms atoms, int earliest) {
    BigFraction buyCost = rental.exactBuyCost();
    int best = atoms.size();
    BigInteger bestSaving = BigInteger.ZERO;
    BigInteger weight = BigInteger.ZERO;
    BigInteger rentAvoided = BigInteger.ZERO;
    for (int i = atoms.size() - 1; i >= earliest; i--) {
      weight = weight.add(atoms.wholeWeight(i));
      rentAvoided =
          rentAvoided.add(weight.multiply(BigInteger.valueOf(atoms.day(i) - threshold(atoms, i))));
      BigInteger saving =
          rentAvoided
              .multiply(buyCost.getDenominator())
              .subtract(weight.multiply(buyCost.getNumerator()));
      if (saving.compareTo(bestSaving) >= 0) {
        best = i;
        bestSaving = saving;
      }
    }
    return best;
  }

  private static long threshold(Atoms atoms, int candidate) {
    return candidate == 0 ? 0 : atoms.day(candidate - 1);
  }
}
