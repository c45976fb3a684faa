package org.skirental.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.Game;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class BestConstantTest {
  @ParameterizedTest
  @ValueSource(longs = {25, 35, 100, 420})
  void noThresholdLosesLessThanTheCertificate(long b) {
    Rental rental = Rental.withBuyCost(b);
    var bound = DeterministicLowerBound.of(b);
    List<BigFraction> losses =
        LongStream.rangeClosed(0, 4 * b + 1)
            .mapToObj(Policy::rentFor)
            .map(
                policy -> {
                  Distribution truth = bound.truthAgainst(policy);
                  assertThat(EarthMover.exactDistance(bound.prediction(), truth))
                      .isLessThanOrEqualTo(BigFraction.ONE);
                  return rental.exactLoss(policy, truth);
                })
            .toList();
    assertThat(bound.certificate()).isEqualTo(Collections.min(losses));
    Adversary adversary = Adversary.against(rental, bound.prediction());
    assertThat(bound.certificate().doubleValue())
        .isBetween(
            2.0 * (double) rental.delay() - 18,
            adversary.worstCase(adversary.bestResponse(1), 1).loss().doubleValue());
  }

  @ParameterizedTest
  @CsvSource({"30, 1", "100, 1", "100, 0.02", "400, 2.5"})
  @Tag("slow")
  void theCertificateIsBruteForcesAndBelowTheGamesValue(long b, double radius) {
    Rental rental = Rental.withBuyCost(b);
    var bound = RandomizedLowerBound.of(b, radius);
    List<Distribution> truths =
        LongStream.rangeClosed(1, bound.places()).mapToObj(bound::truth).toList();
    assertThat(new TruthFamily(rental, bound.prediction(), truths).radius())
        .isLessThanOrEqualTo(Exact.of(radius));
    BigFraction least =
        LongStream.rangeClosed(0, 2 * b)
            .mapToObj(
                threshold ->
                    LongStream.rangeClosed(1, bound.places())
                        .mapToObj(
                            a ->
                                rental
                                    .exactCost(Policy.rentFor(threshold), bound.truth(a))
                                    .subtract(rental.exactCost(Policy.rentFor(a), bound.truth(a))))
                        .reduce(BigFraction.ZERO, BigFraction::add))
            .reduce(Exact::min)
            .orElseThrow();
    assertThat(bound.certificate()).isEqualTo(least.divide(bound.places()));
    assertThat(bound.certificate())
        .isLessThanOrEqualTo(Game.of(rental, truths).randomized().upperBound());
  }

  @Test
  void refusesWhatItCannotBuild() {
    assertThatThrownBy(() -> DeterministicLowerBound.of(24)).hasMessageContaining("b = 24");
    assertThatThrownBy(() -> RandomizedLowerBound.of(100, 0.01)).hasMessageContaining("η = 0.01");
    assertThatThrownBy(() -> RandomizedLowerBound.of(100, 40)).hasMessageContaining("n + D");
    assertThatThrownBy(() -> RandomizedLowerBound.of(100, 1).truth(0))
        .hasMessageContaining("from 1 to 21");
  }
}
