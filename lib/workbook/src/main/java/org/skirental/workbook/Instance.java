package org.skirental.workbook;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * A buy cost and a prediction: one case for a claim.
 *
 * @see Instances
 */
public record Instance(Rental rental, String name, Distribution prediction) {
  /** The values of {@link #optimumKind}. */
  public static final List<String> OPTIMUM_KINDS = List.of("K̂ zero", "K̂ finite", "K̂ infinite");

  /** Returns the prediction's optimal policy, A_K̂. */
  public DeterministicPolicy optimum() {
    return rental.optimum(prediction);
  }

  /** Says whether K̂ is zero, positive and finite, or infinite. */
  public String optimumKind() {
    return OPTIMUM_KINDS.get(
        optimum() instanceof Threshold threshold ? Long.signum(threshold.days()) : 2);
  }

  /** Returns the adversary against this prediction. */
  public Adversary adversary() {
    return Adversary.against(rental, prediction);
  }

  /** Returns an algorithm's worst case over all truths within {@code radius} of the prediction. */
  public WorstCase worstCase(DeterministicAlgorithm algorithm, Number radius) {
    return adversary().worstCase(algorithm.decide(rental, prediction), radius);
  }

  /** Returns the earth mover's distance from the prediction to a truth. */
  public BigFraction distanceTo(Distribution truth) {
    return EarthMover.exactDistance(prediction, truth);
  }

  @Override
  public String toString() {
    return rental + ", p̂ = " + name;
  }
}
