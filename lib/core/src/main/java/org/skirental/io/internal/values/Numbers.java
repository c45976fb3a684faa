package org.skirental.io.internal.values;

import static org.skirental.io.internal.Words.quote;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.table.Cells;
import org.skirental.number.Exact;

/** Reads the numbers that people and spreadsheets write, exactly. */
public final class Numbers {
  public static final int MAX_DIGITS = 400;
  public static final int MAX_EXPONENT = 400;
  private static final Pattern POINT = pattern(DecimalMark.POINT);
  private static final Pattern COMMA = pattern(DecimalMark.COMMA);

  /** Excel's two ways of keeping a number as text. */
  private static final Pattern AS_TEXT = Pattern.compile("=\"(.*)\"|'(.*)");

  private static final Pattern LONG_NUMBER = Pattern.compile("[-+]?[\\d.,/]++([eE][-+]?\\d++)?");

  private Numbers() {}

  static char symbol(DecimalMark mark) {
    return mark == DecimalMark.POINT ? '.' : ',';
  }

  public static DecimalMark other(DecimalMark mark) {
    return mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  /** Tells whether a trimmed cell is a number with either decimal mark. */
  public static boolean isNumber(String cell) {
    try {
      return PlainNumbers.whole(cell) > 0 || eitherWay(cell).isPresent();
    } catch (Problem pastLimit) {
      return true;
    }
  }

  /** Returns about the value of a trimmed cell, with a decimal point if that fits, or NaN. */
  public static double roughly(String cell) {
    long whole = PlainNumbers.whole(cell);
    try {
      return whole > 0 ? whole : eitherWay(cell).map(BigFraction::doubleValue).orElse(Double.NaN);
    } catch (Problem pastLimit) {
      return Double.NaN;
    }
  }

  /** Writes a whole number such as 1.0 or 2.0240128e+07 as digits, and leaves any other cell. */
  static String asDigits(String cell) {
    double x = roughly(cell);
    return Math.abs(x) < 1e15 && x == Math.floor(x) ? String.valueOf((long) x) : cell;
  }

  private static Optional<BigFraction> eitherWay(String cell) {
    return parse(cell, DecimalMark.POINT, true, 0)
        .or(() -> parse(cell, DecimalMark.COMMA, true, 0));
  }

  /**
   * Returns the value of a trimmed cell, or nothing if it is not a number with this decimal mark.
   *
   * @param weight whether to allow percentages and fractions. As a duration, 3/4 is likelier a
   *     date.
   */
  public static Optional<BigFraction> parse(
      String cell, DecimalMark mark, boolean weight, long line) {
    if (cell.length() > MAX_DIGITS) {
      if (LONG_NUMBER.matcher(cell).matches()) {
        String fault = "the number %s is longer than the limit of %s characters";
        throw new Problem(line, fault, quote(cell), MAX_DIGITS);
      }
      return Optional.empty();
    }
    Matcher asText = AS_TEXT.matcher(cell);
    String text =
        plain(
            asText.matches() ? Objects.requireNonNullElse(asText.group(1), asText.group(2)) : cell);
    if (weight && text.endsWith("%")) {
      return decimal(text.substring(0, text.length() - 1), mark, line)
          .map(percent -> percent.divide(100));
    }
    int slash = weight ? text.indexOf('/') : -1;
    if (slash < 0) {
      return decimal(text, mark, line);
    }
    return decimal(text.substring(slash + 1), mark, line)
        .filter(below -> below.signum() > 0)
        .flatMap(
            below ->
                decimal(text.substring(0, slash), mark, line).map(above -> above.divide(below)));
  }

  private static Optional<BigFraction> decimal(String text, DecimalMark mark, long line) {
    Matcher number = (mark == DecimalMark.POINT ? POINT : COMMA).matcher(text.strip());
    if (!number.matches()) {
      return Optional.empty();
    }
    String exponent = number.group("exponent");
    if (exponent != null && Math.abs(Double.parseDouble(exponent)) > MAX_EXPONENT) {
      throw new Problem(
          line, "the exponent of %s is past the limit of %s", quote(text), MAX_EXPONENT);
    }
    String digits =
        number
            .group()
            .replace(String.valueOf(symbol(other(mark))), "")
            .replace(" ", "")
            .replace("'", "");
    return Optional.of(Exact.of(new BigDecimal(digits.replace(symbol(mark), '.'))));
  }

  /**
   * Maps the digits of other scripts, full-width forms, and typographic signs and spaces, to ASCII.
   */
  static String plain(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      char c = plain[i];
      if (c >= '！' && c <= '～') {
        plain[i] = (char) (c - '！' + '!');
      } else if (Character.isDigit(c)) {
        plain[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (Cells.isSpace(c)) {
        plain[i] = ' ';
      }
    }
    return new String(plain).replace('−', '-').replace('’', '\'');
  }

  /** Thousands come in threes, or in the Indian style in twos before the last three. */
  private static Pattern pattern(DecimalMark mark) {
    // Spelled out, since the browser's patterns get a count inside a repeated group wrong.
    String grouped =
        Stream.of(symbol(other(mark)), ' ', '\'')
            .map(
                separator ->
                    "[1-9]\\d{0,2}((#\\d\\d\\d)*|(#\\d\\d)+)#\\d\\d\\d"
                        .replace("#", "[" + separator + "]"))
            .collect(Collectors.joining("|"));
    return Pattern.compile(
        String.format(
            "[-+]?((%s|\\d+)([%2$s]\\d*)?|[%2$s]\\d+)([eE](?<exponent>[-+]?\\d+))?",
            grouped, symbol(mark)));
  }
}
