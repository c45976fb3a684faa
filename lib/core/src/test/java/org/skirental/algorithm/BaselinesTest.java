package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Samples;
import org.skirental.analysis.Frontier;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

class BaselinesTest {
  private static final Distribution ANY = Distributions.point(1);

  @Test
  void karlinHasOneRatioOnEveryStay() {
    Policy policy = Algorithms.karlin().decide(HUNDRED, ANY);
    for (long stay = 1; stay <= 250; stay++) {
      assertThat(HUNDRED.ratio(policy, Distributions.point(stay)))
          .isCloseTo(1 / (1 - Math.pow(0.99, 100)), within(1e-12));
    }
    assertThat(HUNDRED.worstCaseRatio(policy)).isCloseTo(1.5773675, within(1e-7));
  }

  @Test
  void breakEvenAndTrust() {
    assertThat(Algorithms.breakEven().decide(HUNDRED, ANY)).isEqualTo(Policy.rentFor(99));
    assertThat(Algorithms.breakEven().decide(Rental.withBuyCost(7.5), ANY))
        .isEqualTo(Policy.rentFor(7));
    assertThat(Algorithms.trust().decide(HUNDRED, Samples.of("2:1 200:1")))
        .isEqualTo(Policy.rentFor(2));
  }

  @Test
  void theMeanRuleBuysOnATie() {
    assertThat(Algorithms.meanRule().decide(HUNDRED, Samples.of("10:0.1 110:0.9")))
        .isEqualTo(Policy.rentFor(0));
    assertThat(Algorithms.meanRule().decide(HUNDRED, Samples.of("99:1e-40 100:1")))
        .isEqualTo(Policy.neverBuy());
  }

  @ParameterizedTest
  @CsvSource({
    "MEAN, 50:1 150:1, 0", "MEAN, 50:1 149:1, never",
    "MEDIAN, 1:1 100:2, 0", "MEDIAN, 99:1 900:1, never",
    "MODE, 1:2 2:2 100:3, 0", "MODE, 99:3 100:2 200:2, never",
    "SAMPLE, 100:1, 0", "SAMPLE, 99:1, never"
  })
  void eachEstimateFeedsTheSimpleRule(PointEstimate estimate, String prediction, String policy) {
    assertThat(Algorithms.purohitSimple(estimate).decide(HUNDRED, Samples.of(prediction)))
        .isEqualTo(Samples.policy(policy));
  }

  @Test
  void aSampleMixesBothBranches() {
    Policy policy =
        Algorithms.purohitDeterministic(PointEstimate.SAMPLE, 0.14)
            .decide(HUNDRED, Samples.of("99:1 100:3"));
    assertThat(policy).isEqualTo(RandomizedPolicy.buyingOn(Samples.of("14:3 715:1")));
  }

  @ParameterizedTest
  @CsvSource({"1..100, 1.1782, 1.1318", "30:0.7 120:0.3, 1.2448, 1.0414"})
  void referenceRatiosOfRandomizedPolicies(String prediction, double purohit, double best) {
    Rental rental = Rental.withBuyCost(50);
    Distribution p = Samples.of(prediction);
    assertThat(
            rental.ratio(
                Algorithms.purohitRandomized(PointEstimate.MEDIAN, 0.93629).decide(rental, p), p))
        .isCloseTo(purohit, within(5e-5));
    assertThat(rental.ratio(Frontier.of(rental, p).bestWithinRatio(1.7), p))
        .isCloseTo(best, within(5e-5));
  }

  @Test
  void errorsCarryTheValue() {
    assertRefused(() -> Algorithms.robust(1.5), "λ", "1.5");
    assertRefused(() -> Algorithms.purohitDeterministic(PointEstimate.MEAN, 0), "λ", "0");
    assertRefused(
        () -> Algorithms.purohitDeterministic(PointEstimate.MEAN, 1e-30).decide(HUNDRED, ANY),
        "1.0E-30");
    assertRefused(
        () -> Algorithms.purohitRandomized(PointEstimate.MEAN, 0.009).decide(HUNDRED, ANY),
        "0.009");
    assertThat(
            Algorithms.purohitRandomized(PointEstimate.MEAN, 0.01)
                .decide(HUNDRED, Distributions.point(500)))
        .isEqualTo(RandomizedPolicy.buyingOn(ANY));
    assertRefused(() -> Algorithms.karlin().decide(Rental.withBuyCost(1e9), ANY), "1000000000");
  }
}
