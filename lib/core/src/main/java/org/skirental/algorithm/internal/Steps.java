package org.skirental.algorithm.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/** Converts between a caller's unit and the library's days, each of which is one step long. */
public record Steps(BigDecimal step) {
  private static final BigDecimal MAX_DAY = BigDecimal.valueOf(Distribution.MAX_DAY);

  /** Takes the largest power of ten that gives the buy cost at least 100 steps. */
  public static Steps suiting(Number buyCost) {
    BigDecimal b = Exact.of(buyCost).bigDecimalValue(15, RoundingMode.DOWN);
    if (b.signum() <= 0 || b.compareTo(MAX_DAY) > 0) {
      throw new IllegalArgumentException("the buy cost must be 10^-15 to 10^18, not " + buyCost);
    }
    return new Steps(BigDecimal.ONE.scaleByPowerOfTen(b.precision() - b.scale() - 3));
  }

  public long roundUp(double duration) {
    return Exact.decimal(duration).divide(step, 0, RoundingMode.CEILING).min(MAX_DAY).longValue();
  }

  public double length(long days) {
    return step.multiply(BigDecimal.valueOf(days)).doubleValue();
  }
}
