package org.skirental.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Numbers as they were written. A double means the decimal it prints as, so {@code 0.14} is 7/50
 * and {@code 0.14 × 100} is 14.
 */
public final class Exact {
  /** The largest power of ten, either way, that {@link #of} expands. */
  private static final int MAX_SCALE = 10_000;

  private static final MathContext ALWAYS_FAITHFUL = new MathContext(15);
  private static final BigInteger ROOT_GRID = BigInteger.TEN.pow(12);

  private Exact() {}

  /** Returns {@code numerator / denominator}. */
  public static BigFraction fraction(long numerator, long denominator) {
    if (denominator == 0) {
      throw new IllegalArgumentException("zero denominator in " + numerator + "/0");
    }
    return BigFraction.of(numerator, denominator);
  }

  /**
   * Returns the value of a number as written.
   *
   * @throws IllegalArgumentException if it is NaN or infinite, or its exponent passes ±10,000
   */
  public static BigFraction of(Number value) {
    if (value instanceof BigFraction fraction) {
      // BigFraction may keep its sign in the denominator; callers rely on it being in front.
      return fraction.getDenominator().signum() > 0
          ? fraction
          : BigFraction.of(fraction.getNumerator().negate(), fraction.getDenominator().negate());
    }
    if (value instanceof Long || value instanceof Integer) {
      return BigFraction.of(value.longValue());
    }
    if (value instanceof Double) {
      return ofDecimal(decimal(value.doubleValue()));
    }
    if (value instanceof BigDecimal decimal) {
      return ofDecimal(decimal);
    }
    try {
      return ofDecimal(new BigDecimal(value.toString()));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("not a finite decimal number: " + value, e);
    }
  }

  /** Returns the decimal that a finite double prints as. */
  public static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("not a finite number: " + value);
    }
    BigDecimal printed = BigDecimal.valueOf(value);
    if (Math.abs(value) < 0x1p53) {
      return printed;
    }
    // Before Java 19, 2e23 prints as 1.9999999999999998E23.
    BigDecimal shorter = printed.round(ALWAYS_FAITHFUL);
    return shorter.doubleValue() == value ? shorter : printed;
  }

  /** Returns ⌊value⌋, or throws {@link ArithmeticException} if it does not fit a long. */
  public static long floor(BigFraction value) {
    return value.bigDecimalValue(0, RoundingMode.FLOOR).longValueExact();
  }

  /** Returns ⌈value⌉, or throws {@link ArithmeticException} if it does not fit a long. */
  public static long ceiling(BigFraction value) {
    return value.bigDecimalValue(0, RoundingMode.CEILING).longValueExact();
  }

  /** Returns the smaller of two fractions. */
  public static BigFraction min(BigFraction first, BigFraction second) {
    return first.compareTo(second) <= 0 ? first : second;
  }

  /** Returns the larger of two fractions. */
  public static BigFraction max(BigFraction first, BigFraction second) {
    return first.compareTo(second) >= 0 ? first : second;
  }

  /**
   * Returns √value rounded down to 12 decimal places, so an upper bound built on it is no looser.
   */
  public static BigFraction sqrtFromBelow(Number value) {
    BigFraction square = nonNegative("a square", value).multiply(ROOT_GRID.pow(2));
    return BigFraction.of(square.getNumerator().divide(square.getDenominator()).sqrt(), ROOT_GRID);
  }

  /** Returns {@link #of}, refusing a negative value with a message that calls it {@code name}. */
  public static BigFraction nonNegative(String name, Number value) {
    BigFraction exact = named(name, value);
    if (exact.signum() < 0) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + value);
    }
    return exact;
  }

  /**
   * Returns {@link #of}, refusing a value outside [0, 1] with a message that calls it {@code name}.
   */
  public static BigFraction probability(String name, Number value) {
    BigFraction exact = named(name, value);
    if (exact.signum() < 0 || exact.compareTo(BigFraction.ONE) > 0) {
      throw new IllegalArgumentException(name + " must be from 0 to 1, but is " + value);
    }
    return exact;
  }

  /**
   * Writes a finite number for people to read: rounded to significant digits, with no trailing
   * zeros.
   */
  public static String format(Number value, int digits) {
    BigDecimal exact = new BigDecimal(value.doubleValue());
    // Digits before the point are never dropped.
    int places = Math.max(0, digits - (exact.precision() - exact.scale()));
    BigDecimal shown = exact.setScale(places, RoundingMode.HALF_UP).stripTrailingZeros();
    return shown.scale() > 12 ? shown.toString() : shown.toPlainString();
  }

  private static BigFraction named(String name, Number value) {
    try {
      return of(Objects.requireNonNull(value, name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private static BigFraction ofDecimal(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MAX_SCALE) {
      throw new IllegalArgumentException("exponent past the limit of " + MAX_SCALE + ": " + value);
    }
    return value.scale() <= 0
        ? BigFraction.of(value.toBigInteger())
        : BigFraction.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }
}
