package org.skirental.algorithm;

import org.skirental.distribution.Distribution;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * Chooses a policy from a prediction, without knowing how good the prediction is.
 *
 * <pre>{@code
 * Algorithm median = (rental, prediction) -> Policy.rentFor(prediction.quantile(0.5));
 * }</pre>
 *
 * @see Algorithms
 */
@FunctionalInterface
public interface Algorithm {
  /** Returns the policy to follow, given the prediction p̂. */
  Policy decide(Rental rental, Distribution prediction);
}
