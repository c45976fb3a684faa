package org.skirental.rental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertAccurate;
import static org.skirental.Samples.assertRefused;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.Naive;
import org.skirental.distribution.Distributions;

class PolicyTest {
  private static final Policy NEVER = Policy.neverBuy();

  @Test
  void aMixtureCostsTheAverageOfItsParts() {
    Policy inner = RandomizedPolicy.mixture(List.of(Policy.rentFor(2), NEVER), List.of(1, 2));
    Policy outer =
        RandomizedPolicy.mixture(
            List.of(inner, Policy.rentFor(0), Policy.rentFor(7), Policy.rentFor(9)),
            List.of(3, 2, 5, 0));
    for (Naive naive : Naive.instances(50)) {
      BigFraction expected =
          naive
              .cost(2)
              .add(naive.cost(Naive.NEVER).multiply(2))
              .add(naive.cost(0).multiply(2))
              .add(naive.cost(7).multiply(5))
              .divide(10);
      assertThat(naive.rental().exactCost(outer, naive.distribution())).isEqualTo(expected);
      assertAccurate(naive.rental().cost(outer, naive.distribution()), expected);
    }
  }

  @Test
  void aMixtureOfOnePolicyIsThatPolicy() {
    assertThat(RandomizedPolicy.mixture(List.of(NEVER, Policy.rentFor(3)), List.of(0, 5)))
        .isEqualTo(Policy.rentFor(3));
    assertThat(RandomizedPolicy.mixture(List.of(NEVER, NEVER), List.of(1, 5))).isEqualTo(NEVER);
  }

  @Test
  void randomizedPoliciesAreValues() {
    Policy coin = RandomizedPolicy.buyingOn(Distributions.uniform(1, 2));
    Policy same =
        RandomizedPolicy.mixture(List.of(Policy.rentFor(0), Policy.buyOnDay(2)), List.of(1, 1));
    Policy unsure = RandomizedPolicy.mixture(List.of(coin, NEVER), List.of(1, 3));
    assertThat(coin)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(unsure)
        .isNotEqualTo(RandomizedPolicy.buyingOn(Distributions.point(1)));
    assertThat(coin.hashCode()).isNotEqualTo(unsure.hashCode());
    assertThat(coin).hasToString("buy on a random day ({1: 1/2, 2: 1/2})");
    assertThat(unsure.toString()).endsWith("with probability 0.25, else never");
  }

  @Test
  void deterministicPoliciesAreOrderedByWhenTheyBuy() {
    assertThat(
            Stream.<DeterministicPolicy>of(
                    Policy.neverBuy(), Policy.rentFor(5), Policy.buyOnDay(1), Policy.rentFor(1))
                .sorted()
                .map(Object::toString))
        .containsExactly(
            "buy at once", "rent 1 day, then buy", "rent 5 days, then buy", "never buy");
    assertThat(
            List.of(
                Policy.rentFor(5).buysWithin(5),
                Policy.rentFor(5).buysWithin(6),
                Policy.neverBuy().buysWithin(6)))
        .containsExactly(false, true, false);
  }

  @Test
  void neverIsLaterThanAnyThresholdAndCannotBeDelayed() {
    Threshold five = Policy.rentFor(5);
    assertThat(
            Stream.of(Policy.rentFor(4), Policy.rentFor(6), Policy.neverBuy()).map(five::orEarlier))
        .containsExactly(Policy.rentFor(4), five, five);
    assertThat(Policy.neverBuy().delayedBy(3)).isEqualTo(NEVER);
  }

  @Test
  void nothingOverflows() {
    assertThat(Policy.rentFor(5).delayedBy(-5)).isEqualTo(Policy.rentFor(0));
    assertThat(Policy.rentFor(5).delayedBy(Threshold.MAX_DAYS - 5).days())
        .isEqualTo(Threshold.MAX_DAYS);
    assertRefused(() -> Policy.rentFor(5).delayedBy(Threshold.MAX_DAYS - 4), "delay");
    assertRefused(() -> Policy.rentFor(5).delayedBy(Long.MAX_VALUE), "" + Long.MAX_VALUE);
    assertRefused(() -> Policy.rentFor(5).delayedBy(-6), "-6");
    assertRefused(() -> Policy.rentFor(-1), "-1");
    assertRefused(() -> Policy.buyOnDay(0), "day of buying", "0");
    assertRefused(() -> RandomizedPolicy.mixture(List.of(NEVER), List.of(0)), "[0]");
    assertRefused(
        () -> RandomizedPolicy.mixture(List.of(NEVER), List.of(1, 1)), "1 policies", "2 weights");
  }
}
