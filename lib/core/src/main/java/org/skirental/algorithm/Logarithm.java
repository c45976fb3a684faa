package org.skirental.algorithm;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * The floor of a product such as b·ln s, which a double gets wrong near a whole number and for
 * large b.
 */
final class Logarithm {
  private static final MathContext DIGITS = new MathContext(80);

  /** Each term of the series is at most 1/9 of the last, so this many reach 80 digits. */
  private static final int TERMS = 85;

  private Logarithm() {}

  /** The number must be at least 1, and fit a long. */
  static long floorOfProduct(BigFraction factor, Number number) {
    BigFraction argument = Exact.of(number);
    double estimate = factor.doubleValue() * StrictMath.log1p(argument.subtract(1).doubleValue());
    if (Math.abs(estimate - Math.rint(estimate)) >= 1e-14 * estimate) {
      return (long) estimate;
    }
    long power = Long.highestOneBit(Exact.floor(argument));
    BigDecimal twos =
        ofRatio(BigFraction.of(2)).multiply(BigDecimal.valueOf(Long.numberOfTrailingZeros(power)));
    return Exact.floor(factor.multiply(Exact.of(twos.add(ofRatio(argument.divide(power))))));
  }

  /** Returns the logarithm of a ratio from 1 to 2, as 2·artanh. */
  private static BigDecimal ofRatio(BigFraction ratio) {
    BigDecimal x =
        new BigDecimal(ratio.getNumerator().subtract(ratio.getDenominator()))
            .divide(new BigDecimal(ratio.getNumerator().add(ratio.getDenominator())), DIGITS);
    BigDecimal sum = BigDecimal.ZERO;
    for (int odd = 1; odd < 2 * TERMS; odd += 2) {
      sum = sum.add(x.pow(odd, DIGITS).divide(BigDecimal.valueOf(odd), DIGITS), DIGITS);
    }
    return sum.add(sum);
  }
}
