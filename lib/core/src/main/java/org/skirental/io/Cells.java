package org.skirental.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell means, apart from numbers, and how to show it in a message. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-", "–", "—", ".", "?");

  private static final Pattern DURATION =
      words(
          "days?|durations?|length|times?|t|stays?|delays?|waits?|(milli)?seconds?|secs?|ms|minutes?|mins?|hours?|weeks?|months?|tage?|dauer|jours?|duree|dias?|duracion");
  private static final Pattern WEIGHT =
      words(
          "p|pr|pmf|probs?|probabilit(y|ies|e)|weights?|counts?|n|freq|frequenc(y|ies|e)|share|proportion|fraction|percent(age)?|pct|mass|chance|likelihood|occurrences|anzahl|wahrscheinlichkeit|probabilidad");
  private static final Pattern CUMULATIVE = words("cum\\w*|cdf|survival|tail");

  private static final Pattern TOTAL =
      Pattern.compile("\\s*((grand )?totals?|sum|summe|gesamt)[:\\s]*", Pattern.CASE_INSENSITIVE);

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

  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  static boolean isMissing(String trimmed) {
    return MISSING.contains(trimmed.toLowerCase(Locale.ROOT));
  }

  static boolean labelsTotal(CharSequence cell) {
    // The first test keeps the pattern off the path that every row of numbers takes.
    return cell.length() >= 3
        && !Character.isDigit(cell.charAt(0))
        && TOTAL.matcher(cell).matches();
  }

  static boolean sameName(String first, String second) {
    return folded(first).equals(folded(second));
  }

  static boolean namesDuration(String name) {
    return has(DURATION, name) && !has(WEIGHT, name);
  }

  /** "Pr(T = t)" names a weight although it mentions t, but "day count" could be either. */
  static boolean namesWeight(String name) {
    return (has(WEIGHT, name) || name.equals("%")) && !has(CUMULATIVE, name);
  }

  static boolean namesOnlyWeight(String name) {
    return namesWeight(name) && !has(DURATION, name);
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

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static boolean has(Pattern words, String name) {
    String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ");
    return words.matcher(folded(spaced).replaceAll("\\p{M}", "")).find();
  }

  private static String folded(String name) {
    return Normalizer.normalize(trim(name), Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ");
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(" + alternatives + ")\\b");
  }
}
