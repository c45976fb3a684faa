package org.skirental.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skirental.Samples.assertAccurate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.distribution.Operands;

class TailAreaTest {
  @Test
  void lateDaysDoNotWidenTheErrorBound() {
    Tails late = tails(Distributions.geometric(0.3, 2000).shiftedBy(1_000_000_000_000L));
    assertThat(TailArea.isAccurate(1e-2, late, late)).isTrue();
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
          TailArea.between(tails(pair.get(0)), tails(pair.get(1))),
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
    double area = TailArea.between(tails(p), tails(q));
    assertAccurate(area, EarthMover.exactDistance(p, q));
    assertThat(TailArea.isAccurate(area, tails(p), tails(q))).isTrue();
  }

  @Test
  void doublesThatAreExactInBinaryLoseNothingToSummation() {
    // Powers of two print exactly, so any error here would be the summation's.
    long[] days = {1, 2, 3, 4};
    Distribution p = Distribution.ofWeights(days, new double[] {0x1p40, 0x1p-20, 0x1p40, 0x1p-18});
    Distribution q = Distribution.ofWeights(days, new double[] {0x1p42, 0x1p-19, 0x1p42, 0x1p-14});
    double exact = EarthMover.exactDistance(p, q).doubleValue();
    assertThat(TailArea.between(tails(p), tails(q))).isCloseTo(exact, withinPercentage(1e-8));
  }

  @Test
  void theFastPathServesDistributionsThatAreApart() {
    for (Distribution p :
        List.of(Distributions.geometric(0.3, 2000), Samples.of("1:1 2:1e-30 1000000000:1e-40"))) {
      assertThat(TailArea.isAccurate(1e-2, tails(p), tails(p))).isTrue();
    }
    Tails even = tails(Distribution.ofWeights(new long[] {1000, 1001}, new double[] {0.5, 0.5}));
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
    assertAccurate(TailArea.between(tails(p), tails(q)), EarthMover.exactDistance(p, q));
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
                  ArrayTails.of(firstDays, first, Distribution.MAX_DAY).orElseThrow(),
                  ArrayTails.of(secondDays, second, Distribution.MAX_DAY).orElseThrow())
              .orElseThrow(),
          EarthMover.exactDistance(
              Distribution.ofWeights(firstDays, first),
              Distribution.ofWeights(secondDays, second)));
    }
  }

  @Test
  void theErrorBoundOfATailIsNeverZero() {
    Tails summed =
        tails(Distribution.ofWeights(new long[] {1, 2, 3, 4}, new double[] {0.1, 0.2, 0.3, 0.4}));
    assertThat(summed.tailError(1)).isCloseTo(0x1p-100, withinPercentage(1));
    assertThat(summed.tailError(0)).isPositive();
    assertThat(tails(Distributions.geometric(0.5, 2)).tailError(0)).isPositive();
  }

  private static Tails tails(Distribution p) {
    return Operands.of(p).tails;
  }
}
