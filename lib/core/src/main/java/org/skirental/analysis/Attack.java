package org.skirental.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/**
 * A solved {@link Knapsack}, which can be turned into the truth it describes.
 *
 * @param price the dual price of distance
 * @param taken the steps taken whole, each atom's in order
 * @param partial the step on which the distance ran out
 * @param left the distance left after {@code taken}, in whole weights
 */
record Attack(
    Knapsack knapsack,
    BigFraction value,
    BigFraction price,
    List<Step> taken,
    Optional<Step> partial,
    BigFraction left) {
  /**
   * Mass that should go infinitely far goes this many times further than it needs to pass the
   * rival.
   */
  private static final long FAR = 1_000_000_000;

  long rival() {
    return knapsack.rival;
  }

  WorstCase witness() {
    return new WorstCase(value, truth(), isAttained());
  }

  /** Distance spent outwards gains in full only on mass that is already past the rival. */
  boolean isAttained() {
    return !goesOutwards() || positions()[lastAtom()] > rival();
  }

  Distribution truth() {
    Arena arena = knapsack.arena;
    int size = arena.days.length;
    long[] days = Arrays.copyOf(positions(), size + 1);
    BigFraction[] weights = new BigFraction[size + 1];
    Arrays.setAll(weights, i -> i < size ? BigFraction.of(arena.weights[i]) : BigFraction.ZERO);
    days[size] = 1;
    // The rest of the distance splits one atom.
    partial
        .or(() -> goesOutwards() ? Optional.of(outwards(days[lastAtom()])) : Optional.empty())
        .ifPresent(
            step -> {
              days[size] = step.to();
              weights[size] = left.divide(step.distance());
              weights[step.atom()] = weights[step.atom()].subtract(weights[size]);
            });
    return Distribution.ofFractions(days, weights);
  }

  private boolean goesOutwards() {
    return knapsack.threshold == Knapsack.NEVER && partial.isEmpty() && !left.isZero();
  }

  private long[] positions() {
    long[] days = knapsack.arena.days.clone();
    taken.forEach(step -> days[step.atom()] = step.to());
    return days;
  }

  /** Nearer atoms go down to the rival first, so the last atom stays the outermost. */
  private int lastAtom() {
    return knapsack.arena.days.length - 1;
  }

  private Step outwards(long start) {
    Arena arena = knapsack.arena;
    BigFraction room = BigFraction.of(Distribution.MAX_DAY - start);
    BigFraction needed = left.divide(arena.weights[lastAtom()]);
    if (needed.compareTo(room) > 0) {
      throw new IllegalArgumentException(
          "the radius is too large: the worst truth would lie past day 10^18");
    }
    BigFraction far = Exact.min(room, arena.rental.exactBuyCost().multiply(FAR));
    long distance = Exact.ceiling(start > rival() ? needed : Exact.max(needed, far));
    return new Step(lastAtom(), start + distance, distance, distance, BigFraction.ZERO, 1);
  }
}
