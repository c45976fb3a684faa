package org.skirental.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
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
  }
}
