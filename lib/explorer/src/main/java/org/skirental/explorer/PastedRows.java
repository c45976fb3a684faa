package org.skirental.explorer;

import static org.skirental.explorer.Typed.quoted;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * Reads the prediction's text box: durations, or rows of a day and a weight. It takes only the
 * plain forms, and refuses the rest by name. Files in other forms are for the command line.
 *
 * @param weights by day, as they were written, and without those that are 0
 * @param summary how the text was taken
 */
record PastedRows(TreeMap<Long, BigFraction> weights, String summary) {
  private static final int MAX_CHARACTERS = 200_000;
  private static final int MAX_DAYS = 1_000;
  private static final int MAX_DENOMINATOR_BITS = 1_000;

  /** The page's own numbers are doubles, which hold whole numbers up to about 9·10^15. */
  private static final long LAST_DAY = 1_000_000_000_000_000L;

  private static final Pattern WORDS = Pattern.compile("[^\\d]*\\p{L}[^\\d]*");
  private static final Pattern WEIGHT_NAME = Pattern.compile("\\W*(count|weight|prob|freq).*");

  static PastedRows of(String text) {
    require(text.length() <= MAX_CHARACTERS, "the text may have at most 200,000 characters");
    List<String> lines = dataLines(text);
    require(!lines.isEmpty(), "there are no durations; try 20: 4 and 300: 1, on two lines");
    boolean weighted = isWeighted(lines);
    var weights = new TreeMap<Long, BigFraction>();
    int count = 0;
    int rounded = 0;
    for (String line : lines) {
      List<String> cells = cells(line);
      require(
          weighted ? cells.size() == 2 : cells.size() == 1 || lines.size() == 1,
          quoted(line) + (weighted ? " should be a day and a weight" : " should be one duration"));
      for (String duration : weighted ? cells.subList(0, 1) : cells) {
        BigFraction exact = Exact.of(Typed.number(duration));
        require(
            exact.signum() > 0 && exact.compareTo(BigFraction.of(LAST_DAY)) <= 0,
            "a duration must be above 0 and at most 10^15, but one is " + quoted(duration));
        BigFraction weight =
            weighted ? Exact.nonNegative("a weight", Typed.number(cells.get(1))) : BigFraction.ONE;
        if (!weight.isZero()) {
          weights.merge(Exact.ceiling(exact), weight, BigFraction::add);
          checkSize(weights, weights.get(Exact.ceiling(exact)));
        }
        count++;
        rounded += exact.getDenominator().equals(BigInteger.ONE) ? 0 : 1;
      }
    }
    require(!weights.isEmpty(), "some weight must be above 0");
    checkDenominators(weights);
    String kind = weighted ? " row" : " duration";
    return new PastedRows(
        weights,
        "Read "
            + (count + kind + (count == 1 ? "" : "s") + (weighted ? " of day and weight" : ""))
            + (rounded == 0 ? "." : ", and rounded " + rounded + " up to a whole day."));
  }

  /** Returns the lines that are not blank, less a header. */
  private static List<String> dataLines(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.replace('\u00a0', ' ').replace('\ufeff', ' ').split("[\r\n]", -1)) {
      if (!line.trim().isEmpty()) {
        lines.add(line.trim());
      }
    }
    if (!lines.isEmpty() && WORDS.matcher(lines.get(0)).matches()) {
      String header = lines.remove(0);
      require(
          !WEIGHT_NAME.matcher(header.toLowerCase(Locale.ROOT)).matches(),
          "the header " + quoted(header) + " starts with weights; put the day first");
    }
    return lines;
  }

  private static boolean isWeighted(List<String> lines) {
    String first = lines.get(0);
    int width = cells(first).size();
    if (lines.size() > 1 || first.contains(":")) {
      return width > 1;
    }
    require(
        width != 2,
        quoted(first)
            + " may be two durations or a day and a weight; use two lines, or day: weight");
    return false;
  }

  private static List<String> cells(String line) {
    List<String> cells = List.of(line.split("\\s*[,;:]\\s*|\\s+", -1));
    // 1,050 and 12:05 are one number each, and would otherwise pass for a day and a weight.
    require(
        cells.size() != 2 || !cells.get(1).matches("0\\d+"),
        quoted(line) + " looks like one number or a time; write plain numbers, such as 1050");
    return cells;
  }

  private static void checkSize(Map<Long, BigFraction> weights, BigFraction latest) {
    require(weights.size() <= MAX_DAYS, "there may be at most 1,000 distinct days");
    checkDigits(latest.getDenominator());
  }

  private static void checkDenominators(Map<Long, BigFraction> weights) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction weight : weights.values()) {
      BigInteger below = weight.getDenominator();
      common = common.multiply(below.divide(below.gcd(common)));
      checkDigits(common);
    }
  }

  private static void checkDigits(BigInteger denominator) {
    require(
        denominator.bitLength() <= MAX_DENOMINATOR_BITS,
        "the weights' common denominator may have at most 300 digits; use decimals");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
