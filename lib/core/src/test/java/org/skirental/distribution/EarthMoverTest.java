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
    Atoms late = Distributions.geometric(0.3, 2000).shiftedBy(1_000_000_000_000L).atoms();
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
          TailArea.between(pair.get(0).atoms(), pair.get(1).atoms()),
          EarthMover.exactDistance(pair.get(0), pair.get(1)));
    }
  }

  @Test
  void largeCountsThatDifferByOneNeedNoFractions() {
    long[] days = {1, 1000};
    Distribution p =
        Distribution.ofCounts(days, new long[] {1_000_000_000_000_001L, 999_999_999_999_998L});
    Distribution q =
        Distribution.ofCounts(days, new long[] {1_000_000_000_000_002L, 999_999_999_999_999L});
    double area = TailArea.between(p.atoms(), q.atoms());
    assertAccurate(area, EarthMover.exactDistance(p, q));
    assertThat(TailArea.isAccurate(area, p.atoms(), q.atoms())).isTrue();
  }

  @Test
  void doublesThatAreExactInBinaryLoseNothingToSummation() {
    // Powers of two print exactly, so any error here would be the summation's.
    long[] days = {1, 2, 3, 4};
    Distribution p = Distribution.ofWeights(days, new double[] {0x1p40, 0x1p-20, 0x1p40, 0x1p-18});
    Distribution q = Distribution.ofWeights(days, new double[] {0x1p42, 0x1p-19, 0x1p42, 0x1p-14});
    double exact = EarthMover.exactDistance(p, q).doubleValue();
    assertThat(TailArea.between(p.atoms(), q.atoms())).isCloseTo(exact, withinPercentage(1e-8));
  }

  @Test
  void theFastPathServesDistributionsThatAreApart() {
    for (Distribution p :
        List.of(Distributions.geometric(0.3, 2000), Samples.of("1:1 2:1e-30 1000000000:1e-40"))) {
      assertThat(TailArea.isAccurate(1e-2, p.atoms(), p.atoms())).isTrue();
    }
    Atoms even = Distribution.ofWeights(new long[] {1000, 1001}, new double[] {0.5, 0.5}).atoms();
    // Each side may be off by 2^-54, which is 8e-13 of 1.39e-4 in all.
    assertThat(TailArea.isAccurate(1.4e-4, even, even)).isTrue();
    assertThat(TailArea.isAccurate(1.3e-4, even, even)).isFalse();
  }

  private static Map<Long, BigFraction> marginal(
      List<EarthMover.Move> plan, Function<EarthMover.Move, Long> day) {
    return plan.stream().collect(Collectors.toMap(day, EarthMover.Move::mass, BigFraction::add));
  }
}
