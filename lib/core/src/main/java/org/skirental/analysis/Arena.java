package org.skirental.analysis;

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
final class Arena {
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

  Arena(Rental rental, Distribution prediction) {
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
