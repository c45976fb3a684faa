package org.skirental.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skirental.Samples;
import org.skirental.number.Exact;

class DistributionsTest {
  @Test
  void uniformAndPoint() {
    assertThat(Distributions.uniform(3, 5)).isEqualTo(Samples.of("3:1 4:1 5:1"));
    assertThat(Distributions.uniform(4, 4)).isEqualTo(Distributions.point(4));
  }

  @Test
  void geometricHasItsClosedFormMean() {
    assertThat(Distributions.geometric(0.02, 300).mean())
        .isCloseTo((1 - Math.pow(0.98, 300)) / 0.02, within(1e-11));
    assertThat(Distributions.geometric(1, 9)).isEqualTo(Distributions.point(1));
    assertThat(Distributions.geometric(0, 9)).isEqualTo(Distributions.point(9));
  }

  @Test
  void normalRoundsToTheNearestDay() {
    assertThat(Distributions.normal(100, 10).tail(100))
        .isCloseTo(0.4800611941616275, within(1e-14));
    assertThat(Distributions.normal(100.25, 10).mean()).isCloseTo(100.25, within(1e-9));
    assertThat(Distributions.normal(1.5, 10).mass(1)).isCloseTo(0.5, within(1e-14));
    assertThat(Distributions.normal(1e15, 10).shiftedBy(100 - (long) 1e15))
        .isEqualTo(Distributions.normal(100, 10));
  }

  @Test
  void logNormalHasItsMedianAndSpread() {
    Distribution p = Distributions.logNormal(20.5, Math.log(3), 500);
    assertThat(p.tail(20)).isCloseTo(0.5, within(1e-14));
    assertThat(p.tail(61)).isCloseTo(0.15865525393145707, within(1e-14));
    assertThat(p.lastDay()).isEqualTo(500);
  }

  @Test
  void aShortHazardProductIsExact() {
    assertThat(Distributions.fromHazard(5, day -> day == 2 ? 0 : 0.1))
        .isEqualTo(Samples.of("1:0.1 3:0.09 4:0.081 5:0.729"));
    assertThat(Distributions.fromHazard(5, day -> 1)).isEqualTo(Distributions.point(1));
  }

  @Test
  void aTinyTailKeepsItsDigits() {
    Distribution p = Distributions.fromTail(2, day -> 1.2345678901234567e-200);
    assertThat(p.exactTail(1)).isEqualTo(Exact.of(1.2345678901234567e-200));
  }

  @Test
  void mixturesWeighWholeParts() {
    assertThat(Distributions.mixture(0.3, Samples.of("1:1 2:2"), Samples.of("2:5")))
        .isEqualTo(Samples.of("1:1 2:9"));
  }

  @Test
  void errorsCarryTheValue() {
    assertRefused(() -> Distributions.uniform(5, 4), "day 5", "day 4");
    assertRefused(() -> Distributions.uniform(1, Distributions.MAX_SPAN + 1L), "50000001");
    assertRefused(() -> Distributions.geometric(1.5, 9), "1.5");
    assertRefused(() -> Distributions.normal(5, 0), "deviation", "0.0");
    assertRefused(() -> Distributions.normal(-5, 1), "mean", "-5");
    assertRefused(() -> Distributions.logNormal(0, 1, 9), "median");
    assertRefused(() -> Distributions.logNormal(5, 0, 9), "sigma");
    assertRefused(() -> Distributions.fromHazard(9, day -> -0.1), "hazard of day 1", "-0.1");
    assertRefused(() -> Distributions.fromHazard(9, day -> 1.1), "hazard of day 1", "1.1");
    assertRefused(() -> Distributions.fromTail(9, day -> 0.1 * (double) day), "day 2", "0.2");
    assertRefused(() -> Distributions.fromTail(9, day -> Double.NaN), "day 1", "NaN");
    assertRefused(
        () -> Distributions.mixture(List.of(Distributions.point(1)), List.of(1, 2)),
        "1 parts",
        "2 weights");
  }
}
