package org.skirental.proof.internal.evaluate;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/** The value of a distribution in a formula: stays or thresholds, in whichever form is asked. */
final class DistributionValue {
  /** Past this many atoms, fractions are too slow for costs. */
  private static final int MAX_EXACT_ATOMS = 100_000;

  /** Whether it is given by a hazard, which the library follows only in doubles. */
  final boolean isFamily;

  /** Up to this many, a cost curve is not worth building. */
  private static final int FEW_ATOMS = 8;

  private SortedMap<Long, BigFraction> masses;
  private Distribution stays;
  private Policy policy;
  private CostCurve curve;

  DistributionValue(Map<Long, BigFraction> masses, boolean isFamily) {
    this.isFamily = isFamily;
    this.masses = new TreeMap<>(masses);
    this.masses.values().removeIf(BigFraction::isZero);
    if (this.masses.values().stream().anyMatch(mass -> mass.signum() < 0)) {
      throw new IllegalArgumentException("a distribution has a negative share");
    }
  }

  DistributionValue(Distribution stays) {
    this.stays = stays;
    isFamily = false;
  }

  DistributionValue(RandomizedPolicy policy) {
    this.policy = policy;
    isFamily = false;
  }

  /** Takes a whole number to be certain of itself. */
  static DistributionValue of(Object value) {
    if (value instanceof DistributionValue distribution) {
      return distribution;
    }
    long day = Values.whole("a day", (BigFraction) value);
    return 1 <= day && day <= Distribution.MAX_DAY
        ? new DistributionValue(Distributions.point(day))
        : new DistributionValue(Map.of(day, BigFraction.ONE), false);
  }

  static Policy policyOf(Object value) {
    return value instanceof DistributionValue distribution
        ? distribution.policy()
        : threshold(Values.whole("a threshold", (BigFraction) value));
  }

  private static DeterministicPolicy threshold(long days) {
    return days > Distribution.MAX_DAY ? Policy.neverBuy() : Policy.rentFor(days);
  }

  synchronized SortedMap<Long, BigFraction> masses() {
    if (masses == null) {
      masses = new TreeMap<>();
      if (policy instanceof RandomizedPolicy mixture) {
        BigFraction buying = mixture.buyProbability();
        Distribution days = mixture.buyDay();
        days.days().forEach(day -> masses.put(day - 1, days.exactMass(day).multiply(buying)));
        masses.put(Values.NEVER, BigFraction.ONE.subtract(buying));
        masses.values().removeIf(BigFraction::isZero);
      } else {
        stays.days().forEach(day -> masses.put(day, stays.exactMass(day)));
      }
    }
    return masses;
  }

  synchronized Distribution stays() {
    if (stays == null) {
      stays = Distribution.of(masses());
    }
    return stays;
  }

  private synchronized Policy policy() {
    if (policy == null) {
      policy =
          RandomizedPolicy.mixture(
              masses().keySet().stream().map(DistributionValue::threshold).toList(),
              List.copyOf(masses().values()));
    }
    return policy;
  }

  /** Returns the chance of passing a day. */
  BigFraction tail(BigFraction day) {
    return stays().exactTail(Math.min(Exact.floor(day), Distribution.MAX_DAY));
  }

  /** Returns what a policy costs on these stays. They belong to one valuation, and so to one b. */
  BigFraction costOf(Policy policy, Rental rental) {
    if (stays().atoms().size() > MAX_EXACT_ATOMS) {
      return Exact.of(rental.cost(policy, stays()));
    }
    return policy instanceof DeterministicPolicy one && stays().atoms().size() > FEW_ATOMS
        ? curve(rental).exactAt(one.rentDays().orElse(Distribution.MAX_DAY))
        : rental.exactCost(policy, stays());
  }

  @Override
  public synchronized String toString() {
    boolean areStays =
        stays != null
            || (policy == null
                && masses.firstKey() > 0
                && masses.lastKey() <= Distribution.MAX_DAY);
    return (areStays ? stays() : policy()).toString();
  }

  private synchronized CostCurve curve(Rental rental) {
    if (curve == null) {
      curve = rental.costCurve(stays());
    }
    return curve;
  }
}
