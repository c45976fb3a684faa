package org.skirental.rental;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.skirental.distribution.Atoms;

/**
 * The duration on which a policy does worst. No distribution is worse than that single day, because
 * cost is linear in the truth and OPT is concave.
 */
record WorstStay(long duration, double score) {
  /** Returns nothing if the policy may never buy, and so has no worst stay. */
  static Optional<WorstStay> byLoss(Rental rental, Policy policy) {
    if (policy instanceof Threshold threshold) {
      double early = rental.exactBuyCost().subtract(1).doubleValue();
      return Optional.of(
          new WorstStay(threshold.days() + 1, Math.max((double) threshold.days(), early)));
    }
    return search(rental, policy, (cost, best) -> cost - best);
  }

  static Optional<WorstStay> byRatio(Rental rental, Policy policy) {
    if (policy instanceof Threshold threshold) {
      double days = (double) threshold.days();
      double ratio = (days + rental.buyCost()) / Math.min(days + 1, rental.buyCost());
      return Optional.of(new WorstStay(threshold.days() + 1, ratio));
    }
    return search(rental, policy, (cost, best) -> cost / best);
  }

  /**
   * Between buy days the score has no interior peak, so a buy day or the day before one is worst.
   */
  private static Optional<WorstStay> search(
      Rental rental, Policy policy, DoubleBinaryOperator score) {
    if (!(policy instanceof RandomizedPolicy randomized && randomized.buyProbability().isOne())) {
      return Optional.empty();
    }
    Atoms buyDays = randomized.buyDay().atoms();
    WorstStay worst = new WorstStay(1, Double.NEGATIVE_INFINITY);
    Sum spentByBuyers = Sum.create();
    int bought = 0;
    for (int i = 0; i < buyDays.size(); i++) {
      for (long stay = Math.max(1, buyDays.day(i) - 1); stay <= buyDays.day(i); stay++) {
        if (stay == buyDays.day(i)) {
          spentByBuyers.add(
              buyDays.probability(bought++) * ((double) (stay - 1) + rental.buyCost()));
        }
        double renting = buyDays.weightFrom(bought) / buyDays.weightFrom(0);
        double cost = spentByBuyers.getAsDouble() + renting * (double) stay;
        double value = score.applyAsDouble(cost, Math.min((double) stay, rental.buyCost()));
        if (value > worst.score) {
          worst = new WorstStay(stay, value);
        }
      }
    }
    return Optional.of(worst);
  }
}
