package org.skirental.rental;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/**
 * The ski rental problem: renting costs 1 a day, and buying costs b once.
 *
 * <p>A stay of t days costs A_K the amount f_K(t), which is t if t ≤ K and K + b otherwise. Loss is
 * measured against the best policy for the true distribution, as in Section 2.1 of Cui and Dinitz,
 * <i>Ski Rental with Distributional Predictions of Unknown Quality</i>.
 *
 * <p>{@link #optimum} is exact, ties included. Costs are good to 1e-12 relative, and a loss to
 * 1e-12 of the cost. Time is linear in the number of atoms, whatever b is.
 *
 * <pre>{@code
 * var rental = Rental.withBuyCost(100);
 * rental.optimum(Distribution.of(Map.of(2, 0.5, 200, 0.5)));  // rent 2 days, then buy
 * }</pre>
 */
public final class Rental {
  /** The largest buy cost. */
  public static final long MAX_BUY_COST = 1_000_000_000_000_000L;

  private final BigFraction exactBuyCost;
  private final double buyCost;

  private Rental(BigFraction buyCost) {
    this.exactBuyCost = buyCost;
    this.buyCost = buyCost.doubleValue();
  }

  /** Returns the problem with the given b, which is above 1 and need not be whole. */
  public static Rental withBuyCost(Number buyCost) {
    BigFraction exact = Exact.nonNegative("the buy cost", buyCost);
    if (exact.compareTo(BigFraction.ONE) <= 0
        || exact.compareTo(BigFraction.of(MAX_BUY_COST)) > 0) {
      throw new IllegalArgumentException(
          "the buy cost must be above 1 and at most 10^15, but is " + buyCost);
    }
    return new Rental(exact);
  }

  /** Returns b. */
  public double buyCost() {
    return buyCost;
  }

  /** Returns b exactly. */
  public BigFraction exactBuyCost() {
    return exactBuyCost;
  }

  /**
   * Returns s = ⌊√b⌋, which stands for the paper's √b both as a delay and in the tail level 1/s.
   */
  public long delay() {
    return BigInteger.valueOf(Exact.floor(exactBuyCost)).sqrt().longValue();
  }

  /** Returns ⌈b⌉, the first day by which renting has cost as much as buying. */
  public long breakEvenDay() {
    return Exact.ceiling(exactBuyCost);
  }

  /** Returns the expected cost of a policy. */
  public double cost(Policy policy, Distribution truth) {
    if (policy instanceof DeterministicPolicy deterministic) {
      long days = deterministic.rentDays().orElse(truth.lastDay());
      return truth.meanCappedAt(days) + buyCost * truth.tail(days);
    }
    return costCurve(truth).average((RandomizedPolicy) policy);
  }

  /** Returns the expected cost of a policy exactly. */
  public BigFraction exactCost(Policy policy, Distribution truth) {
    if (policy instanceof DeterministicPolicy deterministic) {
      long days = deterministic.rentDays().orElse(truth.lastDay());
      return truth.exactMeanCappedAt(days).add(exactBuyCost.multiply(truth.exactTail(days)));
    }
    return costCurve(truth).exactAverage((RandomizedPolicy) policy);
  }

  /** Returns the expected cost of every threshold. */
  public CostCurve costCurve(Distribution truth) {
    return new CostCurve(this, truth);
  }

  /**
   * Returns the earliest cheapest threshold, the paper's K̂ when applied to a prediction. If that
   * is the last day of the support, the result is never buying.
   */
  public DeterministicPolicy optimum(Distribution truth) {
    long days = OptimalThreshold.of(this, truth.atoms());
    return days == truth.lastDay() ? Policy.neverBuy() : Policy.rentFor(days);
  }

  /** Returns OPT, the expected cost of the best policy. */
  public double optimalCost(Distribution truth) {
    return cost(optimum(truth), truth);
  }

  /** Returns OPT exactly. */
  public BigFraction exactOptimalCost(Distribution truth) {
    return exactCost(optimum(truth), truth);
  }

  /** Returns E[min(T, b)], the cost to someone who learns the duration before deciding. */
  public double hindsightCost(Distribution truth) {
    long whole = Exact.floor(exactBuyCost);
    return truth.meanCappedAt(whole)
        + exactBuyCost.subtract(whole).doubleValue() * truth.tail(whole);
  }

  /** Returns E[min(T, b)] exactly. */
  public BigFraction exactHindsightCost(Distribution truth) {
    long whole = Exact.floor(exactBuyCost);
    return truth
        .exactMeanCappedAt(whole)
        .add(exactBuyCost.subtract(whole).multiply(truth.exactTail(whole)));
  }

  /** Returns the additive loss, cost − OPT. */
  public double loss(Policy policy, Distribution truth) {
    return Math.max(0, cost(policy, truth) - optimalCost(truth));
  }

  /** Returns the additive loss exactly. */
  public BigFraction exactLoss(Policy policy, Distribution truth) {
    return exactCost(policy, truth).subtract(exactOptimalCost(truth));
  }

  /** Returns cost / OPT. */
  public double ratio(Policy policy, Distribution truth) {
    return Math.max(1, cost(policy, truth) / optimalCost(truth));
  }

  /** Returns cost / OPT exactly. */
  public BigFraction exactRatio(Policy policy, Distribution truth) {
    return exactCost(policy, truth).divide(exactOptimalCost(truth));
  }

  /**
   * Returns the worst loss over all truths: max(K, b − 1) for a threshold, and infinity for a
   * policy that may never buy.
   */
  public double worstCaseLoss(Policy policy) {
    return WorstStay.byLoss(this, policy).map(WorstStay::score).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the worst ratio over all truths, the competitive ratio. It may be infinite. */
  public double worstCaseRatio(Policy policy) {
    return WorstStay.byRatio(this, policy).map(WorstStay::score).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns a duration that attains {@link #worstCaseLoss}, or nothing if the loss is unbounded.
   */
  public OptionalLong worstDuration(Policy policy) {
    return WorstStay.byLoss(this, policy).stream().mapToLong(WorstStay::duration).findFirst();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rental that && exactBuyCost.equals(that.exactBuyCost);
  }

  @Override
  public int hashCode() {
    return exactBuyCost.hashCode();
  }

  @Override
  public String toString() {
    return "b = " + Exact.decimal(buyCost).stripTrailingZeros().toPlainString();
  }
}
