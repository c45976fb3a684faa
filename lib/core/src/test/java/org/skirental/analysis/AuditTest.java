package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.algorithm.Algorithms;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

class AuditTest {
  private static final Distribution THIRTY = Distributions.point(30);

  @Test
  void reportsOnALambda() {
    assertThat(
            Audit.of(
                (rental, prediction) -> Policy.rentFor(prediction.lastDay() - 1),
                HUNDRED,
                THIRTY,
                1))
        .hasToString(
            """
            policy:        rent 29 days, then buy
            consistency:   loss 99 if the prediction is right
            robustness:    loss 99 on {30: 1}
            within radius: loss 99 on {30: 1}""");
  }

  @Test
  void saysWhatItCannotBound() {
    assertThat(Audit.of(Algorithms.trust(), HUNDRED, THIRTY, 1).toString())
        .contains("unbounded loss");
    assertThat(Audit.of(Algorithms.karlin(), Rental.withBuyCost(5_000), THIRTY, 1).nearby())
        .isEmpty();
  }

  @Test
  void attacksARandomizedPolicyToo() {
    // Move every stay to day 31. One threshold in 11 buys there, and wastes 99.
    assertThat(Audit.of(Algorithms.spread(), HUNDRED, THIRTY, 1).nearby().orElseThrow().loss())
        .isEqualTo(BigFraction.of(9));
  }
}
