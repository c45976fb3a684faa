package org.skirental.rental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertAccurate;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Naive;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;

class RentalTest {
  @Test
  void costsAndTheOptimumAgreeWithTheDefinitions() {
    for (Naive naive : Naive.instances(400)) {
      Rental rental = naive.rental();
      Distribution p = naive.distribution();
      assertThat(Naive.days(rental.optimum(p))).as("%s", naive).isEqualTo(naive.optimum());
      BigFraction optimum = naive.cost(naive.optimum());
      BigFraction hindsight = naive.expect(stay -> Exact.min(BigFraction.of(stay), naive.b));
      assertThat(rental.exactHindsightCost(p)).isEqualTo(hindsight);
      assertAccurate(rental.hindsightCost(p), hindsight);
      CostCurve curve = rental.costCurve(p);
      for (long days :
          new long[] {0, 1, 4, p.lastDay() - 1, p.lastDay(), p.lastDay() + 3, Naive.NEVER}) {
        Policy policy = Naive.policy(days);
        BigFraction cost = naive.cost(days);
        assertThat(List.of(rental.exactCost(policy, p), curve.exactAt(Math.min(days, 999))))
            .containsOnly(cost);
        assertThat(rental.exactLoss(policy, p)).isEqualTo(cost.subtract(optimum));
        assertThat(rental.exactRatio(policy, p)).isEqualTo(cost.divide(optimum));
        assertAccurate(rental.cost(policy, p), cost);
        assertAccurate(curve.at(Math.min(days, 999)), cost);
        assertAccurate(rental.ratio(policy, p), cost.divide(optimum));
        assertThat(rental.loss(policy, p))
            .isCloseTo(cost.subtract(optimum).doubleValue(), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  @Tag("slow")
  void aHairDecidesBetweenThresholdsThatAllButTie(int sign) {
    // With hazard exactly 1/b, and b days to go at the end, every threshold costs b.
    for (int favoured = 1; favoured < 30; favoured += 4) {
      Map<Long, BigFraction> weights = new TreeMap<>();
      for (int day = 1; day <= 30; day++) {
        weights.put((long) day, fraction(6, 7).pow(day - 1).divide(7));
      }
      weights.put(37L, fraction(6, 7).pow(30));
      weights.merge(
          (long) favoured, fraction(1, 10).pow(15 + favoured).multiply(sign), BigFraction::add);
      Naive naive = new Naive(BigFraction.of(7), weights);
      assertThat(Naive.days(naive.rental().optimum(naive.distribution())))
          .isEqualTo(naive.optimum());
    }
  }

  @Test
  @Tag("slow")
  void screeningLongSupportsSkipsNoOptimum() {
    Random random = new Random(13);
    for (int trial = 0; trial < 150; trial++) {
      long[] days = random.longs(1 + random.nextInt(1500), 1, 2000).toArray();
      Distribution p =
          Distribution.ofCounts(
              days,
              Arrays.stream(days)
                  .map(day -> 1 + random.nextInt((int) (1 + 9e6 / Math.pow((double) day + 60, 2))))
                  .toArray());
      Rental rental = Rental.withBuyCost(150 + random.nextInt(500));
      assertThat(Naive.days(rental.optimum(p))).isEqualTo(earliestCheapest(rental, p));
    }
  }

  @Test
  void roundedWeightsAreDecidedAsWritten() {
    for (int b = 3; b < 40; b++) {
      Distribution p = Distributions.geometric(1.0 / b, 45L * b / 10 + (b < 6 ? 100 : 0));
      assertThat(Naive.days(Rental.withBuyCost(b).optimum(p)))
          .isEqualTo(earliestCheapest(Rental.withBuyCost(b), p));
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 0", "7, 99", "60, 99", "80, 99", "1200, 99"})
  void example1IsDecidedHoweverRareItsLongStay(int n, long optimum) {
    BigFraction rare = fraction(1, 2).pow(n);
    assertThat(
            HUNDRED.optimum(Distribution.of(Map.of(99, BigFraction.ONE.subtract(rare), 200, rare))))
        .isEqualTo(Policy.rentFor(optimum));
  }

  @Test
  void theWorstCaseIsTheWorstSingleStay() {
    Random random = new Random(3);
    for (Naive buyDays : Naive.instances(150)) {
      Rental rental = buyDays.rental();
      for (Policy policy :
          List.of(
              Policy.rentFor(random.nextInt(30)),
              RandomizedPolicy.buyingOn(buyDays.distribution()))) {
        List<Distribution> stays =
            LongStream.rangeClosed(1, 70).mapToObj(Distributions::point).toList();
        double loss = stays.stream().mapToDouble(p -> rental.loss(policy, p)).max().orElseThrow();
        double ratio = stays.stream().mapToDouble(p -> rental.ratio(policy, p)).max().orElseThrow();
        assertThat(rental.worstCaseLoss(policy)).isCloseTo(loss, within(1e-11));
        assertThat(rental.worstCaseRatio(policy)).isCloseTo(ratio, within(1e-11));
        assertThat(
                rental.loss(
                    policy, Distributions.point(rental.worstDuration(policy).orElseThrow())))
            .isCloseTo(loss, within(1e-11));
      }
    }
  }

  @Test
  void aPolicyThatMayNeverBuyHasNoWorstCase() {
    for (Policy policy :
        List.of(
            Policy.neverBuy(),
            RandomizedPolicy.mixture(
                List.of(Policy.neverBuy(), Policy.rentFor(3)), List.of(1, 99)))) {
      assertThat(HUNDRED.worstCaseLoss(policy)).isInfinite();
      assertThat(HUNDRED.worstCaseRatio(policy)).isInfinite();
      assertThat(HUNDRED.worstDuration(policy)).isEmpty();
    }
  }

  @Test
  void theDelayIsTheWholeRoot() {
    assertThat(
            Stream.of(1.5, 3.99, 4, 99.9, 100, 999_999_999_999_999L, 1e15)
                .map(b -> Rental.withBuyCost(b).delay()))
        .containsExactly(1L, 1L, 2L, 9L, 10L, 31_622_776L, 31_622_776L);
  }

  @Test
  void theBreakEvenDayIsTheBuyCostRoundedUp() {
    assertThat(Stream.of(1.5, 100, 100.01).map(b -> Rental.withBuyCost(b).breakEvenDay()))
        .containsExactly(2L, 100L, 101L);
  }

  @Test
  void ofTwoWorstStaysTheShorterIsNamed() {
    // Stays of 1 and 3 days both lose 1.
    Policy policy = RandomizedPolicy.buyingOn(Distribution.ofSamples(1, 3));
    assertThat(Rental.withBuyCost(3).worstDuration(policy)).hasValue(1);
  }

  @Test
  void isAValue() {
    assertThat(Rental.withBuyCost(100.0))
        .isEqualTo(HUNDRED)
        .hasSameHashCodeAs(HUNDRED)
        .hasToString("b = 100")
        .isNotEqualTo(Rental.withBuyCost(99));
    assertThat(HUNDRED.hashCode()).isNotEqualTo(Rental.withBuyCost(99).hashCode());
    assertRefused(() -> Rental.withBuyCost(1), "above 1", "but is 1");
    assertRefused(() -> Rental.withBuyCost(2e15), "2.0E15");
    assertRefused(() -> Rental.withBuyCost(Double.NaN), "buy cost", "NaN");
    assertRefused(() -> HUNDRED.costCurve(Distributions.point(1)).at(-1), "-1");
  }

  private static long earliestCheapest(Rental rental, Distribution p) {
    CostCurve curve = rental.costCurve(p);
    long best =
        Collections.min(
            LongStream.rangeClosed(0, p.lastDay()).boxed().toList(),
            Comparator.comparing(curve::exactAt));
    return best == p.lastDay() ? Naive.NEVER : best;
  }
}
