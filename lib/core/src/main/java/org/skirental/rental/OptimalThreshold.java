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
  private OptimalThreshold() {}

  static long of(Rental rental, Atoms atoms) {
    double buyCost = rental.buyCost();
    double relativeError = (atoms.size() + 8.0) * 0x1p-53 + Atoms.RELATIVE_ERROR;
    int latest = atoms.size();
    int earliest = latest;
    // The best saving so far lies between these two.
    double floor = 0;
    double ceiling = 0;
    double rentAvoided = 0;
    for (int i = atoms.size() - 1; i >= 0; i--) {
      double weight = atoms.weightFrom(i);
      rentAvoided += (double) (atoms.day(i) - threshold(atoms, i)) * weight;
      double purchase = buyCost * weight;
      double saving = rentAvoided - purchase;
      double error = relativeError * (rentAvoided + purchase) + Atoms.ABSOLUTE_ERROR;
      if (saving + error >= floor) {
        earliest = i;
        if (saving - error > ceiling) {
          latest = i;
          floor = saving - error;
          ceiling = saving + error;
        } else {
          floor = Math.max(floor, saving - error);
          ceiling = Math.max(ceiling, saving + error);
        }
      }
    }
    return threshold(atoms, earliest == latest ? latest : exactBest(rental, atoms, earliest));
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
