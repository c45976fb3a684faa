package org.skirental.rental;

import java.math.BigInteger;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;
import org.skirental.distribution.Distribution;

/**
 * The expected cost of every threshold on one distribution: c(A_K) = Q_0 + … + Q_(K−1) + b·Q_K,
 * where Q_t = Pr[T &gt; t]. It is built in linear time, and each look-up is a binary search. From
 * the last day of the support on, it is the cost of never buying. Safe to share between threads.
 */
public final class CostCurve {
  private final Rental rental;
  private final Atoms atoms;

  /** Entry i is the weighted rent of the threshold just before atom i. */
  private final double[] rent;

  private volatile Prefix[] prefixes;

  /** The rent paid by the stays before one atom, and the weight of the rest, in whole weights. */
  private record Prefix(BigInteger rent, BigInteger rest) {}

  CostCurve(Rental rental, Distribution truth) {
    this.rental = rental;
    atoms = truth.atoms();
    rent = new double[atoms.size() + 1];
    Sum sum = Sum.create();
    for (int i = 0; i < atoms.size(); i++) {
      rent[i + 1] =
          sum.add((double) (atoms.day(i) - dayBefore(i)) * atoms.weightFrom(i)).getAsDouble();
    }
  }

  /** Returns the expected cost of renting for {@code rentDays} days and then buying. */
  public double at(long rentDays) {
    int next = nextAtom(rentDays);
    double rest = (double) (rentDays - dayBefore(next)) + rental.buyCost();
    return (rent[next] + rest * atoms.weightFrom(next)) / atoms.weightFrom(0);
  }

  /** Returns {@link #at} exactly. */
  public BigFraction exactAt(long rentDays) {
    return BigFraction.of(scaledAt(rentDays), scale());
  }

  double average(RandomizedPolicy policy) {
    Atoms buyDays = policy.buyDay().atoms();
    Sum sum = Sum.create();
    for (int i = 0; i < buyDays.size(); i++) {
      sum.add(buyDays.probability(i) * at(buyDays.day(i) - 1));
    }
    double never = BigFraction.ONE.subtract(policy.buyProbability()).doubleValue();
    return policy.buyProbability().doubleValue() * sum.getAsDouble()
        + never * at(Distribution.MAX_DAY);
  }

  BigFraction exactAverage(RandomizedPolicy policy) {
    Atoms buyDays = policy.buyDay().atoms();
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < buyDays.size(); i++) {
      sum = sum.add(buyDays.wholeWeight(i).multiply(scaledAt(buyDays.day(i) - 1)));
    }
    BigFraction buying = BigFraction.of(sum, scale().multiply(buyDays.wholeTotal()));
    BigFraction never = exactAt(Distribution.MAX_DAY);
    return never.add(policy.buyProbability().multiply(buying.subtract(never)));
  }

  private BigInteger scaledAt(long rentDays) {
    Prefix prefix = prefixes()[nextAtom(rentDays)];
    BigFraction buyCost = rental.exactBuyCost();
    return prefix
        .rent()
        .add(prefix.rest().multiply(BigInteger.valueOf(rentDays)))
        .multiply(buyCost.getDenominator())
        .add(prefix.rest().multiply(buyCost.getNumerator()));
  }

  private BigInteger scale() {
    return atoms.wholeTotal().multiply(rental.exactBuyCost().getDenominator());
  }

  private Prefix[] prefixes() {
    Prefix[] known = prefixes;
    if (known == null) {
      known = new Prefix[atoms.size() + 1];
      known[0] = new Prefix(BigInteger.ZERO, atoms.wholeTotal());
      for (int i = 0; i < atoms.size(); i++) {
        BigInteger weight = atoms.wholeWeight(i);
        BigInteger paid = weight.multiply(BigInteger.valueOf(atoms.day(i)));
        known[i + 1] = new Prefix(known[i].rent().add(paid), known[i].rest().subtract(weight));
      }
      prefixes = known;
    }
    return known;
  }

  private int nextAtom(long rentDays) {
    return atoms.countUpTo(Policy.rentFor(rentDays).days());
  }

  private long dayBefore(int atom) {
    return atom == 0 ? 0 : atoms.day(atom - 1);
  }
}
