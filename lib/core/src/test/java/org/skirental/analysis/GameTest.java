package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.construction.LowerBounds;
import org.skirental.construction.TruthFamily;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class GameTest {
  static Stream<Arguments> referenceGames() {
    return Stream.of(
        Arguments.of(LowerBounds.theorem3(100, 1), "8.799", 5.106863443796),
        Arguments.of(LowerBounds.theorem4(100, 0.0001), "0.2449", 0.124899979992),
        Arguments.of(LowerBounds.theorem5(100), "16/5", 944.0 / 455));
  }

  @ParameterizedTest
  @MethodSource("referenceGames")
  void referenceValues(TruthFamily family, String deterministic, double randomized) {
    assertThat(family.game().deterministic().value()).isEqualTo(Samples.number(deterministic));
    assertThat(family.game().randomized().lowerBound().doubleValue())
        .isCloseTo(randomized, within(1e-11));
    assertThat(family.game().randomized().upperBound().doubleValue())
        .isCloseTo(randomized, within(1e-11));
  }

  @Test
  void anInfeasibleAnswerFromTheSimplexIsNotUsed() {
    var truths =
        Stream.of("70:1 573:0.001", "1775:1", "430:1", "4:1e-6 5:0.1", "3:1 4:0.1")
            .map(Samples::of);
    Game.Randomized solved = Game.of(Rental.withBuyCost(5), truths.toList()).randomized();
    assertThat(solved.lowerBound().doubleValue()).isCloseTo(1.2600009, within(1e-7));
    assertThat(solved.gap().doubleValue()).isBetween(0.0, 1e-8);
    assertThat(solved.toString()).startsWith("value 1.26");
  }

  @Test
  void anOpenGapIsReported() {
    var open =
        new Game.Randomized(BigFraction.ONE, BigFraction.of(3), Policy.rentFor(0), List.of());
    assertThat(open.toString()).startsWith("NOT SOLVED: the value is between 1 and 3");
  }

  @Test
  @Tag("slow")
  void theGapClosesOnGamesWithWeightsOfEveryScale() {
    var random = new Random(0);
    for (int trial = 0; trial < 3_000; trial++) {
      List<Distribution> truths = new ArrayList<>();
      for (int truth = 0; truth < 5; truth++) {
        truths.add(
            Distribution.ofWeights(
                random.doubles(2).mapToLong(it -> (long) Math.pow(2000, it)).toArray(),
                random.ints(2, 0, 7).mapToDouble(it -> Math.pow(10, -it)).toArray()));
      }
      Game game = Game.of(Rental.withBuyCost(2 + random.nextInt(30)), truths);
      assertThat(game.randomized().gap().doubleValue()).as("%s", truths).isBetween(0.0, 1e-6);
    }
  }

  @Test
  void bothCertificatesSurviveATrialOfEveryThreshold() {
    Random random = new Random(11);
    for (Naive first : Naive.instances(40)) {
      List<Naive> family =
          List.of(first, Naive.random(random, first.b), Naive.random(random, first.b));
      Game game = Game.of(first.rental(), family.stream().map(Naive::distribution).toList());
      List<BigFraction> optima = family.stream().map(naive -> naive.cost(naive.optimum())).toList();
      List<List<BigFraction>> losses =
          LongStream.range(0, 70)
              .mapToObj(
                  k ->
                      IntStream.range(0, 3)
                          .mapToObj(j -> family.get(j).cost(k).subtract(optima.get(j)))
                          .toList())
              .toList();

      Game.Deterministic pure = game.deterministic();
      assertThat(losses.stream().map(Collections::max).reduce(Exact::min)).contains(pure.value());
      assertThat(losses.get((int) pure.policy().days()).get(pure.worstTruth()))
          .isEqualTo(pure.value());

      Game.Randomized mixed = game.randomized();
      assertThat(
              losses.stream()
                  .map(
                      row ->
                          IntStream.range(0, 3)
                              .mapToObj(j -> row.get(j).multiply(mixed.yao().get(j)))
                              .reduce(BigFraction.ZERO, BigFraction::add))
                  .reduce(Exact::min))
          .contains(mixed.lowerBound());
      assertThat(mixed.upperBound().subtract(mixed.lowerBound()).doubleValue())
          .isBetween(0.0, 1e-9);
    }
  }

  @Test
  void withNoPredictionTheLeastWorstLossIsAboutBOverE() {
    List<Distribution> stays =
        LongStream.concat(LongStream.rangeClosed(1, 100), LongStream.of(10_000))
            .mapToObj(Distributions::point)
            .toList();
    Game game = Game.of(HUNDRED, stays);
    assertThat(game.randomized().lowerBound().doubleValue()).isCloseTo(36.603234127, within(1e-8));
    assertThat(game.deterministic().value()).isEqualTo(BigFraction.of(99));
  }

  @Test
  void aTinyValueKeepsItsDigits() {
    Game.Randomized mixed = LowerBounds.theorem4(1_000_000, 1e-12).game().randomized();
    assertThat(mixed.upperBound().subtract(mixed.lowerBound()).doubleValue()).isBetween(0.0, 1e-9);
    assertThat(mixed.yao().stream().reduce(BigFraction::add)).contains(BigFraction.ONE);
  }

  @Test
  void weightsNeedNotSumToOne() {
    Game game = Game.of(HUNDRED, List.of(Distributions.point(1), Distributions.point(1000)));
    assertThat(game.lowerBound(List.of(3, 3))).isEqualTo(fraction(1, 2));
  }

  @Test
  void refusesEmptyAndOversizedGames() {
    assertRefused(() -> Game.of(HUNDRED, List.of()), "at least one truth");
    assertRefused(
        () -> Game.of(HUNDRED, Collections.nCopies(2000, Distributions.uniform(1, 700))),
        "1400000");
    assertRefused(() -> LowerBounds.theorem3(4_000_000, 1).game(), "1200000");
  }
}
