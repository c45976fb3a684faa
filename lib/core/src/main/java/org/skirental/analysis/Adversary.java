package org.skirental.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Rental;

/**
 * The exact worst case of a deterministic policy over <i>all</i> truths near a prediction.
 *
 * <p>Loss is the largest regret against any rival threshold. Against one rival, the best use of a
 * distance η is a fractional knapsack over the prediction's atoms. Rivals are searched by branch
 * and bound, in exact arithmetic, so large days and a large b add only logarithmic work. With n
 * atoms, time is O(n² log n) at worst and usually far less. An interrupt stops the search with a
 * {@link CancellationException}. Safe to share between threads.
 *
 * <pre>{@code
 * var adversary = Adversary.against(Rental.withBuyCost(100), Distributions.point(30));
 * adversary.worstCase(Policy.rentFor(40), 1);  // loss 9 on {30: 10/11, 41: 1/11}
 * }</pre>
 */
public final class Adversary {
  /** The most atoms that a prediction may have. */
  public static final int MAX_ATOMS = 20_000;

  private final Arena arena;

  private Adversary(Arena arena) {
    this.arena = arena;
  }

  /** Returns the adversary that may move mass away from this prediction. */
  public static Adversary against(Rental rental, Distribution prediction) {
    Limit.check(
        "the number of distinct days for the adversary", prediction.atoms().size(), MAX_ATOMS);
    return new Adversary(new Arena(rental, prediction));
  }

  /** Returns the worst loss over all truths within earth mover's distance {@code radius}. */
  public WorstCase worstCase(DeterministicPolicy policy, Number radius) {
    return RivalSearch.within(arena, policy, Exact.nonNegative("the radius", radius)).witness();
  }

  /** Returns {@link #worstCase} at each radius: the curve of worst loss against η. */
  public List<WorstCase> curve(DeterministicPolicy policy, List<? extends Number> radii) {
    return radii.stream().map(radius -> worstCase(policy, radius)).toList();
  }

  /**
   * Returns the truth, at any distance η, that maximises loss − slope·η. A bound of the form a +
   * slope·η holds for all truths if it holds for this one. The slope must be at least 1.
   */
  public WorstCase worstAgainstSlope(DeterministicPolicy policy, Number slope) {
    BigFraction price = Exact.nonNegative("the slope", slope);
    if (price.compareTo(BigFraction.ONE) < 0) {
      throw new IllegalArgumentException("the slope must be at least 1, but is " + slope);
    }
    Distribution truth = RivalSearch.atPrice(arena, policy, price).truth();
    return new WorstCase(arena.rental.exactLoss(policy, truth), truth, true);
  }

  /**
   * Returns a deterministic policy whose worst loss at this radius is least: the best one can do
   * when η is known, as in the setting of Besbes, Ma and Mouchtaki. The prediction may have 2,000
   * atoms, and b and its last day may be 20,000.
   */
  public DeterministicPolicy bestResponse(Number radius) {
    return new KnownRadius(arena, Exact.nonNegative("the radius", radius)).best();
  }
}
