package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.number.Exact.fraction;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.analysis.Adversary;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class PaperAlgorithmsTest {
  @ParameterizedTest
  @CsvSource({
    "1..100,       never, 101/2, 90,  never, 100, 100, never, 100, 18909/1400",
    "1..300,       0,     100,   270, 10,    10,  49,  0,     0,   10",
    "50:1 200:1,   0,     100,   200, 10,    10,  49,  0,     0,   12",
    "2:1 200:1,    2,     52,    200, 12,    12,  49,  never, 10,  17/2",
    "30:1,         never, 30,    30,  never, 40,  49,  never, 99,  9",
    "5:0.9 60:0.1, never, 21/2,  5,   never, 15,  49,  never, 99,  29/2"
  })
  void referenceDecisions(
      String prediction,
      String optimum,
      String cost,
      long truncation,
      String base,
      long main,
      long robust,
      String pointTruth,
      long guarded,
      String worstLoss) {
    Distribution p = Samples.of(prediction);
    assertThat(Algorithms.main().explain(HUNDRED, p))
        .isEqualTo(
            new MainAlgorithm.Decision(Samples.policy(optimum), truncation, Policy.rentFor(main)));
    assertThat(HUNDRED.exactOptimalCost(p)).isEqualTo(Samples.number(cost));
    assertThat(Algorithms.base().decide(HUNDRED, p)).isEqualTo(Samples.policy(base));
    assertThat(Algorithms.robust(0.5).decide(HUNDRED, p).days()).isEqualTo(robust);
    assertThat(Algorithms.pointTruth().decide(HUNDRED, p)).isEqualTo(Samples.policy(pointTruth));
    assertThat(Algorithms.guarded().decide(HUNDRED, p).days()).isEqualTo(guarded);
    assertThat(Adversary.against(HUNDRED, p).worstCase(Policy.rentFor(main), 1).loss())
        .isEqualTo(Samples.number(worstLoss));
  }

  @Test
  void theMainAlgorithmAgreesWithItsBox() {
    for (Naive naive : Naive.instances(500)) {
      var decision = Algorithms.main().explain(naive.rental(), naive.distribution());
      assertThat(decision.truncation()).isEqualTo(naive.truncation());
      assertThat(decision.policy().days()).isEqualTo(naive.main());
      assertThat(decision.isTruncated()).isEqualTo(naive.truncation() < naive.optimum());
    }
    assertThat(Algorithms.main().explain(HUNDRED, Samples.of("30:1")))
        .hasToString("K̂ = ∞, U = 30, K* = 40: rent 40 days, then buy");
  }

  @ParameterizedTest
  @CsvSource({
    "30:1, 0, never",
    "30:1, 0.3, 333",
    "300:1, 0, 0",
    "300:1, 0.14, 13",
    "1:1 101:60, 0.005, 1",
    "1:1 101:60, 1, 99"
  })
  void theRobustPointTruthAlgorithmHasTheSameLimits(String p, double lambda, String expected) {
    assertThat(Algorithms.robustPointTruth(lambda).decide(HUNDRED, Samples.of(p)))
        .isEqualTo(Samples.policy(expected));
  }

  @Test
  void theRobustAlgorithmClampsTheDayOfBuying() {
    for (Naive naive : Naive.instances(200)) {
      assertThat(Algorithms.robust(0).decide(naive.rental(), naive.distribution()).days())
          .isEqualTo(naive.main());
      for (BigFraction lambda : List.of(fraction(1, 7), fraction(3, 4), fraction(1, 1))) {
        long early = Exact.ceiling(lambda.multiply(naive.b));
        long late = Exact.ceiling(naive.b.divide(lambda));
        long expected =
            naive.b.compareTo(BigFraction.of(naive.main())) >= 0
                ? Math.max(naive.main(), early - 1)
                : Math.min(naive.main(), late - 1);
        assertThat(Algorithms.robust(lambda).decide(naive.rental(), naive.distribution()).days())
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "300:1, 0.14, POSTPONED, 13",
    "39:1, 0.5, POSTPONED, 49",
    "40:1, 0.5, KEPT_EARLY, 50",
    "90:1, 1, KEPT_EARLY, 100",
    "91:1, 1, BROUGHT_FORWARD, 99",
    "91:1, 1e-300, KEPT_LATE, 101"
  })
  void theRobustAlgorithmNamesItsBranch(
      String prediction, double lambda, RobustAlgorithm.Branch branch, long days) {
    assertThat(Algorithms.robust(lambda).explain(HUNDRED, Samples.of(prediction)))
        .isEqualTo(new RobustAlgorithm.Decision(branch, Policy.rentFor(days)));
  }

  @ParameterizedTest
  @CsvSource({
    "300:1, OPTIMUM_BUYS, 0",
    "30:1, OPTIMUM_RENTS, never",
    "10:100 101:199 900:1, LATE_HEAVY, never",
    "10:99 101:200 900:1, LATE_LIGHT, 0",
    "10:10 100:289 900:1, LATE_HEAVY, never",
    "10:10 99:289 900:1, EARLY_HEAVY, never",
    "1:1 900:39, EARLY_HEAVY, never",
    "1:1 900:40, EARLY_LIGHT, 1"
  })
  void thePointTruthAlgorithmSplitsExactlyAtItsLimits(
      String prediction, PointTruthAlgorithm.Branch branch, String policy) {
    assertThat(Algorithms.pointTruth().explain(HUNDRED, Samples.of(prediction)))
        .isEqualTo(new PointTruthAlgorithm.Decision(branch, Samples.policy(policy)));
  }

  /** The last three were computed with Python's decimal module, to 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "100, 340",
    "3.5, 5",
    "1000000000000000, 18269388210051206",
    "100.3220253196511721874107802, 341",
    "100.3220253196511721874107803, 342"
  })
  void theCapIsExact(BigDecimal buyCost, long cap) {
    assertThat(Algorithms.main().cap(Rental.withBuyCost(buyCost))).isEqualTo(cap);
  }
}
