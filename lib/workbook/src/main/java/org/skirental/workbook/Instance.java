package org.skirental.workbook;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.SharpBounds;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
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

  /** Runs a check on K̂ if it is finite. Otherwise the case is not counted. */
  public Outcome ifOptimumBuys(Function<Long, Outcome> check) {
    OptionalLong days = optimum().rentDays();
    return Outcome.given(days.isPresent(), () -> check.apply(days.getAsLong()));
  }

  /** Returns b, exactly. */
  public BigFraction buyCost() {
    return rental.exactBuyCost();
  }

  /** Returns the prediction's tail Q̂ after a day, exactly. */
  public BigFraction tail(long day) {
    return prediction.exactTail(day);
  }

  /** Returns Algorithm 1's K̂, U and K*. */
  public MainAlgorithm.Decision working() {
    return Algorithms.main().explain(rental, prediction);
  }

  /** Returns an algorithm's policy for this prediction. */
  public DeterministicPolicy decide(DeterministicAlgorithm algorithm) {
    return algorithm.decide(rental, prediction);
  }

  /** Returns what an algorithm loses on a truth, exactly, having been given this prediction. */
  public BigFraction loss(Algorithm algorithm, Distribution truth) {
    return rental.exactLoss(algorithm.decide(rental, prediction), truth);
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
    return adversary().worstCase(decide(algorithm), radius);
  }

  /**
   * Returns, for each line of the {@link SharpBounds}, the truth that comes closest to crossing it.
   * If an algorithm obeys a line on that truth, it does on all truths. Past b = 120 there are more
   * than eleven lines, and eleven are taken, evenly spaced from the first to the last.
   */
  public List<Distribution> hardestTruths(DeterministicAlgorithm algorithm) {
    return hardestTruths(decide(algorithm), 11);
  }

  List<Distribution> hardestTruths(Policy policy, int lines) {
    Adversary adversary = adversary();
    List<Long> windows = Series.spread(0, rental.delay(), lines);
    IntFunction<Distribution> against =
        line ->
            adversary
                .worstAgainstSlope(policy, SharpBounds.slope(rental, windows.get(line)))
                .truth();
    int last = windows.size() - 1;
    return between(0, against.apply(0), last, against.apply(last), against).distinct().toList();
  }

  /** A truth that is the worst at two slopes is the worst at all between them. */
  private static Stream<Distribution> between(
      int low, Distribution first, int high, Distribution last, IntFunction<Distribution> against) {
    if (high - low <= 1 || first.equals(last)) {
      return Stream.of(first, last);
    }
    int middle = (low + high) / 2;
    Distribution truth = against.apply(middle);
    return Stream.concat(
        between(low, first, middle, truth, against), between(middle, truth, high, last, against));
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
