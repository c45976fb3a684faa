package org.skirental.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertAccurate;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class DistributionTest {
  /** One distribution in each way of writing weights, with the weights it should then have. */
  private static List<Distribution> representations() {
    long[] days = {2, 5, 9, 40};
    BigFraction huge = BigFraction.of(BigInteger.TEN.pow(400));
    BigFraction[] tenths = {fraction(1, 10), fraction(2, 10), fraction(4, 10), fraction(3, 10)};
    Function<BigFraction, Distribution> scaled =
        factor ->
            Distribution.ofFractions(
                days, Arrays.stream(tenths).map(factor::multiply).toArray(BigFraction[]::new));
    long big = 2_000_000_000_000_000_001L;
    return Stream.of(
            Distribution.ofCounts(days, new long[] {1, 2, 4, 3}),
            Distribution.ofCounts(days, new long[] {big, 2 * big, 4 * big, 3 * big}),
            Distribution.ofCounts(new long[] {40, 9, 5, 2, 9, 77}, new long[] {3, 1, 2, 1, 3, 0}),
            Distribution.ofCounts(new long[] {2, 5, 9, 40, 77}, new long[] {1, 2, 4, 3, 0}),
            Distribution.ofWeights(days, new double[] {0.1, 0.2, 0.4, 0.3}),
            Distribution.ofWeights(days, new double[] {1, 2, 4, 3}),
            Distribution.ofWeights(days, new double[] {1e22, 2e22, 4e22, 3e22}),
            Distribution.ofWeights(days, new double[] {4e307, 8e307, 16e307, 12e307}),
            Distribution.ofWeights(days, new double[] {1e-320, 2e-320, 4e-320, 3e-320}),
            Distribution.ofWeights(
                new long[] {2, 5, 9, 40, 77}, new double[] {0.1, 0.2, 0.4, 0.3, 0}),
            Distribution.ofWeights(new long[] {9, 40, 2, 5}, new double[] {0.4, 0.3, 0.1, 0.2}),
            Distribution.ofWeights(
                new long[] {40, 9, 2, 5, 40}, new double[] {0.1, 0.4, 0.1, 0.2, 0.2}),
            scaled.apply(BigFraction.ONE),
            scaled.apply(huge),
            scaled.apply(huge.reciprocal()),
            scaled.apply(fraction(7, 3).pow(40)),
            Distribution.of(
                Map.of(2, 0.1, 5L, fraction(1, 5), 9.0, new BigDecimal("0.40"), 40, 0.3f)),
            Distribution.ofSamples(40, 9, 2, 9, 5, 40, 9, 5, 9, 40),
            Distribution.ofSamples(47, 16, 9, 16, 12, 47, 16, 12, 16, 47).shiftedBy(-7),
            Distributions.fromTail(40, t -> t < 2 ? 1 : t < 5 ? 0.9 : t < 9 ? 0.7 : 0.3))
        .toList();
  }

  @Test
  void everyWayOfWritingWeightsKeepsTheContract() {
    assertThat(representations()).allSatisfy(DistributionTest::keepsTheContract);
  }

  private static void keepsTheContract(Distribution p) {
    Naive naive =
        new Naive(
            BigFraction.of(7),
            Map.of(
                2L, fraction(1, 1), 5L, fraction(2, 1), 9L, fraction(4, 1), 40L, fraction(3, 1)));
    assertThat(p.days()).containsExactly(2L, 5L, 9L, 40L);
    for (long t = 0; t <= 41; t++) {
      long day = t;
      BigFraction mass = naive.mass.getOrDefault(t, BigFraction.ZERO);
      BigFraction capped = naive.expect(stay -> BigFraction.of(Math.min(stay, day)));
      assertThat(List.of(p.exactMass(t), p.exactTail(t), p.exactMeanCappedAt(t)))
          .containsExactly(mass, naive.tail(t), capped);
      assertAccurate(p.mass(t), mass);
      assertAccurate(p.tail(t), naive.tail(t));
      assertAccurate(p.meanCappedAt(t), capped);
      assertThat(p.compareTail(t, naive.tail(t))).isZero();
    }
    BigFraction hair = BigFraction.of(2).pow(-200);
    assertThat(Stream.of(0, 0.1, hair.add(fraction(1, 10)), 0.3, 0.7, 0.71, 1).map(p::quantile))
        .containsExactly(2L, 2L, 5L, 5L, 9L, 40L, 40L);
    assertThat(Stream.of(1, 0.9, 0.3, 0).map(p::firstDayWithTailAtMost))
        .containsExactly(0L, 2L, 9L, 40L);
    assertThat(Stream.of(16, 16.8, hair.add(fraction(84, 5)), 17).map(p::compareMean))
        .containsExactly(1, 0, -1, -1);
    assertThat(p.mode()).isEqualTo(9);
    assertThat(p)
        .isEqualTo(naive.distribution())
        .hasSameHashCodeAs(naive.distribution())
        .hasToString("{2: 1/10, 5: 1/5, 9: 2/5, 40: 3/10}");
    // Days 9 and never tie at this buy cost, whatever constant the weights were multiplied by.
    assertThat(Rental.withBuyCost(31).optimum(p)).isEqualTo(Policy.rentFor(9));
    assertAccurate(EarthMover.distance(p, Distributions.point(5)), fraction(124, 10));
  }

  @Test
  void aFarDayCostsNoMoreThanANearOne() {
    Distribution p = Distribution.ofSamples(1, Distribution.MAX_DAY);
    assertThat(p.exactMean()).isEqualTo(fraction(Distribution.MAX_DAY + 1, 2));
    assertThat(p.mode()).isEqualTo(1);
    assertThat(Distribution.ofCounts(new long[] {1, Distribution.MAX_DAY}, new long[] {1, 1}))
        .isEqualTo(p);
  }

  @Test
  void countsPastTheRangeOfDoublesStayExact() {
    Distribution p =
        Distribution.ofCounts(new long[] {1, 2}, new long[] {(1L << 52) + 1, 1L << 52});
    assertThat(p.exactTail(1)).isEqualTo(fraction(1L << 52, (1L << 53) + 1));
    BigFraction[] weights = {BigFraction.of(1L << 60), fraction(1, 1024)};
    assertThat(Distribution.ofFractions(new long[] {1, 2}, weights).exactTail(1))
        .isEqualTo(BigFraction.of(2).pow(70).add(1).reciprocal());
  }

  @Test
  void keepsNoArrayOfTheCaller() {
    long[] days = {1, 2};
    double[] weights = {0.25, 0.75};
    Distribution p = Distribution.ofWeights(days, weights);
    days[1] = 9;
    weights[1] = 0.1;
    assertThat(p)
        .isEqualTo(Samples.of("1:1 2:3"))
        .isNotEqualTo(Samples.of("1:1 2:2"))
        .isNotEqualTo(Samples.of("1:1 3:3"));
    assertThat(p.hashCode()).isNotEqualTo(Samples.of("1:1 3:3").hashCode());
  }

  @Test
  void samplesRepeatAndFollowTheWeights() {
    Distribution p = Samples.of("3:1 8:6 20:3");
    assertThat(p.sample(50, 1)).isEqualTo(p.sample(50, 1)).isNotEqualTo(p.sample(50, 2));
    assertThat(EarthMover.distance(p, Distribution.ofSamples(p.sample(40_000, 1)))).isLessThan(0.1);
    assertThat(p.sample(0, 1)).isEmpty();
  }

  @Test
  void printsLongOrAwkwardDistributionsBriefly() {
    assertThat(Distributions.uniform(1, 7)).hasToString("7 atoms on days 1 to 7, mean 4");
    assertThat(Distributions.uniform(1, 6).toString()).startsWith("{1: 1/6");
    assertThat(Samples.of("1:1 2:999")).hasToString("{1: 1/1000, 2: 999/1000}");
    assertThat(Samples.of("1:1 2:2999")).hasToString("{1: 0.00033333, 2: 0.99967}");
  }

  @Test
  void errorsNameTheEntry() {
    long[] days = {4, 7};
    long[] many = LongStream.rangeClosed(1, 101).toArray();
    assertRefused(() -> Distribution.ofWeights(many, new double[100]), "101 days", "100 weights");
    assertRefused(() -> Distribution.ofCounts(many, new long[100]), "101 days", "100 weights");
    assertRefused(
        () -> Distribution.ofFractions(many, new BigFraction[100]), "101 days", "100 weights");
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -0.5}) {
      assertRefused(
          () -> Distribution.ofWeights(days, new double[] {1, bad}), "day 7", "entry 1", "" + bad);
    }
    assertRefused(() -> Distribution.ofCounts(days, new long[] {1, -3}), "day 7", "-3");
    assertRefused(() -> Distribution.ofWeights(days, new double[2]), "all 2 are 0", "day 4");
    assertRefused(() -> Distribution.ofWeights(new long[0], new double[0]), "at least one day");
    assertRefused(() -> Distribution.ofCounts(new long[] {0, 1}, new long[] {1, 1}), "but is 0");
    assertRefused(
        () -> Distribution.ofCounts(new long[] {Long.MAX_VALUE}, new long[] {1}),
        "" + Long.MAX_VALUE);
    assertRefused(() -> Distribution.of(Map.of(2.5, 1)), "2.5");
    assertRefused(
        () -> Distribution.of(new TreeMap<>(Map.of(3, -1, 9, -2)).descendingMap()),
        "day 3 (entry 0)");
    assertRefused(() -> Distribution.ofSamples(), "at least one sample");
    assertRefused(() -> Distribution.ofSamples(3, -1), "-1");
    assertRefused(() -> Distribution.ofSamples(3, Long.MAX_VALUE), "" + Long.MAX_VALUE);
    assertRefused(() -> Distributions.point(3).sample(-1, 0), "-1");
    assertRefused(() -> Distributions.point(3).quantile(1.5), "1.5");
  }

  @Test
  void aShiftStaysWithinTheDays() {
    Distribution p = Distributions.uniform(3, 4);
    assertThat(p.shiftedBy(-2)).isEqualTo(Distributions.uniform(1, 2));
    assertThat(p.shiftedBy(Distribution.MAX_DAY - 4).lastDay()).isEqualTo(Distribution.MAX_DAY);
    assertRefused(() -> p.shiftedBy(-3), "-3");
    assertRefused(() -> p.shiftedBy(Distribution.MAX_DAY - 3), "outside");
    assertRefused(() -> p.shiftedBy(Long.MAX_VALUE), "" + Long.MAX_VALUE);
  }
}
