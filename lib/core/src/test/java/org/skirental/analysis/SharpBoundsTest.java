package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Naive;
import org.skirental.algorithm.Algorithms;
import org.skirental.construction.Examples;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class SharpBoundsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.01, 2, 3.99, 4, 8.5, 99, 100, 120.5, 10_000})
  void isTheLeastOfItsLinesAndNeverAboveTheRoundForm(double buyCost) {
    Rental rental = Rental.withBuyCost(buyCost);
    BigFraction b = Exact.of(buyCost);
    long s = (long) Math.sqrt(buyCost);
    for (long k = 0; k < 200; k++) {
      BigFraction eta = fraction(k * k * k, 20_000);
      BigFraction least =
          LongStream.rangeClosed(0, s)
              .mapToObj(d -> fraction(d, 2).add(eta.multiply(b.add(d)).divide(d + 1)))
              .reduce(Exact::min)
              .orElseThrow();
      BigFraction cap = BigFraction.of(Bounds.cap(rental));
      BigFraction smooth = least.add(Exact.max(BigFraction.of(s), b.subtract(1).divide(s)));
      assertThat(SharpBounds.base(rental, eta))
          .isEqualTo(least.add(s))
          .isLessThanOrEqualTo(Bounds.base(rental, eta));
      assertThat(SharpBounds.smooth(rental, eta)).isEqualTo(smooth);
      assertThat(SharpBounds.main(rental, eta)).isEqualTo(Exact.min(smooth, cap));
      assertThat(SharpBounds.guarded(rental, eta))
          .isEqualTo(Exact.min(least.add(s).add(b.divide(s)), cap))
          .isBetween(SharpBounds.main(rental, eta), Bounds.main(rental, eta));
    }
  }

  @Test
  void holdsAgainstTheAdversary() {
    for (Naive instance : Naive.instances(300)) {
      Rental rental = instance.rental();
      var prediction = instance.distribution();
      var adversary = Adversary.against(rental, prediction);
      for (double eta : List.of(0.0, 0.05, 1.0, 3.0)) {
        assertThat(adversary.worstCase(Algorithms.base().decide(rental, prediction), eta).loss())
            .isLessThanOrEqualTo(SharpBounds.base(rental, eta));
        assertThat(adversary.worstCase(Algorithms.main().decide(rental, prediction), eta).loss())
            .isLessThanOrEqualTo(SharpBounds.main(rental, eta));
        assertThat(adversary.worstCase(Algorithms.guarded().decide(rental, prediction), eta).loss())
            .isLessThanOrEqualTo(SharpBounds.guarded(rental, eta));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100,14,24,20.7,25", "2500,74,124,120.54,125", "250000,749,1249,1245.504,1250"})
  void theTightInstanceAllButAttainsIt(long b, long optimum, long chosen, double loss, long bound) {
    var tight = Examples.tight(b);
    Rental rental = tight.rental();
    var decision = Algorithms.main().explain(rental, tight.prediction());
    assertThat(decision.predictedOptimum()).isEqualTo(Policy.rentFor(optimum));
    assertThat(decision.policy().days()).isEqualTo(chosen);
    assertThat(EarthMover.exactDistance(tight.prediction(), tight.truth()))
        .isEqualTo(BigFraction.ONE);
    assertThat(rental.exactLoss(decision.policy(), tight.truth()))
        .isEqualTo(Exact.of(loss))
        .isEqualTo(
            Adversary.against(rental, tight.prediction()).worstCase(decision.policy(), 1).loss());
    assertThat(SharpBounds.smooth(rental, 1)).isEqualTo(BigFraction.of(bound));
  }

  @Test
  void errorsCarryTheValue() {
    assertRefused(() -> SharpBounds.main(HUNDRED, -1), "distance", "-1");
    assertRefused(() -> SharpBounds.slope(HUNDRED, 11), "window", "11");
    assertRefused(() -> SharpBounds.slope(HUNDRED, -1), "window", "-1");
    for (long b : List.of(4L, 81L, 101L, 4_000_000_000_000L)) {
      assertRefused(() -> Examples.tight(b), "even s", "b = " + b);
    }
  }
}
