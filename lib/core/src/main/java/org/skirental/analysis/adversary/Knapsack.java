package org.skirental.analysis.adversary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.internal.Limit;
import org.skirental.distribution.Distribution;

/**
 * The attack on A_K in favour of one rival A_L.
 *
 * <p>The regret f_K − f_L jumps up where K buys and just before L does, and elsewhere changes by at
 * most 1 a day. So an atom gains only by moving to day K + 1 or down to day L. The upper concave
 * hull of those moves gives it at most two steps. Never buying has no day K + 1; in its place, any
 * distance can be spent at slope 1 by carrying mass outwards.
 */
final class Knapsack implements RivalProblem {
  /** The threshold that stands for never buying. No day is after it. */
  static final long NEVER = Long.MAX_VALUE;

  private final AttackContext context;
  private final long threshold;
  private final long rival;

  private final BigFraction predictedRegret;
  private final List<Step> steps;

  /** Where the rival stops paying rent. This is L, except in a bound on a range of rivals. */
  private final long rentCap;

  /**
   * With {@code rentCap} below {@code rival}, the rival is at least as cheap as every threshold
   * between them.
   */
  Knapsack(
      AttackContext context, long threshold, BigFraction predictedCost, long rentCap, long rival) {
    this.rentCap = rentCap;
    Limit.stopIfInterrupted();
    this.context = context;
    this.threshold = threshold;
    this.rival = rival;
    predictedRegret = predictedCost.subtract(context.cheapestBetween(rentCap, rival));
    steps = new ArrayList<>(context.days.length);
    for (int atom = 0; atom < context.days.length; atom++) {
      addHull(atom);
    }
  }

  /** Spends a distance on the steepest steps. The slope at which it runs out is the dual price. */
  @Override
  public Attack spend(BigFraction radius) {
    BigFraction budget = radius.multiply(context.total);
    BigInteger wholeBudget = budget.getNumerator().divide(budget.getDenominator());
    var queue = new PriorityQueue<>(steps);
    List<Step> taken = new ArrayList<>();
    BigInteger spent = BigInteger.ZERO;
    while (!queue.isEmpty()) {
      Step step = queue.peek();
      BigInteger next = spent.add(weighted(step, step.distance()));
      if (next.compareTo(wholeBudget) > 0) {
        break;
      }
      spent = next;
      taken.add(queue.remove());
    }
    Optional<Step> partial = Optional.ofNullable(queue.peek());
    BigFraction price =
        partial
            .map(Step::exactSlope)
            .orElse(threshold == NEVER ? BigFraction.ONE : BigFraction.ZERO);
    BigFraction left = budget.subtract(spent);
    BigFraction value =
        predictedRegret.add(gain(taken).add(price.multiply(left)).divide(context.total));
    return attack(value, price, taken, partial, left);
  }

  /** Takes every step that gains more than {@code price} a day. The value is regret − price·η. */
  @Override
  public Attack buyAt(BigFraction price) {
    double rounded = price.doubleValue();
    List<Step> taken = new ArrayList<>();
    BigInteger spent = BigInteger.ZERO;
    for (Step step : steps) {
      boolean clear = Math.abs(step.slope() - rounded) > 1e-14 * rounded;
      if (clear ? step.slope() > rounded : step.exactSlope().compareTo(price) > 0) {
        taken.add(step);
        spent = spent.add(weighted(step, step.distance()));
      }
    }
    BigFraction value =
        predictedRegret.add(gain(taken).subtract(price.multiply(spent)).divide(context.total));
    return attack(value, price, taken, Optional.empty(), BigFraction.ZERO);
  }

  /**
   * Takes some steps whole, each atom's in order. The distance that is {@code left}, in whole
   * weights, splits the atom of the {@code partial} step, or else goes outwards.
   */
  private Attack attack(
      BigFraction value,
      BigFraction price,
      List<Step> taken,
      Optional<Step> partial,
      BigFraction left) {
    long[] under = context.days.clone();
    taken.forEach(step -> under[step.atom()] = step.to());
    long[] over = under.clone();
    partial.ifPresent(step -> over[step.atom()] = step.to());
    BigFraction share =
        partial.map(step -> left.divide(weighted(step, step.distance()))).orElse(BigFraction.ZERO);
    BigFraction outwards = threshold == NEVER && partial.isEmpty() ? left : BigFraction.ZERO;
    // Distance spent outwards gains in full only on mass that is already past the rival.
    boolean isAttained = outwards.isZero() || under[under.length - 1] > rival;
    Supplier<Distribution> truth = () -> context.truth(under, over, share, outwards, isAttained);
    return new Attack(this, rival, value, price, isAttained, truth);
  }

  private BigFraction gain(List<Step> taken) {
    BigInteger whole = BigInteger.ZERO;
    BigInteger withExtra = BigInteger.ZERO;
    for (Step step : taken) {
      whole = whole.add(weighted(step, step.gain()));
      if (!step.extra().isZero()) {
        withExtra = withExtra.add(context.weights[step.atom()]);
      }
    }
    return context.fractionalBuyCost.multiply(withExtra).add(whole);
  }

  private BigInteger weighted(Step step, long amount) {
    return context.weights[step.atom()].multiply(BigInteger.valueOf(amount));
  }

  private void addHull(int atom) {
    Step toRival = rival >= 1 ? move(atom, rival) : null;
    if (threshold == NEVER) {
      if (toRival != null && toRival.compareSlope(step(atom, rival, 1, 1, false)) > 0) {
        steps.add(toRival);
      }
      return;
    }
    Step cliff = move(atom, threshold + 1);
    if (toRival == null || cliff == null) {
      if (toRival != null || cliff != null) {
        steps.add(toRival != null ? toRival : cliff);
      }
      return;
    }
    boolean rivalIsNearer = toRival.distance() < cliff.distance();
    Step near = rivalIsNearer ? toRival : cliff;
    Step far = rivalIsNearer ? cliff : toRival;
    if (near.compareSlope(far) <= 0) {
      steps.add(far);
      return;
    }
    steps.add(near);
    // Both destinations have the same fractional part, so the step between them has none.
    if (far.gain() > near.gain()) {
      steps.add(
          step(atom, far.to(), far.distance() - near.distance(), far.gain() - near.gain(), false));
    }
  }

  /** Returns the direct move of an atom, or null if it gains nothing. */
  private Step move(int atom, long to) {
    long from = context.days[atom];
    int purchases = purchases(to) - purchases(from);
    long gain = rent(to) - rent(from) + purchases * context.wholeBuyCost;
    boolean withExtra = purchases == 1 && !context.fractionalBuyCost.isZero();
    return gain > 0 || (gain == 0 && withExtra)
        ? step(atom, to, Math.abs(to - from), gain, withExtra)
        : null;
  }

  private Step step(int atom, long to, long distance, long gain, boolean withExtra) {
    double slope = ((double) gain + (withExtra ? context.roundedFraction : 0)) / (double) distance;
    return new Step(
        atom, to, distance, gain, withExtra ? context.fractionalBuyCost : BigFraction.ZERO, slope);
  }

  // The regret on a stay is rent(stay) + b·purchases(stay).

  private long rent(long stay) {
    return Math.min(stay, threshold) - Math.min(stay, rentCap);
  }

  private int purchases(long stay) {
    return (stay > threshold ? 1 : 0) - (stay > rival ? 1 : 0);
  }
}
