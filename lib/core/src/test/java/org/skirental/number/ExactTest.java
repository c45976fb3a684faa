package org.skirental.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExactTest {
  @Test
  void aNumberMeansWhatItPrintsAs() {
    assertThat(Exact.of(0.14)).isEqualTo(fraction(7, 50));
    assertThat(Exact.of(0.1f)).isEqualTo(fraction(1, 10));
    assertThat(Exact.of(Double.parseDouble("2e23")))
        .isEqualTo(BigFraction.of(BigInteger.TEN.pow(23)).multiply(2));
    assertThat(Exact.of(Math.PI * 1e20))
        .isEqualTo(Exact.of(new BigDecimal(Double.toString(Math.PI * 1e20))));
    assertThat(Exact.of(Long.MAX_VALUE)).isEqualTo(BigFraction.of(Long.MAX_VALUE));
    assertThat(Exact.of(BigInteger.TWO.pow(80))).isEqualTo(BigFraction.of(2).pow(80));
    assertThat(Exact.of(BigFraction.of(1, -2)).getDenominator()).isEqualTo(2);
  }

  @Test
  void negativeFractionsAreOrderedRightly() {
    assertThat(Exact.max(fraction(-1, 1), fraction(-2, 1))).isEqualTo(fraction(-1, 1));
    assertThat(Exact.min(fraction(-1, 1), fraction(-2, 1))).isEqualTo(fraction(-2, 1));
  }

  @Test
  void roundsTowardsTheInfinities() {
    assertThat(List.of(Exact.floor(fraction(-7, 2)), Exact.ceiling(fraction(-7, 2))))
        .containsExactly(-4L, -3L);
    assertThat(List.of(Exact.floor(fraction(7, 2)), Exact.ceiling(fraction(7, 2))))
        .containsExactly(3L, 4L);
    assertThatThrownBy(() -> Exact.floor(BigFraction.of(2).pow(63)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aRootIsExactOrJustBelow() {
    assertThat(Exact.sqrtFromBelow(6.25)).isEqualTo(fraction(5, 2));
    assertThat(Exact.sqrtFromBelow(2)).isEqualTo(Exact.of(1.414213562373));
  }

  @Test
  void formatsForPeople() {
    assertThat(
            Stream.of(8.5, fraction(2, 3), 1234567.8, 1e-12, 1.5e-12, 0)
                .map(value -> Exact.format(value, 3)))
        .containsExactly("8.5", "0.667", "1234568", "0.000000000001", "1.5E-12", "0");
  }

  @Test
  void errorsCarryTheValue() {
    assertRefused(() -> Exact.of(Double.NaN), "NaN");
    assertRefused(() -> Exact.of(Float.POSITIVE_INFINITY), "Infinity");
    assertRefused(() -> Exact.of(new BigDecimal("1e-10001")), "1E-10001");
    assertThat(Exact.of(new BigDecimal("1e-10000")).signum()).isPositive();
    assertRefused(() -> fraction(3, 0), "3/0");
    assertRefused(() -> Exact.probability("λ", 1.5), "λ", "1.5");
    assertRefused(() -> Exact.probability("λ", -0.5), "λ", "-0.5");
    assertRefused(() -> Exact.nonNegative("η", Double.NaN), "η", "NaN");
  }
}
