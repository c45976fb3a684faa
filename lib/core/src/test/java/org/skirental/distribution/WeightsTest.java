package org.skirental.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.number.Exact.fraction;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class WeightsTest {
  @Test
  void longSumsLoseNothingToRounding() {
    Random random = new Random(16);
    double[] weights = random.doubles(5000).map(w -> Math.scalb(w, random.nextInt(40))).toArray();
    var summed = (SummedWeights) SummedWeights.of(weights);
    BigDecimal exact = BigDecimal.ZERO;
    for (int i = weights.length - 1; i >= 0; i--) {
      exact = exact.add(new BigDecimal(weights[i]));
      BigDecimal error =
          new BigDecimal(summed.from[i]).add(new BigDecimal(summed.residue[i])).subtract(exact);
      assertThat(Math.abs(error.doubleValue())).isLessThan(1e-26 * summed.from[i]);
      assertThat(Math.abs(summed.residue[i])).isLessThanOrEqualTo(Math.ulp(summed.from[i]) / 2);
    }
  }

  @Test
  void countsInDisguiseAreKeptAsCounts() {
    long[] days = {1, 2};
    assertThat(
            List.of(
                Distribution.ofWeights(days, new double[] {3, 4}),
                Distribution.ofWeights(new long[] {2, 1}, new double[] {3, 4}),
                Distribution.of(Map.of(1, 0.1, 2, fraction(1, 3))),
                Distribution.ofCounts(days, new long[] {1L << 52, (1L << 52) - 1})))
        .allMatch(p -> p.atoms().weights instanceof CountWeights);
    assertThat(Distribution.ofCounts(days, new long[] {1L << 52, 1L << 52}).atoms().weights)
        .isInstanceOf(SummedWeights.class);
  }

  @Test
  void doublesInAnyOrderAreSummedAsGiven() {
    Atoms atoms = Distribution.ofWeights(new long[] {2, 1}, new double[] {0.5, 0.25}).atoms();
    assertThat(atoms.weightFrom(0)).isEqualTo(0.75);
  }

  @Test
  void weightsAtTheEdgeOfALongOrADoubleStayExact() {
    long[] days = {1, 2};
    Distribution edge =
        Distribution.ofFractions(
            days, new BigFraction[] {BigFraction.of(3L << 59), fraction(1, 7)});
    assertThat(edge.exactTail(1))
        .isEqualTo(BigFraction.of(3L << 59).multiply(7).add(1).reciprocal());
    assertThat(
            Distribution.ofWeights(days, new double[] {Double.MAX_VALUE, Double.MAX_VALUE}).tail(1))
        .isEqualTo(0.5);
  }
}
