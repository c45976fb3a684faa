package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.construction.LowerBounds;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class FrontierTest {
  @Test
  void theExactFloorIsTheValueOfYaosDistribution() {
    // Hazard 1/2 at b = 4 has c(L) = 2 + 2/2^L, and c(10) is the least. At a consistency of 1/2,
    // the tangent through L = 1 and L = 2 has a price of 2.
    var p = Distributions.fromTail(30, day -> Math.scalb(1.0, (int) -Math.min(day, 10)));
    var frontier = Frontier.of(Rental.withBuyCost(4), p);
    assertThat(frontier.exactRobustnessFloor(0.5))
        .isEqualTo(BigFraction.of(2).subtract(BigFraction.of(1, 256)));
    assertThat(frontier.exactRobustnessFloor(5)).isEqualTo(BigFraction.ZERO);
    for (Naive naive : Naive.instances(100)) {
      var any = Frontier.of(naive.rental(), naive.distribution());
      assertThat(any.exactRobustnessFloor(0.25).doubleValue())
          .isCloseTo(any.robustnessFloor(0.25), within(1e-9));
    }
  }

  @Test
  void theEarliestThresholdWithinALossIsExactOnTies() {
    Random random = new Random(12);
    for (Naive naive : Naive.instances(200)) {
      BigFraction optimum = naive.cost(naive.optimum());
      BigFraction tie = naive.cost(random.nextInt(12)).subtract(optimum);
      for (BigFraction allowed :
          List.of(tie, tie.multiply(BigFraction.ONE.subtract(fraction(1, 10).pow(30))))) {
        long expected =
            LongStream.iterate(0, k -> k + 1)
                .filter(k -> naive.cost(k).subtract(optimum).compareTo(allowed) <= 0)
                .findFirst()
                .orElseThrow();
        assertThat(Frontier.of(naive.rental(), naive.distribution()).earliestWithin(allowed).days())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void theFloorIsTheLpsValueOnTheorem6() {
    Distribution p = LowerBounds.theorem6(HUNDRED);
    Frontier frontier = Frontier.of(HUNDRED, p);
    assertThat(frontier.earliestWithin(10).days()).isEqualTo(78);
    assertThat(frontier.robustnessFloor(10)).isBetween(77.0, 78.0);
    assertThat(frontier.robustnessFloor(60)).isZero();
    assertThat(HUNDRED.loss(frontier.bestWithinLoss(frontier.robustnessFloor(2)), p))
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void theBestPolicyKeepsItsBudgetAndBeatsEveryThresholdThatDoes() {
    for (Naive naive : Naive.instances(100)) {
      Rental rental = naive.rental();
      Distribution p = naive.distribution();
      Frontier frontier = Frontier.of(rental, p);
      long budget = naive.ceilingOfB() + 2;
      Policy best = frontier.bestWithinLoss(budget);
      assertThat(rental.worstCaseLoss(best))
          .isLessThan((double) budget + 1e-6)
          .isGreaterThanOrEqualTo(frontier.robustnessFloor(rental.loss(best, p) + 1e-9) - 1e-6);
      for (long days = 0; days <= budget; days++) {
        assertThat(rental.cost(best, p)).isLessThan(naive.cost(days).doubleValue() + 1e-7);
      }
      assertThat(rental.worstCaseRatio(frontier.bestWithinRatio(2))).isLessThan(2 + 1e-6);
      assertThat(rental.loss(frontier.bestWithinLoss(1000), p)).isLessThan(1e-7);
    }
  }

  @Test
  void aFarThresholdGetsItsTinyShare() {
    Distribution p = Samples.of("10:1 1000000000000:1e-11");
    assertThat(HUNDRED.worstCaseLoss(Frontier.of(HUNDRED, p).bestWithinLoss(60)))
        .isLessThan(60.00001);
  }

  @Test
  void theTightestBudgetsAreTheClassicalOnes() {
    Frontier frontier = Frontier.of(HUNDRED, Distributions.uniform(1, 100));
    assertThat(HUNDRED.worstCaseLoss(frontier.bestWithinLoss(36.60324)))
        .isCloseTo(36.603234127, within(1e-5));
    assertRefused(() -> frontier.bestWithinLoss(36.6), "worst loss", "36.6");
    assertThat(HUNDRED.worstCaseRatio(frontier.bestWithinRatio(1.57737)))
        .isCloseTo(1.5773675, within(1e-5));
    assertRefused(() -> frontier.bestWithinRatio(1.577), "ratio", "1.577");
    assertRefused(() -> frontier.bestWithinLoss(0), "as low as 0");
    assertRefused(
        () -> Frontier.of(Rental.withBuyCost(1001), Distributions.point(1)).bestWithinLoss(900),
        "1001");
    assertRefused(
        () ->
            Frontier.of(Rental.withBuyCost(1000), Distributions.geometric(0.01, 5001))
                .bestWithinLoss(900),
        "5001");
  }
}
