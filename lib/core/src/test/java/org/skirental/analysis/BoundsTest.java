package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.algorithm.PointTruthAlgorithm;
import org.skirental.rental.Rental;

class BoundsTest {
  @Test
  void valuesWorkedByHand() {
    assertThat(Bounds.shiftSlope(HUNDRED)).isEqualTo(fraction(100, 11));
    assertThat(Bounds.shiftSlope(Rental.withBuyCost(1.5))).isEqualTo(BigFraction.ONE);
    assertThat(
            Stream.of(
                    Bounds.base(HUNDRED, 2),
                    Bounds.smooth(HUNDRED, 2),
                    Bounds.main(HUNDRED, 2),
                    Bounds.main(HUNDRED, 99))
                .map(BigFraction::doubleValue))
        .containsExactly(60.0, 70.0, 70.0, 340.0);
    assertThat(
            Stream.of(0, 0.1, 1)
                .map(lambda -> Bounds.robustCost(HUNDRED, lambda, 0, 50).doubleValue()))
        .containsExactly(80.0, 88.0, 100.0);
    assertThat(Bounds.robustRatio(HUNDRED, 1, 0, 50)).isEqualTo(BigFraction.of(2));
    assertThat(
            Arrays.stream(PointTruthAlgorithm.Branch.values())
                .map(branch -> Bounds.pointTruth(branch, 2).intValue()))
        .containsExactly(2, 2, 6, 6, 80, 160);
    assertThat(Bounds.pointTruth(0.5)).isEqualTo(BigFraction.of(40));
    assertThat(Bounds.leastRobustness(HUNDRED, 0.1))
        .isCloseTo(24.5 * Math.log(100) - 49 * Math.log(0.3), within(1e-10));
  }

  @Test
  void errorsCarryTheValue() {
    assertRefused(() -> Bounds.main(HUNDRED, -1), "distance", "-1");
    assertRefused(() -> Bounds.robustRatio(HUNDRED, 1, 0, 0), "optimal cost", "0");
    assertRefused(() -> Bounds.leastRobustness(HUNDRED, 0.09), "0.09");
  }
}
