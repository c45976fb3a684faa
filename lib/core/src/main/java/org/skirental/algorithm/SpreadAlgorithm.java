package org.skirental.algorithm;

import static org.skirental.number.Exact.fraction;

import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * Spread: Algorithm 1 with a random delay. It is ours, not the paper's.
 *
 * <p>With s = ⌊√b⌋, let k be the earlier of K̂ and the first day after which at most 1/(2s) of the
 * prediction remains. Rent for k + d days, with d uniform on 0 to s. That halves the premium, so at
 * a square b the loss is below √b(1 + η) + 1/4, where Algorithm 1 has √b(3/2 + η). The policy has s
 * + 1 thresholds, and b may be at most 10^14.
 */
public final class SpreadAlgorithm implements Algorithm {
  private static final long MAX_DELAY = 10_000_000;

  SpreadAlgorithm() {}

  @Override
  public RandomizedPolicy decide(Rental rental, Distribution prediction) {
    long delay = rental.delay();
    if (delay > MAX_DELAY) {
      throw new IllegalArgumentException("Spread needs b to be at most 10^14, but " + rental);
    }
    long truncation = prediction.firstDayWithTailAtMost(fraction(1, 2 * delay));
    long first = Policy.rentFor(truncation).orEarlier(rental.optimum(prediction)).days();
    return RandomizedPolicy.buyingOn(Distributions.uniform(first + 1, first + 1 + delay));
  }

  /** Returns ⌊b ln 2s⌋ + ⌈b⌉ + s, which no threshold that it draws exceeds, nor its loss. */
  public long cap(Rental rental) {
    long delay = rental.delay();
    long waiting = Logarithm.floorOfProduct(rental.exactBuyCost(), 2 * delay);
    return waiting + rental.breakEvenDay() + delay;
  }
}
