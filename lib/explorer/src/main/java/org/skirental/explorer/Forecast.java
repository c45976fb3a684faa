package org.skirental.explorer;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Planner;
import org.skirental.io.internal.tally.ReadingSummary;
import org.skirental.io.internal.tally.Tallying;
import org.skirental.number.Exact;

/**
 * A forecast's text, as the library's reader takes it, within the page's limits. It is public only
 * so that a test can compare the browser's readings with the JVM's.
 */
public final class Forecast {
  private static final int MAX_CHARACTERS = 10_000_000;
  private static final int MAX_DAYS = 1_000;
  private static final int MAX_DENOMINATOR_BITS = 1_000;

  /** The page's own numbers are doubles, which hold whole numbers up to about 9·10^15. */
  private static final long LAST_DAY = 1_000_000_000_000_000L;

  /** The page's own rows, such as "20: 0.8", perhaps under a header. */
  private static final Pattern OWN_ROWS =
      Pattern.compile("([^\\d]*\\n)?\\s*[\\d.eE+]+ *: *[-\\d.,eE+/%]+\\s*(\\n|$)");

  private static final Pattern CLOCK = Pattern.compile("\\d:[0-5]\\d(?![\\d/])");

  /** By day, as they were written, and without those that are 0. */
  final TreeMap<Long, BigFraction> weights = new TreeMap<>();

  final Distribution distribution;

  private final String text;
  private final Options options;
  private final ReadingSummary account;

  /** Most changes to a scene leave its forecast as it was. */
  private static Forecast lastDrawn;

  Forecast(String text, Options options) {
    if (text.length() > MAX_CHARACTERS) {
      throw new Problem(0, "the page takes at most 10 million characters; use the command line");
    }
    this.text = text;
    this.options = options;
    account = account(text, options);
    Distribution read = account.reading().distribution();
    long step = options.has(Option.STEP) ? Long.parseLong(options.get(Option.STEP)) : 1;
    if (read.lastDay() > LAST_DAY / step) {
      throw new Problem(0, "here a duration may be at most 10^15");
    }
    if (read.atoms().size() > MAX_DAYS) {
      throw tooManyDays(read, step);
    }

    for (long day : read.days().toArray()) {
      BigFraction mass = read.exactMass(day);
      if (mass.getDenominator().bitLength() > MAX_DENOMINATOR_BITS) {
        throw new Problem(
            0,
            "a probability's denominator may have at most 300 digits; write the weights as decimals");
      }
      weights.put(day * step, Exact.of(mass.multiply(account.total())));
    }
    distribution = step == 1 ? read : Distribution.of(weights);
  }

  /** Returns the forecast of a scene, which it reads only if that could have changed. */
  static Forecast drawn(String text, BigFraction buyCost) {
    Options options = Option.BEYOND.to(buyCost);
    Forecast last = lastDrawn;
    boolean same =
        last != null
            && last.text.equals(text)
            && (last.options.equals(options) || last.account.reading().input().outlasting() == 0);
    lastDrawn = same ? last : new Forecast(text, options);
    return lastDrawn;
  }

  /**
   * Returns the {@code rows} to draw, with a {@code summary}, {@code notices} and {@code uses} for
   * the columns that were not read, or else a {@code question}. The options are those of the
   * choices that were taken so far.
   */
  public static Map<String, Object> read(String text, Map<String, String> chosen, String buyCost) {
    Options options = Option.BEYOND.to(beyond(buyCost));
    for (var option : chosen.entrySet()) {
      options = options.with(Option.valueOf(option.getKey()), option.getValue());
    }
    try {
      return new Forecast(text, options).described();
    } catch (Problem problem) {
      return Map.of("question", described(problem.where() + problem.getMessage(), problem.remark));
    }
  }

