package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

class MinimaxTest {
  /** The expected values come from one large dual LP, solved outside this project. */
  @ParameterizedTest
  @CsvSource({
    "16, 2:1 32:1, 1.985303",
    "16, 5:1, 0.389612",
    "16, 2:3 8:3 48:2, 1.531700",
    "16, 1..32, 1.953155",
    "100, 2:1 200:1, 4.798751"
  })
  void meetsTheReferenceValuesFromBothSides(long b, String prediction, double value) {
    Minimax best = Minimax.of(Rental.withBuyCost(b), Samples.of(prediction), 1);
    assertThat(best.gap().doubleValue()).isBetween(0.0, 1e-6);
    assertThat(best.lowerBound().doubleValue()).isCloseTo(value, within(1e-6));
    assertThat(best.upperBound().doubleValue()).isCloseTo(value, within(1e-6));
  }

  @Test
  @Tag("slow")
  void comesWithinOnePercentOnADensePrediction() {
    Minimax best = Minimax.of(HUNDRED, Samples.of("1..100"), 1);
    assertThat(best.lowerBound().doubleValue()).isLessThan(0.4037);
    assertThat(best.upperBound().doubleValue())
        .isBetween(0.4031, 1.01 * best.lowerBound().doubleValue());
  }

  @Test
  @Tag("slow")
  void bothCertificatesSurviveALiteralRecheck() {
    List<Naive> instances = Naive.instances(12);
    for (int trial = 0; trial < instances.size(); trial++) {
      Naive naive = instances.get(trial);
      BigFraction radius = Exact.of(List.of(0.0, 0.3, 2.0, 500.0).get(trial % 4));
      Minimax best = Minimax.of(naive.rental(), naive.distribution(), radius);
      List<Naive> truths = best.truths().stream().map(truth -> Naive.of(naive.b, truth)).toList();
      assertThat(truths).allMatch(truth -> naive.distance(truth).compareTo(radius) <= 0);
      assertThat(best.yao().stream().reduce(BigFraction::add)).contains(BigFraction.ONE);
      List<BigFraction> optima = truths.stream().map(it -> it.cost(it.optimum())).toList();
      assertThat(
              LongStream.rangeClosed(0, Bounds.cap(naive.rental()))
                  .mapToObj(
                      days ->
                          IntStream.range(0, truths.size())
                              .mapToObj(
                                  j ->
                                      truths
                                          .get(j)
                                          .cost(days)
                                          .subtract(optima.get(j))
                                          .multiply(best.yao().get(j)))
                              .reduce(BigFraction.ZERO, BigFraction::add))
                  .reduce(Exact::min))
          .contains(best.lowerBound());
      assertThat(
              Adversary.against(naive.rental(), naive.distribution())
                  .worstCase(best.policy(), radius)
                  .loss())
          .isEqualTo(best.upperBound());
      assertThat(best.gap().doubleValue()).as("%s", naive).isBetween(0.0, 1e-6);
    }
  }

  @Test
  void reportsProgressAndStopsWhenInterrupted() {
    try {
      assertThatThrownBy(
              () ->
                  Minimax.of(
                      HUNDRED,
                      Samples.of("1..100"),
                      1,
                      progress -> {
                        assertThat(progress.round()).isEqualTo(1);
                        Thread.currentThread().interrupt();
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void refusesWhatWouldTakeTooLong() {
    assertRefused(
        () -> Minimax.of(Rental.withBuyCost(401), Distributions.point(1), 1), "400", "401");
    assertRefused(() -> Minimax.of(HUNDRED, Distributions.uniform(1, 301), 1), "300", "301");
    assertRefused(() -> Minimax.of(HUNDRED, Distributions.point(1), -1), "radius");
  }
}
