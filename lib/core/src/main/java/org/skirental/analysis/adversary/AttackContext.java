package org.skirental.analysis.adversary;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
  }

  /**
   * Returns the truth that sends a {@code share} of each atom to its day in {@code over}, and the
   * rest to its day in {@code under}. It then spends {@code work} on carrying part of the last atom
   * outwards. Atoms keep their order, so that one is the outermost.
   */
  Distribution truth(
      long[] under, long[] over, BigFraction share, BigFraction work, boolean gainsInFull) {
    Map<Long, BigFraction> moved = new HashMap<>();
    for (int atom = 0; atom < days.length; atom++) {
      BigFraction whole = BigFraction.of(weights[atom]);
      BigFraction part = under[atom] == over[atom] ? BigFraction.ZERO : share.multiply(whole);
      moved.merge(over[atom], part, BigFraction::add);
      moved.merge(under[atom], whole.subtract(part), BigFraction::add);
    }
    if (!work.isZero()) {
      long start = under[days.length - 1];
      long distance = outwards(start, work, gainsInFull);
      moved.merge(start, work.divide(-distance), BigFraction::add);
      moved.merge(start + distance, work.divide(distance), BigFraction::add);
    }
    return Distribution.of(moved);
  }

  /**
   * Returns how far to carry part of the last atom from {@code start}, so as to spend {@code work}.
   * Unless that gains in full from the first day, a sliver goes very far.
   */
  private long outwards(long start, BigFraction work, boolean gainsInFull) {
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
        Arrays.stream(weights, atoms.countUpTo(early), atoms.countUpTo(late))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return costs
        .exactAt(early)
        .subtract(rental.exactBuyCost().multiply(BigFraction.of(spared, total)));
  }
}
