package org.skirental.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** How messages show text and numbers. */
public final class Words {
  private static final int QUOTED_LENGTH = 40;

  /** Rewords the flags in a refusal. A notebook has no command line, so its kernel sets this. */
  public static volatile UnaryOperator<String> flags = UnaryOperator.identity();

  private Words() {}

  public static String quote(String text) {
    return '"'
        + oneLine(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + '"';
  }

  /** Quotes the first few, and counts the rest. */
  public static String quote(List<String> texts, int most) {
    String first = String.join(", ", texts.stream().limit(most).map(Words::quote).toList());
    return first + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
  }

  /** Control characters would break a message's one line, or drive the terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  public static String count(Number number, String noun) {
    return number + " " + noun + (number.doubleValue() == 1 ? "" : "s");
  }

  /** Twelve digits hide the last-place noise of probabilities that a program wrote. */
  public static String show(BigFraction value) {
    return show(rounded(value, 12));
  }

  public static BigDecimal rounded(BigFraction value, int digits) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), new MathContext(digits));
  }

  public static String show(BigDecimal value) {
    BigDecimal shown = value.stripTrailingZeros();
    return Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString();
  }
}
