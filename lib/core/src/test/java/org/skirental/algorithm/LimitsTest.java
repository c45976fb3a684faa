package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/** Each limit that the manual gives can be reached, and not passed. */
class LimitsTest {
  private static final int MOST = 10_000_000;
  private static final Distribution LONG_STAY = Distributions.point(Distribution.MAX_DAY);

  @Test
  @Tag("slow")
  void ofTheClassicalRandomizedPolicy() {
    var policy = (RandomizedPolicy) Algorithms.karlin().decide(Rental.withBuyCost(MOST), LONG_STAY);
    assertThat(policy.buyDay().lastDay()).isEqualTo(MOST);
    assertRefused(
        () -> Algorithms.karlin().decide(Rental.withBuyCost(MOST + 1), LONG_STAY), "10000001");
  }

  @Test
  void ofSpread() {
    assertThat(Algorithms.spread().decide(Rental.withBuyCost(1e14), LONG_STAY).buyDay().lastDay())
        .isEqualTo(MOST + 1);
    assertRefused(() -> Algorithms.spread().decide(Rental.withBuyCost(1.1e14), LONG_STAY), "10^14");
  }

  @Test
  void ofWindow() {
    assertThat(Algorithms.window(MOST).decide(HUNDRED, LONG_STAY).buyDay().lastDay())
        .isEqualTo(MOST + 1);
    assertRefused(() -> Algorithms.window(MOST + 1).decide(HUNDRED, LONG_STAY), "10000001");
    assertThat(Algorithms.window(Rental.MAX_BUY_COST).width(HUNDRED))
        .isEqualTo(Rental.MAX_BUY_COST);
    assertRefused(() -> Algorithms.window(Rental.MAX_BUY_COST + 1), "10^15");
  }
}
