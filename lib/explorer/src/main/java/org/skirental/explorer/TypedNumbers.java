package org.skirental.explorer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/** Numbers as a reader types them, and as Java source. */
final class TypedNumbers {
  private static final int MAX_LENGTH = 40;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?");

  private TypedNumbers() {}

  /** Reads a decimal, or a fraction of two. The result prints as it was typed, or nearly. */
  static Number number(String text) {
    String trimmed = text.trim();
    int slash = trimmed.indexOf('/');
    if (slash < 0) {
      return decimal(trimmed, text);
    }
    BigFraction below = Exact.of(decimal(trimmed.substring(slash + 1), text));
    if (below.isZero()) {
      throw new IllegalArgumentException(quoted(text) + " divides by 0");
    }
    return Exact.of(Exact.of(decimal(trimmed.substring(0, slash), text)).divide(below));
  }

  static IllegalArgumentException unknown(String kind, String name) {
    return new IllegalArgumentException("there is no " + kind + " " + quoted(name));
  }

  private static String quoted(String text) {
    return "'" + (text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text) + "'";
  }

  /** Returns text that reads back as exactly this value: a decimal if it is one, or a fraction. */
  static String text(BigFraction value) {
    BigDecimal decimal = asDecimal(value);
    if (decimal == null) {
      return value.getNumerator() + "/" + value.getDenominator();
    }
    return Math.abs(decimal.scale()) > 12 ? decimal.toString() : decimal.toPlainString();
  }

  /** Returns a Java expression with exactly this value. */
  static String source(Number number) {
    BigFraction value = Exact.of(number);
    BigInteger above = value.getNumerator();
    BigInteger below = value.getDenominator();
    if (below.equals(BigInteger.ONE) && above.bitLength() < 63) {
      return whole(above);
    }
    // A double means the decimal that it prints as, which up to 15 digits is the one written.
    BigDecimal decimal = asDecimal(value);
    if (decimal != null && decimal.precision() <= 15 && decimal.scale() > 0) {
      return decimal.toString();
    }
    return above.bitLength() < 63 && below.bitLength() < 63
        ? "fraction(" + whole(above) + ", " + whole(below) + ")"
        : "BigFraction.parse(\"" + above + " / " + below + "\")";
  }

  /** Returns null if the digits never end, which is when the denominator divides no power of 10. */
  private static BigDecimal asDecimal(BigFraction value) {
    BigInteger below = value.getDenominator();
    int places = below.bitLength() - 1;
    BigInteger[] parts = BigInteger.TEN.pow(places).divideAndRemainder(below);
    return parts[1].signum() == 0
        ? new BigDecimal(parts[0].multiply(value.getNumerator()), places).stripTrailingZeros()
        : null;
  }

  private static String whole(BigInteger value) {
    return value + (value.bitLength() < 32 ? "" : "L");
  }

  private static BigDecimal decimal(String part, String whole) {
    if (part.length() > MAX_LENGTH || !DECIMAL.matcher(part).matches()) {
      throw new IllegalArgumentException(quoted(whole) + " is not a number such as 12, 0.5 or 1/3");
    }
    return new BigDecimal(part);
  }
}
