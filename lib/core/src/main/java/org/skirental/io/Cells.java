package org.skirental.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The text of a cell: its spaces, whether it is empty, and how to show it in a message. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "nat", "null", "none", "\\n", "-", "–", "—", ".",
          "?");

  private static final int QUOTED_LENGTH = 40;

  private Cells() {}

  static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7F) {
      return false;
    }
    // Also a stray byte-order mark, a zero-width space and the end-of-file mark of DOS.
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == 0x1A;
  }

  static String trim(CharSequence cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.subSequence(start, end).toString();
  }

  static boolean isMissing(String trimmed) {
    return MISSING.contains(trimmed.toLowerCase(Locale.ROOT));
  }

  /** "#N/A" and "#12" are data. HdrHistogram ends with "#[Mean = ...]". */
  static boolean startsComment(String trimmed) {
    return trimmed.equals("#") || trimmed.startsWith("# ") || trimmed.startsWith("#[");
  }

  static String quote(String text) {
    return '"'
        + oneLine(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + '"';
  }

  /** Control characters would break a message's one line, or drive the terminal. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  static String count(Number number, String noun) {
    return number + " " + noun + (number.doubleValue() == 1 ? "" : "s");
  }

  /** Twelve digits hide the last-place noise of probabilities that a program wrote. */
  static String show(BigFraction value) {
    return show(
        new BigDecimal(value.getNumerator())
            .divide(new BigDecimal(value.getDenominator()), new MathContext(12)));
  }

  static String show(BigDecimal value) {
    BigDecimal shown = value.stripTrailingZeros();
    return Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString();
  }
}
