package org.skirental.algorithm;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Guarded: the cheapest threshold for the prediction among those that provably have a bound of
 * Theorem 1's order. It is ours, not the paper's. The bound, {@code SharpBounds.guarded}, is about
 * √b above Algorithm 1's.
 *
 * <p>With s = ⌊√b⌋ and κ = max(1, b/(s + 1)), the <i>padded cost</i> G(K) charges a stay T ≤ K the
 * larger of T and K + b − κ(K + 1 − T), so that c(A_K, p) ≤ G(K) + κη for every truth p. A
 * threshold qualifies if K ≤ R and G(K) ≤ OPT + s + b/s. Guarded takes the qualifying threshold of
 * least predicted cost; on ties the nearest to ⌈b⌉ − 1, and then the earlier.
 *
 * <p>Algorithm 1's threshold always qualifies, so Guarded never costs more if the prediction is
 * right. Its threshold, and so its worst loss, can be larger. The arithmetic is exact, and the time
 * linear in the number of atoms, whatever b is.
 */
public final class GuardedAlgorithm implements DeterministicAlgorithm {
  GuardedAlgorithm() {}

  @Override
  public Threshold decide(Rental rental, Distribution prediction) {
    long cap = Algorithms.main().cap(rental);
    long breakEven = rental.breakEvenDay() - 1;
    var piece = new PaddedCost(rental, prediction.atoms(), budget(rental, prediction));
    long best = -1;
    BigInteger bestCost = null;
    for (long start = 0; start <= cap; start = piece.end() + 1) {
      piece.moveTo(start, cap);
      OptionalLong found = piece.qualifyingNearest(piece.isFlat() ? breakEven : start);
      if (found.isPresent()) {
        long days = found.getAsLong();
        BigInteger cost = piece.scaledCost(days);
        int order = bestCost == null ? -1 : cost.compareTo(bestCost);
        if (order < 0 || (order == 0 && Math.abs(days - breakEven) < Math.abs(best - breakEven))) {
          best = days;
          bestCost = cost;
        }
      }
    }
    return Policy.rentFor(best);
  }

  /** Returns the padded cost G of a threshold. */
  public BigFraction paddedCost(Rental rental, Distribution prediction, Threshold threshold) {
    var piece = new PaddedCost(rental, prediction.atoms(), BigFraction.ZERO);
    piece.moveTo(threshold.days(), threshold.days());
    return piece.at(threshold.days());
  }

  /** Returns OPT + s + b/s, the most that a qualifying threshold's padded cost may be. */
  public BigFraction budget(Rental rental, Distribution prediction) {
    return rental
        .exactOptimalCost(prediction)
        .add(rental.delay())
        .add(rental.exactBuyCost().divide(rental.delay()));
  }
}
