package org.skirental.analysis.adversary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;

/**
 * A solved {@link Knapsack}.
 *
 * @param price the dual price of distance
 * @param taken the steps taken whole, each atom's in order
 * @param partial the step on which the distance ran out
 * @param left the distance left after {@code taken}, in whole weights
 */
record Haul(
    Knapsack knapsack,
    BigFraction value,
    BigFraction price,
    List<Step> taken,
    Optional<Step> partial,
    BigFraction left)
    implements Attack {
  @Override
  public RivalProblem duel() {
    return knapsack;
  }

  @Override
  public long rival() {
    return knapsack.rival;
  }

  /** Distance spent outwards gains in full only on mass that is already past the rival. */
  @Override
  public boolean isAttained() {
    return !goesOutwards() || positions()[lastAtom()] > rival();
  }

  @Override
  public Distribution truth() {
    AttackContext arena = knapsack.arena;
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
    long distance = knapsack.arena.outwards(start, left, start > rival());
    return new Step(lastAtom(), start + distance, distance, distance, BigFraction.ZERO, 1);
  }
}
