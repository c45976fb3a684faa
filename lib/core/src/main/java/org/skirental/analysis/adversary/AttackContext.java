package org.skirental.analysis.adversary;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.Rental;

/** What all attacks on one prediction share, worked out once. */
final class AttackContext {
  /** Mass that should go infinitely far goes this many times b. */
  private static final long FAR = 1_000_000_000;

  final Rental rental;
  final Distribution prediction;
  final CostCurve costs;
  final long[] days;
  final BigInteger[] weights;
  final BigInteger total;
  private final BigInteger[] weightBefore;

  // b in two parts, so that a gain is a long plus at most one fractional part.
  final long wholeBuyCost;
  final BigFraction fractionalBuyCost;
  final double roundedFraction;

  AttackContext(Rental rental, Distribution prediction) {
    this.rental = rental;
    this.prediction = prediction;
    costs = rental.costCurve(prediction);
    days = prediction.days().toArray();
    weights = new BigInteger[days.length];
    Arrays.setAll(weights, prediction.atoms()::wholeWeight);
    total = prediction.atoms().wholeTotal();
    wholeBuyCost = Exact.floor(rental.exactBuyCost());
    fractionalBuyCost = rental.exactBuyCost().subtract(wholeBuyCost);
    roundedFraction = fractionalBuyCost.doubleValue();
    weightBefore =
        Stream.concat(Stream.of(BigInteger.ZERO), Arrays.stream(weights))
            .toArray(BigInteger[]::new);
    for (int i = 1; i < weightBefore.length; i++) {
      weightBefore[i] = weightBefore[i].add(weightBefore[i - 1]);
    }
  }

  /**
   * Returns how far to carry part of the last atom from {@code start}, so as to spend {@code work}.
   * Unless that gains in full from the first day, a sliver goes very far.
   */
  long outwards(long start, BigFraction work, boolean gainsInFull) {
    BigFraction room = BigFraction.of(Distribution.MAX_DAY - start);
    BigFraction needed = work.divide(weights[weights.length - 1]);
    if (needed.compareTo(room) > 0) {
      throw new IllegalArgumentException(
          "the radius is too large: the worst truth would lie past day 10^18");
    }
    BigFraction far = Exact.min(room, rental.exactBuyCost().multiply(FAR));
    return Exact.ceiling(gainsInFull ? needed : Exact.max(needed, far));
  }

  /**
   * Returns the predicted cost of paying rent as one threshold does, but buying only when a later
   * one would.
   */
  BigFraction cheapestBetween(long early, long late) {
    if (early == late) {
      return costs.exactAt(early);
    }
    Atoms atoms = prediction.atoms();
    BigInteger spared =
        weightBefore[atoms.countUpTo(late)].subtract(weightBefore[atoms.countUpTo(early)]);
    return costs
        .exactAt(early)
        .subtract(rental.exactBuyCost().multiply(BigFraction.of(spared, total)));
  }
}
