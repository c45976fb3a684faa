package org.skirental.rental;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;

/** A deterministic policy drawn at random, independently of the duration. Immutable. */
public final class RandomizedPolicy implements Policy {
  private final Distribution buyDay;
  private final BigFraction buyProbability;

  private RandomizedPolicy(Distribution buyDay, BigFraction buyProbability) {
    this.buyDay = buyDay;
    this.buyProbability = buyProbability;
  }

  /** Returns the policy that buys on a day drawn from {@code buyDay}. Day 1 is buying at once. */
  public static RandomizedPolicy buyingOn(Distribution buyDay) {
    return new RandomizedPolicy(Objects.requireNonNull(buyDay), BigFraction.ONE);
  }

  /**
   * Returns the policy that follows one of {@code policies}, drawn in proportion to {@code
   * weights}. If only one has positive weight, that is the result.
   */
  public static Policy mixture(List<? extends Policy> policies, List<? extends Number> weights) {
    if (policies.size() != weights.size()) {
      throw new IllegalArgumentException(
          "each policy needs one weight, but there are "
              + policies.size()
              + " policies and "
              + weights.size()
              + " weights");
    }
    List<Policy> drawn = new ArrayList<>();
    List<Distribution> buyDays = new ArrayList<>();
    List<BigFraction> buyWeights = new ArrayList<>();
    BigFraction total = BigFraction.ZERO;
    for (int i = 0; i < policies.size(); i++) {
      BigFraction weight = Exact.nonNegative("the weight of policy " + i, weights.get(i));
      if (weight.isZero()) {
        continue;
      }
      total = total.add(weight);
      drawn.add(policies.get(i));
      if (policies.get(i) instanceof Threshold threshold) {
        buyDays.add(Distributions.point(threshold.days() + 1));
        buyWeights.add(weight);
      } else if (policies.get(i) instanceof RandomizedPolicy randomized) {
        buyDays.add(randomized.buyDay);
        buyWeights.add(weight.multiply(randomized.buyProbability));
      }
    }
    if (drawn.isEmpty()) {
      throw new IllegalArgumentException("some policy needs a positive weight, but got " + weights);
    }
    if (drawn.size() == 1 || buyDays.isEmpty()) {
      return drawn.get(0);
    }
    BigFraction buying = buyWeights.stream().reduce(BigFraction.ZERO, BigFraction::add);
    return new RandomizedPolicy(Distributions.mixture(buyDays, buyWeights), buying.divide(total));
  }

  /** Returns the distribution of the day of buying, given that a threshold is drawn. */
  public Distribution buyDay() {
    return buyDay;
  }

  /** Returns the probability of drawing a threshold. The rest is never buying. */
  public BigFraction buyProbability() {
    return buyProbability;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RandomizedPolicy that
        && buyProbability.equals(that.buyProbability)
        && buyDay.equals(that.buyDay);
  }

  @Override
  public int hashCode() {
    return Objects.hash(buyDay, buyProbability);
  }

  @Override
  public String toString() {
    String buying = "buy on a random day (" + buyDay + ")";
    return buyProbability.isOne()
        ? buying
        : buying + " with probability " + Exact.format(buyProbability, 5) + ", else never";
  }
}
