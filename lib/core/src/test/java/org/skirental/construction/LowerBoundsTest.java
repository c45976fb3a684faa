package org.skirental.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Naive;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class LowerBoundsTest {
  @ParameterizedTest
  @CsvSource({
    "16, 23, 11, 15, 0.7085548, 1e-7",
    "100, 231, 114, 124, 3.6131222, 1e-7",
    "256, 710, 354, 370, 6.5406739, 1e-7"
  })
  void theorem6ReferenceValues(
      long b, long optimum, long truncation, long main, double loss, double tolerance) {
    Rental rental = Rental.withBuyCost(b);
    Distribution p = LowerBounds.theorem6(rental);
    var decision = Algorithms.main().explain(rental, p);
    assertThat(decision)
        .isEqualTo(
            new MainAlgorithm.Decision(Policy.rentFor(optimum), truncation, Policy.rentFor(main)));
    assertThat(rental.loss(decision.policy(), p)).isCloseTo(loss, within(tolerance));
    assertThat(p.lastDay()).isEqualTo(optimum + 3 * b);
  }

  @Test
  @Tag("slow")
  void theorem6WithTenMillionAtoms() {
    theorem6ReferenceValues(1_000_000, 6_907_756, 3_453_875, 3_454_875, 498.50019, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 3, 16, 30.5, 100})
  void theorem6AcceptsExactlyTheLastDaysAtWhichItsOptimumIsK(double b) {
    Rental rental = Rental.withBuyCost(b);
    long change = LowerBounds.theorem6Switch(rental);
    // In fractions: A_K is optimal if never buying costs at least as much from day K on.
    BigFraction slow = BigFraction.ONE.subtract(rental.exactBuyCost().multiply(2).reciprocal());
    int extra =
        IntStream.iterate(1, n -> n + 1)
            .filter(n -> slow.pow(n).compareTo(fraction(1, 2)) <= 0)
            .findFirst()
            .orElseThrow();
    assertThat(rental.optimum(LowerBounds.theorem6(rental, change + extra)))
        .isEqualTo(Policy.rentFor(change));
    assertRefused(
        () -> LowerBounds.theorem6(rental, change + extra - 1), "at least " + (change + extra));
  }

  @Test
  void everyAcceptedFamilyHasTheOptimaThatThePaperAsserts() {
    for (long b = 9; b <= 40; b++) {
      assertThat(optima(LowerBounds.theorem5(b))).containsExactly(Naive.NEVER, 1L);
      assertThat(optima(LowerBounds.theorem4(b - 6, 1e-9))).containsExactly(Naive.NEVER, 2L);
      assertThat(optima(LowerBounds.theorem4(b - 6, 0.08))).containsExactly(Naive.NEVER, 2L);
      List<Long> optima = optima(LowerBounds.theorem3(b, 0.5));
      assertThat(optima.subList(0, optima.size() - 1))
          .isEqualTo(LongStream.range(1, optima.size()).boxed().toList());
    }
  }

  @Test
  void thePredictionIsInTheMiddle() {
    assertThat(LowerBounds.theorem3(100, 1).radius()).isEqualTo(Exact.of(0.1201).multiply(6));
    assertThat(LowerBounds.theorem4(100, 0.0001).radius()).isEqualTo(Exact.of(0.0051));
    assertThat(LowerBounds.theorem5(100).radius()).isEqualTo(Exact.of(0.45));
    assertThat(LowerBounds.theorem3(10_000, 0.5).truths()).hasSize(1002);
    assertThat(LowerBounds.theorem5(100))
        .hasToString("b = 100, 2 truths around {1: 11/20, 10: 1/20, 109: 2/5}");
  }

  @Test
  void refusesParametersAtWhichTheProofDoesNotApply() {
    assertRefused(() -> LowerBounds.theorem3(100, 0), "ε above 0");
    assertRefused(() -> LowerBounds.theorem3(100, 1.1), "1.1");
    assertRefused(() -> LowerBounds.theorem3(4, 1), "b = 4");
    assertRefused(() -> LowerBounds.theorem3(99_999L * 99_999, 1), "100001");
    assertRefused(() -> LowerBounds.theorem3(1_000_000_000_000L, 1), "1000002");
    assertRefused(() -> LowerBounds.theorem4(100, 0), "δ = 0");
    assertRefused(() -> LowerBounds.theorem4(100, 0.245), "0.245");
    assertRefused(() -> LowerBounds.theorem5(8), "b = 8");
    assertRefused(() -> LowerBounds.theorem6(Rental.withBuyCost(2)), "b = 2");
    assertRefused(() -> LowerBounds.theorem6(Rental.withBuyCost(1e9)), "50000000");
  }

  private static List<Long> optima(TruthFamily family) {
    return family.truths().stream()
        .map(truth -> Naive.of(family.rental().exactBuyCost(), truth).optimum())
        .toList();
  }
}