  private Map<String, Object> described() {
    List<String> rows = new ArrayList<>();
    weights.forEach((day, weight) -> rows.add(day + ": " + TypedNumbers.text(weight)));
    return Map.of(
        "rows", String.join("\n", rows),
        "summary", account.reading().input().summary(),
        "outlasting", account.reading().input().outlasting(),
        "uses",
            ColumnRoles.of(account.reading().input()).stream()
                .map(each -> described(each.text(), each))
                .toList(),
        "notices", account.notices().stream().map(each -> described(each.text(), each)).toList());
  }

  private static Map<String, Object> described(String text, Remark remark) {
    List<Object> choices = new ArrayList<>();
    for (Remark.Choice choice : remark.choices()) {
      Map<String, String> options = new HashMap<>();
      choice.options().values().forEach((option, value) -> options.put(option.name(), value));
      choices.add(Map.of("meaning", choice.meaning(), "options", options));
    }
    return Map.of("text", text, "choices", choices);
  }

  private static ReadingSummary account(String text, Options options) {
    var first = OWN_ROWS.matcher(text.substring(0, Math.min(1_000, text.length())));
    boolean own = !options.has(Option.CLOCK) && first.lookingAt();
    if (own && !options.has(Option.DELIMITER) && areClockTimes(text)) {
      throw new Remark("the colons are ambiguous")
          .or("each row is a day and its weight", Option.DELIMITER.to(':'))
          .or("these are hours and minutes", Option.CLOCK.to("h:mm"))
          .or("these are minutes and seconds", Option.CLOCK.to("m:ss"))
          .at(0);
    }
    try {
      if (!own) {
        return Tallying.read(new StringReader(text), options);
      }
      // These need no guess, which keeps dragging quick.
      Options plain = options.with(Option.COLUMN, 1).with(Option.CUMULATIVE, false);
      plain = text.contains(",") ? plain : plain.with(Option.DECIMAL, "point");
      String header = first.group(1) == null ? "" : first.group(1);
      String rows = header.replaceAll("[^\\n]", "") + text.substring(header.length());
      var roles = new Plan.Roles(ABSENT, 0, 1, ABSENT, ABSENT);
      return Tallying.read(
          new StringReader(rows), Planner.known(':', List.of("day", "weight"), roles, plain));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells whether every colon is as in 5:30. */
  private static boolean areClockTimes(String text) {
    var clock = CLOCK.matcher(text);
    for (int at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
      if (at > 0
          && Character.isDigit(text.charAt(at - 1))
          && !clock.region(at - 1, text.length()).lookingAt()) {
        return false;
      }
    }
    return !text.contains(": ") && !text.contains(" :");
  }

  /** Offers the finest round step that brings the days under the limit, and one ten times that. */
  private static Problem tooManyDays(Distribution read, long step) {
    long factor = 1;
    for (int i = 0; countAt(read, factor) >= MAX_DAYS; i++) {
      factor = i % 3 == 1 ? factor * 5 / 2 : factor * 2;
    }
    var fault =
        new Remark(
            "there are %s distinct days, and the page draws at most 1,000", read.atoms().size());
    for (long coarser : List.of(factor * step, 10 * factor * step)) {
      fault.or("round up to multiples of " + coarser, Option.STEP.to(coarser));
    }
    return fault.at(0);
  }

  private static long countAt(Distribution read, long factor) {
    long count = 0;
    for (int i = 0; i < read.atoms().size(); i++) {
      count +=
          i == 0 || (read.atoms().day(i) - 1) / factor > (read.atoms().day(i - 1) - 1) / factor
              ? 1
              : 0;
    }
    return count;
  }

  /**
   * A bad buy cost is reported beside its own field, and the text is read again once it is good.
   */
  private static BigFraction beyond(String buyCost) {
    try {
      return Exact.max(Exact.of(TypedNumbers.number(buyCost)), BigFraction.ONE);
    } catch (IllegalArgumentException e) {
      return BigFraction.ONE;
    }
  }
}
