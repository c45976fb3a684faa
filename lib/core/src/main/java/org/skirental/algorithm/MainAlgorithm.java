package org.skirental.algorithm;

import static org.skirental.number.Exact.fraction;

import java.util.OptionalLong;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Algorithm 1 of the paper: rent for K* = min(K̂ + s, U + s) days, where s = ⌊√b⌋.
 *
 * <p>The delay s keeps a small error in the prediction from costing a whole b (Theorem 9). The
 * truncation U keeps a long tail from running up rent without limit (Theorem 12). Time is linear in
 * the number of atoms.
 */
public final class MainAlgorithm implements DeterministicAlgorithm {
  /**
   * The algorithm's working.
   *
   * @param predictedOptimum A_K̂, the best policy for the prediction
   * @param truncation U, the first day after which at most 1/s of the prediction remains
   * @param policy A_K*, the policy to follow
   */
  public record Decision(DeterministicPolicy predictedOptimum, long truncation, Threshold policy) {
    /** Tells whether U came before K̂, so that the truncation changed the result. */
    public boolean isTruncated() {
      return Policy.rentFor(truncation).compareTo(predictedOptimum) < 0;
    }

    @Override
    public String toString() {
      OptionalLong optimum = predictedOptimum.rentDays();
      return "K̂ = "
          + (optimum.isPresent() ? optimum.getAsLong() : "∞")
          + ", U = "
          + truncation
          + ", K* = "
          + policy.days()
          + ": "
          + policy;
    }
  }

  MainAlgorithm() {}

  /** Runs the algorithm and returns K̂, U and K*. */
  public Decision explain(Rental rental, Distribution prediction) {
    long delay = rental.delay();
    DeterministicPolicy optimum = rental.optimum(prediction);
    long truncation = prediction.firstDayWithTailAtMost(fraction(1, delay));
    Threshold policy = Policy.rentFor(truncation).orEarlier(optimum).delayedBy(delay);
    return new Decision(optimum, truncation, policy);
  }

  @Override
  public Threshold decide(Rental rental, Distribution prediction) {
    return explain(rental, prediction).policy();
  }

  /**
   * Returns R = ⌊b ln s⌋ + ⌈b⌉ + s, which K* never exceeds. This explicit form of Theorem 12 is
   * ours.
   */
  public long cap(Rental rental) {
    long delay = rental.delay();
    return Logarithm.floorOfProduct(rental.exactBuyCost(), delay) + rental.breakEvenDay() + delay;
  }
}
