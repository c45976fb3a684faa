package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Factors that bring two totals to the same size: the first total times {@code firstFactor ×
 * 10^-firstScale} is {@code total}, and so is the second times {@code (secondFactor + excess) ×
 * 10^-secondScale}. The two doubles are rounded.
 *
 * <p>The factors are the best that fit 62 bits. So the excess is below 2^-61 of its factor, and it
 * is 0 if the ratio of the totals is that simple, as for weights that are in proportion.
 */
record Balance(
    long firstFactor,
    int firstScale,
    long secondFactor,
    int secondScale,
    double excess,
    double total) {
  private static final int FACTOR_BITS = 62;

  static Balance of(BigDecimal firstTotal, BigDecimal secondTotal) {
    // These scales bring the first total near 1, and the second within a factor √10 of it.
    int firstScale = firstTotal.precision() - firstTotal.scale();
    BigDecimal first = firstTotal.scaleByPowerOfTen(-firstScale);
    int secondScale = (int) Math.round(Math.log10(secondTotal.doubleValue() / first.doubleValue()));
    BigDecimal second = secondTotal.scaleByPowerOfTen(-secondScale);

    int common = Math.max(first.scale(), second.scale());
    long[] ratio =
        convergent(first.setScale(common).unscaledValue(), second.setScale(common).unscaledValue());
    BigDecimal total = first.multiply(BigDecimal.valueOf(ratio[1]));
    BigDecimal left = total.subtract(second.multiply(BigDecimal.valueOf(ratio[0])));
    return new Balance(
        ratio[1],
        firstScale,
        ratio[0],
        secondScale,
        left.divide(second, MathContext.DECIMAL128).doubleValue(),
        total.doubleValue());
  }

  /** Returns the numerator and denominator of the last convergent of a fraction that fits. */
  private static long[] convergent(BigInteger numerator, BigInteger denominator) {
    long[] before = {0, 1};
    long[] last = {1, 0};
    BigInteger dividend = numerator;
    BigInteger divisor = denominator;
    while (divisor.signum() > 0) {
      BigInteger[] step = dividend.divideAndRemainder(divisor);
      BigInteger top =
          step[0].multiply(BigInteger.valueOf(last[0])).add(BigInteger.valueOf(before[0]));
      BigInteger bottom =
          step[0].multiply(BigInteger.valueOf(last[1])).add(BigInteger.valueOf(before[1]));
      if (top.max(bottom).bitLength() > FACTOR_BITS) {
        break;
      }
      before = last;
      last = new long[] {top.longValue(), bottom.longValue()};
      dividend = divisor;
      divisor = step[1];
    }
    return last;
  }
}
