package org.skirental.proof.internal.evaluate;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/** How the value of a term is read as a day, and written in a report. */
public final class Values {
  /** Never buying, as a threshold past every day. */
  static final long NEVER = 2 * Distribution.MAX_DAY;

  private Values() {}

  /** Tells whether a number is {@link #NEVER}, give or take a delay. */
  public static boolean isNever(BigFraction number) {
    return number.doubleValue() > 0.75 * NEVER;
  }

  public static String written(Object value) {
    if (value instanceof BigFraction number) {
      return isNever(number) ? "∞" : Exact.format(number, 7);
    }
    return value.toString();
  }

  static long whole(String name, BigFraction value) {
    if (!value.getDenominator().abs().equals(BigInteger.ONE)) {
      throw new IllegalArgumentException(name + " must be whole, but is " + written(value));
    }
    return Exact.of(value).getNumerator().longValueExact();
  }
}
