package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.Naive;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class GuardedAlgorithmTest {
  private static final GuardedAlgorithm GUARDED = Algorithms.guarded();

  @Test
  void agreesWithATrialOfEveryThreshold() {
    Random random = new Random(4);
    List<Naive> instances = new ArrayList<>(Naive.instances(500));
    Stream.generate(() -> Naive.random(random, fraction(201, 2))).limit(25).forEach(instances::add);
    for (Naive naive : instances) {
      long s = naive.delay();
      BigFraction budget = naive.cost(naive.optimum()).add(s).add(naive.b.divide(s));
      long cap = (long) (naive.b.doubleValue() * Math.log((double) s)) + naive.ceilingOfB() + s;
      List<Long> qualifying =
          LongStream.rangeClosed(0, cap)
              .filter(k -> padded(naive, k).compareTo(budget) <= 0)
              .boxed()
              .toList();
      long expected =
          Collections.min(
              qualifying,
              Comparator.comparing(naive::cost)
                  .thenComparing(k -> Math.abs(k - naive.ceilingOfB() + 1)));

      assertThat(qualifying).contains(naive.main());
      assertThat(GUARDED.decide(naive.rental(), naive.distribution()).days())
          .as("%s", naive)
          .isEqualTo(expected);
      long any = random.nextInt(40);
      assertThat(GUARDED.paddedCost(naive.rental(), naive.distribution(), Policy.rentFor(any)))
          .isEqualTo(padded(naive, any));
    }
  }

  @Test
  void aThresholdExactlyOnTheBudgetQualifies() {
    // The budget is OPT + 8, which the padding of 12.8 meets exactly when 30 of 48 stays are short.
    for (int heavy = 1; heavy <= 40; heavy++) {
      Naive naive =
          new Naive(
              BigFraction.of(16),
              Map.of(1L, BigFraction.of(heavy), 90L, BigFraction.of(48 - heavy)));
      BigFraction budget = naive.cost(naive.optimum()).add(8);
      long expected =
          Collections.min(
              LongStream.rangeClosed(0, 42)
                  .filter(k -> padded(naive, k).compareTo(budget) <= 0)
                  .boxed()
                  .toList(),
              Comparator.comparing(naive::cost).thenComparing(k -> Math.abs(k - 15)));
      assertThat(GUARDED.decide(naive.rental(), naive.distribution()).days()).isEqualTo(expected);
    }
  }

  /** Each budget is the padded cost of some threshold, which so lies exactly on it. */
  @Test
  void eachPieceFindsItsQualifyingThresholdNearestToAWish() {
    int last = 40;
    for (Naive naive : Naive.instances(40)) {
      List<BigFraction> costs =
          LongStream.rangeClosed(0, last).mapToObj(k -> padded(naive, k)).toList();
      for (BigFraction budget : costs) {
        var piece = new PaddedCost(naive.rental(), naive.distribution().atoms(), budget);
        for (long start = 0; start <= last; start = piece.end() + 1) {
          piece.moveTo(start, last);
          var qualifying =
              LongStream.rangeClosed(start, piece.end())
                  .filter(k -> costs.get((int) k).subtract(budget).signum() <= 0)
                  .boxed()
                  .toList();
          assertThat(piece.qualifyingNearest(0))
              .isEqualTo(qualifying.stream().mapToLong(k -> k).min());
          assertThat(piece.qualifyingNearest(last))
              .isEqualTo(qualifying.stream().mapToLong(k -> k).max());
        }
      }
    }
  }

  @Test
  void aHugeBuyCostAddsNoWork() {
    long b = 1_000_000_000_000_000L;
    assertThat(GUARDED.decide(Rental.withBuyCost(b), Distributions.point(30)).days())
        .isEqualTo(b - 1);
    assertThat(GUARDED.decide(Rental.withBuyCost(b), Distribution.ofSamples(2, 2 * b)).days())
        .isBetween(2L, 31_622_778L);
  }

  private static BigFraction padded(Naive naive, long k) {
    BigFraction c = Exact.max(BigFraction.ONE, naive.b.divide(naive.delay() + 1));
    return naive.expect(
        t ->
            t > k
                ? naive.b.add(k)
                : Exact.max(BigFraction.of(t), naive.b.add(k).subtract(c.multiply(k + 1 - t))));
  }
}
