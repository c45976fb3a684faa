package org.skirental.analysis;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * What an algorithm does on one prediction, and how badly that can go.
 *
 * @param policy its decision
 * @param consistency its loss if the prediction is right
 * @param robustness its worst loss over all truths, which may be infinite
 * @param worstTruth a truth that attains {@code robustness}, if that is finite
 * @param nearby its worst case within the radius. This is empty for a randomized policy that is
 *     past {@link Adversary#MAX_MIXTURE_SIZE}.
 */
public record Audit(
    Policy policy,
    double consistency,
    double robustness,
    Optional<Distribution> worstTruth,
    Optional<WorstCase> nearby) {
  /**
   * Runs an algorithm on a prediction, and attacks the result within {@code radius} and without
   * limit.
   */
  public static Audit of(
      Algorithm algorithm, Rental rental, Distribution prediction, Number radius) {
    BigFraction reach = Exact.nonNegative("the radius", radius);
    Policy policy =
        Objects.requireNonNull(algorithm.decide(rental, prediction), "the algorithm returned null");
    return new Audit(
        policy,
        rental.exactLoss(policy, prediction).doubleValue(),
        rental.worstCaseLoss(policy),
        rental.worstDuration(policy).stream().mapToObj(Distributions::point).findFirst(),
        policy instanceof RandomizedPolicy mixture
                && Adversary.mixtureSize(mixture, prediction) > Adversary.MAX_MIXTURE_SIZE
            ? Optional.empty()
            : Optional.of(Adversary.against(rental, prediction).worstCase(policy, reach)));
  }

  @Override
  public String toString() {
    return String.format(
        "policy:        %s\nconsistency:   loss %s if the prediction is right\nrobustness:    %s\nwithin radius: %s",
        policy,
        Exact.format(consistency, 6),
        worstTruth
            .map(truth -> "loss " + Exact.format(robustness, 6) + " on " + truth)
            .orElse("unbounded loss"),
        nearby.map(WorstCase::toString).orElse("not computed, for too many days and thresholds"));
  }
}
