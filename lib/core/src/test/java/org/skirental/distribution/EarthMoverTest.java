package org.skirental.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertAccurate;
import static org.skirental.Samples.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Naive;

class EarthMoverTest {
  @Test
  void distanceAndPlanAgreeWithTheDefinition() {
    Random random = new Random(1);
    for (Naive first : Naive.instances(300)) {
      Naive second = Naive.random(random);
      BigFraction expected = first.distance(second);
      assertThat(EarthMover.exactDistance(first.distribution(), second.distribution()))
          .isEqualTo(expected);
      assertAccurate(EarthMover.distance(first.distribution(), second.distribution()), expected);

      List<EarthMover.Move> plan = EarthMover.plan(first.distribution(), second.distribution());
      assertThat(plan.stream().map(EarthMover.Move::work).reduce(BigFraction::add))
          .contains(expected);
      assertThat(marginal(plan, EarthMover.Move::from)).isEqualTo(first.mass);
      assertThat(marginal(plan, EarthMover.Move::to)).isEqualTo(second.mass);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-2, 1e-4, 1e-8, 1e-15, 0})
  void staysAccurateWhenTheTailsNearlyCancel(double noise) {
    Random random = new Random(2);
    long[] days = LongStream.rangeClosed(1, 3000).map(day -> 3 * day).toArray();
    double[] weights = random.doubles(days.length).toArray();
    Distribution p = Distribution.ofWeights(days, weights);
    Distribution q =
        Distribution.ofWeights(
            days, Arrays.stream(weights).map(w -> w + noise * random.nextDouble()).toArray());
    assertAccurate(EarthMover.distance(p, q), EarthMover.exactDistance(p, q));
    Distribution r = Distributions.geometric(0.01, 900);
    Distribution s = Distributions.geometric(0.01 * (1 + noise), 900);
    assertAccurate(EarthMover.distance(r, s), EarthMover.exactDistance(r, s));
  }

  @Test
  void rawArraysAreValidatedToo() {
    long[] days = {9, 1};
    assertThat(
            EarthMover.distance(days, new double[] {0.25, 0.75}, new long[] {1}, new double[] {2}))
        .isEqualTo(2);
    assertRefused(
        () -> EarthMover.distance(days, new double[] {1, 1}, days, new double[] {1, -2}),
        "day 1",
        "-2");
  }

  @Test
  void supportsOfUnlikeDensityWithSpikes() {
    Random random = new Random(24);
    for (int trial = 0; trial < 40; trial++) {
      long[][] days = new long[2][];
      double[][] weights = new double[2][];
      for (int side = 0; side < 2; side++) {
        days[side] =
            random.longs(1L << random.nextInt(1, 13), 1, 10_000).distinct().sorted().toArray();
        weights[side] = random.doubles(days[side].length).map(x -> x < 0.002 ? 300 : x).toArray();
      }
      Distribution p = Distribution.ofWeights(days[0], weights[0]);
      Distribution q = Distribution.ofWeights(days[1], weights[1]);
      BigFraction exact = EarthMover.exactDistance(p, q);
      assertAccurate(EarthMover.distance(p, q), exact);
      assertAccurate(EarthMover.distance(days[0], weights[0], days[1], weights[1]), exact);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e-300})
  void aBadWeightIsRefusedEvenIfBothSidesHaveIt(double bad) {
    long[] days = {1, 2};
    double[] weights = {1, bad};
    assertRefused(() -> EarthMover.distance(days, weights, days, weights), "day 2", "" + bad);
  }

  @Test
  void badArraysAreRefusedEvenIfBothSidesHaveThem() {
    double[] ones = {1, 1};
    for (long[] days : new long[][] {{0, 1}, {1, Distribution.MAX_DAY + 1}, {1}, {1, 2, 3}}) {
      assertRefused(() -> EarthMover.distance(days, ones, days, ones), "day");
    }
    long[] days = {1, 2};
    assertRefused(() -> EarthMover.distance(days, new double[2], days, new double[2]), "positive");
  }

  private static Map<Long, BigFraction> marginal(
      List<EarthMover.Move> plan, Function<EarthMover.Move, Long> day) {
    return plan.stream().collect(Collectors.toMap(day, EarthMover.Move::mass, BigFraction::add));
  }
}
