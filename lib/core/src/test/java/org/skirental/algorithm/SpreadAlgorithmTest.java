package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.SharpBounds;
import org.skirental.distribution.Distributions;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

class SpreadAlgorithmTest {
  @ParameterizedTest
  @CsvSource({
    "2:1 32:1, 2, 11, 29/10",
    "5:1, 5, 5, 3",
    "2:3 8:3 48:2, 8, 41/4, 103/40",
    "1..32, 0, 271/16, 723/280"
  })
  void referenceValues(String prediction, long first, String cost, String worstLoss) {
    Rental rental = Rental.withBuyCost(16);
    var p = Samples.of(prediction);
    RandomizedPolicy policy = Algorithms.spread().decide(rental, p);
    assertThat(policy.buyDay()).isEqualTo(Distributions.uniform(first + 1, first + 5));
    assertThat(rental.exactCost(policy, p)).isEqualTo(Samples.number(cost));
    assertThat(Adversary.against(rental, p).worstCase(policy, 1).loss())
        .isEqualTo(Samples.number(worstLoss));
  }

  @Test
  void agreesWithItsDefinitionAndObeysItsBounds() {
    for (Naive naive : Naive.instances(400)) {
      Rental rental = naive.rental();
      long truncation =
          LongStream.iterate(0, t -> t + 1)
              .filter(t -> naive.tail(t).compareTo(fraction(1, 2 * naive.delay())) <= 0)
              .findFirst()
              .orElseThrow();
      long first = Math.min(truncation, naive.optimum());
      RandomizedPolicy policy = Algorithms.spread().decide(rental, naive.distribution());
      assertThat(policy.buyDay())
          .isEqualTo(Distributions.uniform(first + 1, first + 1 + naive.delay()));
      assertThat(first + naive.delay()).isLessThanOrEqualTo(Algorithms.spread().cap(rental));
      for (double eta : List.of(0.0, 0.2, 1.0, 40.0)) {
        assertThat(Adversary.against(rental, naive.distribution()).worstCase(policy, eta).loss())
            .isLessThanOrEqualTo(SharpBounds.spread(rental, eta));
      }
    }
  }

  @Test
  void refusesAPolicyTooWideToHold() {
    assertRefused(
        () -> Algorithms.spread().decide(Rental.withBuyCost(1e15), Distributions.point(1)),
        "10^14");
  }
}
