package org.skirental.analysis;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.skirental.Naive;
import org.skirental.algorithm.Algorithms;
import org.skirental.construction.LowerBounds;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class TradeOffTest {
  private static final BigFraction HAIR = fraction(1, 10).pow(200);

  @Test
  void theDeadlineIsExactOnEachTieAndJustBesideIt() {
    for (BigFraction b :
        List.of(
            fraction(3, 2), fraction(2, 1), fraction(41, 2), fraction(1_000_000_000_000_000L, 1))) {
      Rental rental = Rental.withBuyCost(b);
      for (int n = 0; n < 40; n++) {
        BigFraction tie = ratio(b).pow(n).multiply(b.subtract(1));
        assertThat(TradeOff.deadline(rental, tie)).isEqualTo(n);
        assertThat(TradeOff.deadline(rental, tie.add(HAIR))).isEqualTo(n);
        assertThat(TradeOff.deadline(rental, tie.subtract(HAIR))).isEqualTo(n + 1);
        double mean = tie.add(n + 1).subtract(b).doubleValue();
        assertThat(TradeOff.meanDeadline(rental, tie)).isCloseTo(mean, within(1e-14 * mean));
      }
    }
  }

  /** The values are from the closed form, with logarithms of 120 digits. */
  @ParameterizedTest
  @CsvSource({
    "10, 1, 21, 12.86081851114449",
    "20.5, 0.5, 74, 54.260746891893234",
    "100, 10, 229, 139.10576228645004",
    "1e4, 100, 46049, 36149.39924840256",
    "1e6, 1000, 6907751, 5908751.825103994",
    "1e15, 1, 34538776394910667, 3.3538776394910668e+16",
    "1e15, 999999999999000, 1000, 4.995000000003333e-10",
    "1.000001, 1e-400, 66, 65.99989999339978"
  })
  void theCurvesHaveTheirClosedForms(BigDecimal b, BigDecimal c, long deadline, double mean) {
    assertThat(TradeOff.deadline(Rental.withBuyCost(b), c)).isEqualTo(deadline);
    assertThat(TradeOff.meanDeadline(Rental.withBuyCost(b), c))
        .isCloseTo(mean, within(1e-13 * mean));
  }

  @Test
  void bothAlgorithmsAreTheirLiteralSumsAndKeepTheirBounds() {
    int n = 0;
    for (Naive naive : Naive.instances(150)) {
      n = (n + 7) % 30;
      Rental rental = naive.rental();
      BigFraction r = ratio(naive.b);
      BigFraction c = r.pow(n).multiply(naive.b.subtract(1));
      BigFraction loss = BigFraction.ZERO;
      for (int t = 0; t <= n; t++) {
        BigFraction chance = r.pow(n - t).subtract(t == 0 ? BigFraction.ZERO : r.pow(n - t + 1));
        loss = loss.add(chance.multiply(naive.loss(Math.min(naive.optimum(), t))));
      }
      assertThat(loss).isLessThanOrEqualTo(c);
      Policy mixture = Algorithms.deadline(n).decide(rental, naive.distribution());
      assertThat(rental.loss(mixture, naive.distribution()))
          .isCloseTo(loss.doubleValue(), within(1e-10));
      assertThat(rental.worstCaseLoss(mixture))
          .isLessThan(Math.max(TradeOff.meanDeadline(rental, c), rental.buyCost() - 1) + 1e-10);

      long earliest =
          LongStream.rangeClosed(0, n)
              .filter(k -> naive.loss(k).compareTo(c) <= 0)
              .findFirst()
              .orElseThrow();
      assertThat(Algorithms.earliestWithin(c).decide(rental, naive.distribution()))
          .isEqualTo(Policy.rentFor(earliest));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0.01", "4, 0.3", "10, 1", "10.5, 0.25", "20.5, 0.5"})
  @Tag("slow")
  void nothingDoesBetterOnTheTwoPredictions(double b, double c) {
    Rental rental = Rental.withBuyCost(b);
    long n = TradeOff.deadline(rental, c);
    Naive steady = Naive.of(rental.exactBuyCost(), LowerBounds.steady(rental, n));
    for (long k = 0; k < n; k++) {
      assertThat(steady.loss(k).doubleValue())
          .isGreaterThan(c)
          .isCloseTo((b - 1) * Math.pow(1 - 1 / b, (double) n - 1), within(1e-12));
    }

    // The least worst loss of all mixtures within c, over every stay.
    Naive sloping = Naive.of(rental.exactBuyCost(), LowerBounds.sloping(rental, n));
    var model = new ExpressionsBasedModel();
    var worst = model.addVariable().weight(1);
    var total = model.addExpression().level(1);
    var consistency = model.addExpression().upper(c);
    var stays =
        LongStream.rangeClosed(1, 2 * n + (long) b + 2)
            .mapToObj(t -> model.addExpression().upper(Math.min((double) t, b)).set(worst, -1))
            .toList();
    for (long k = 0; k <= 2 * n; k++) {
      var chance = model.addVariable().lower(0);
      total.set(chance, 1);
      consistency.set(chance, sloping.loss(k).doubleValue());
      for (int t = 1; t <= stays.size(); t++) {
        stays.get(t - 1).set(chance, sloping.stayCost(k, t).doubleValue());
      }
    }
    assertThat(model.minimise().getValue())
        .isCloseTo(TradeOff.meanDeadline(rental, c), within(1e-6));
  }

  @Test
  void whatIsPastALimitIsRefused() {
    Rental largest = Rental.withBuyCost(Rental.MAX_BUY_COST);
    Distribution late = Distributions.point(5);
    assertRefused(() -> TradeOff.deadline(HUNDRED, 0), "consistency 0");
    assertRefused(() -> TradeOff.meanDeadline(HUNDRED, -1), "-1");
    assertRefused(() -> TradeOff.deadline(largest, new BigDecimal("1e-1000")), "10^18");
    assertRefused(() -> Algorithms.earliestWithin(-1), "-1");
    assertRefused(() -> Algorithms.deadline(-1), "-1");
    assertRefused(() -> Algorithms.deadline(10_000_000).decide(largest, late), "10000001");
    assertRefused(() -> LowerBounds.steady(largest, 50_000_001), "50000001");
    assertRefused(() -> LowerBounds.sloping(HUNDRED, 0), "0");
    assertRefused(() -> LowerBounds.sloping(HUNDRED, 100_000), "100000");
  }

  private static BigFraction ratio(BigFraction b) {
    return ONE.subtract(b.reciprocal());
  }
}
