package org.skirental.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skirental.Samples.assertAccurate;
import static org.skirental.Samples.assertRefused;

import java.util.ArrayList;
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
import org.skirental.Samples;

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
  void lateDaysDoNotWidenTheErrorBound() {
    Side late = new BuiltSide(Distributions.geometric(0.3, 2000).shiftedBy(1_000_000_000_000L));
    assertThat(TailArea.isAccurate(1e-2, late, late)).isTrue();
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
  void longSupportsThatCrossAndPartAgain() {
    Random random = new Random(14);
    for (int trial = 0; trial < 12; trial++) {
      List<Distribution> pair = new ArrayList<>();
      for (int side = 0; side < 2; side++) {
        long[] days = random.longs(1, 6000).distinct().limit(1500).sorted().toArray();
        double phase = 6 * random.nextDouble();
        double unit = random.nextBoolean() ? 1 : 0.001;
        pair.add(
            Distribution.ofWeights(
                days,
                Arrays.stream(days)
                    .mapToDouble(
                        day -> unit * Math.rint(101 + 100 * Math.sin(phase + (double) day / 400)))
                    .toArray()));
      }
      assertAccurate(
          TailArea.between(new BuiltSide(pair.get(0)), new BuiltSide(pair.get(1))),
          EarthMover.exactDistance(pair.get(0), pair.get(1)));
    }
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

  @Test
  void largeCountsThatDifferByOneNeedNoFractions() {
    long[] days = {1, 1000};
    Distribution p =
        Distribution.ofCounts(days, new long[] {1_000_000_000_000_001L, 999_999_999_999_998L});
    Distribution q =
        Distribution.ofCounts(days, new long[] {1_000_000_000_000_002L, 999_999_999_999_999L});
    double area = TailArea.between(new BuiltSide(p), new BuiltSide(q));
    assertAccurate(area, EarthMover.exactDistance(p, q));
    assertThat(TailArea.isAccurate(area, new BuiltSide(p), new BuiltSide(q))).isTrue();
  }

  @Test
  void doublesThatAreExactInBinaryLoseNothingToSummation() {
    // Powers of two print exactly, so any error here would be the summation's.
    long[] days = {1, 2, 3, 4};
    Distribution p = Distribution.ofWeights(days, new double[] {0x1p40, 0x1p-20, 0x1p40, 0x1p-18});
    Distribution q = Distribution.ofWeights(days, new double[] {0x1p42, 0x1p-19, 0x1p42, 0x1p-14});
    double exact = EarthMover.exactDistance(p, q).doubleValue();
    assertThat(TailArea.between(new BuiltSide(p), new BuiltSide(q)))
        .isCloseTo(exact, withinPercentage(1e-8));
  }

  @Test
  void theFastPathServesDistributionsThatAreApart() {
    for (Distribution p :
        List.of(Distributions.geometric(0.3, 2000), Samples.of("1:1 2:1e-30 1000000000:1e-40"))) {
      assertThat(TailArea.isAccurate(1e-2, new BuiltSide(p), new BuiltSide(p))).isTrue();
    }
    Side even =
        new BuiltSide(Distribution.ofWeights(new long[] {1000, 1001}, new double[] {0.5, 0.5}));
    // Each side may be off by 2^-54, which is 8e-13 of 1.39e-4 in all.
    assertThat(TailArea.isAccurate(1.4e-4, even, even)).isTrue();
    assertThat(TailArea.isAccurate(1.3e-4, even, even)).isFalse();
  }

  @Test
  void tailsMayCrossOnAtomsTooLightToShowInThem() {
    long[] days = {1, 1000, 2000, 3000, 4000};
    double[] first = {1e-17, 1e-30, 2e-17, 1e-30, 1};
    double[] second = {1e-30, 2e-17, 1e-30, 1e-17, 1};
    Distribution p = Distribution.ofWeights(days, first);
    Distribution q = Distribution.ofWeights(days, second);
    assertAccurate(
        TailArea.between(new BuiltSide(p), new BuiltSide(q)), EarthMover.exactDistance(p, q));
  }

  @Test
  void rawArraysAreReadInPlaceAcrossManyWindows() {
    Random random = new Random(21);
    for (int size : new int[] {1, 511, 4096, 4097, 9000}) {
      long[] firstDays = random.longs(1, 40_000).distinct().limit(size).sorted().toArray();
      long[] secondDays = random.longs(1, 20_000).distinct().limit(5000).sorted().toArray();
      double[] first = random.doubles(size, 0.1, 1).toArray();
      double[] second = random.doubles(5000).map(w -> w < 0.3 ? 0 : w).toArray();
      assertAccurate(
          TailArea.ifAccurate(
                  ArraySide.of(firstDays, first).orElseThrow(),
                  ArraySide.of(secondDays, second).orElseThrow())
              .orElseThrow(),
          EarthMover.exactDistance(
              Distribution.ofWeights(firstDays, first),
              Distribution.ofWeights(secondDays, second)));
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
