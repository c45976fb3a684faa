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
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Planner;
import org.skirental.io.internal.table.Text;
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

  /** A colon that is not as in 5:30. */
  private static final Pattern NO_CLOCK =
      Pattern.compile("\\d:(?![0-5]\\d)|\\d:\\d\\d[\\d/]|: | :");

  /** By step, as they were written, and without those that are 0. */
  final TreeMap<Long, BigFraction> weights = new TreeMap<>();

  final Distribution distribution;

  private final String text;
  private final Options options;
  private final Scale scale;
  private final ReadingSummary account;

  /** Most changes to a scene leave its forecast as it was. */
  private static Forecast lastDrawn;

  private Forecast(String text, Options options, Scale page) {
    if (text.length() > MAX_CHARACTERS) {
      throw new Problem(0, "the page takes at most 10 million characters; use the command line");
    }
    this.text = text;
    this.options = options;
    try {
      var rows = new Text(new StringReader(text));
      Plan plan = plan(text, rows, options, page);
      scale =
          plan.spelling().unit() == null ? page : new Scale(plan.spelling().unit(), page.step());
      account = Tallying.read(rows, plan);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    distribution = account.reading().distribution();
    if (distribution.lastDay() > LAST_DAY) {
      throw new Problem(0, "here a duration may be at most 10^15 steps");
    }
    if (distribution.atoms().size() > MAX_DAYS) {
      throw tooManyDays();
    }
    for (long day : distribution.days().toArray()) {
      BigFraction mass = distribution.exactMass(day);
      if (mass.getDenominator().bitLength() > MAX_DENOMINATOR_BITS) {
        String fault = "a probability's denominator may have at most 300 digits";
        throw new Problem("%s; write the weights as decimals", fault);
      }
      weights.put(day, Exact.of(mass.multiply(account.total())));
    }
  }

  /** Returns the forecast of a scene, which it reads only if that could have changed. */
  static Forecast drawn(String text, Scale scale, BigFraction buyCost) {
    Options options = Option.BEYOND.to(scale.inUnits(buyCost));
    Forecast last = lastDrawn;
    boolean same =
        last != null
            && last.text.equals(text)
            && last.scale.equals(scale)
            && (last.options.equals(options) || last.account.reading().input().outlasting() == 0);
    lastDrawn = same ? last : new Forecast(text, options, scale);
    return lastDrawn;
  }

  /**
   * Returns the {@code rows} to draw, with a {@code summary}, {@code notices} and {@code uses} for
   * the columns that were not read, or else a {@code question}. The options are those of the
   * choices that were taken so far, and the page's own {@code unit} and {@code step}.
   */
  public static Map<String, Object> read(String text, Map<String, String> chosen, String buyCost) {
    Scale page = Scale.of(chosen.getOrDefault("unit", "day"), chosen.getOrDefault("step", "1"));
    BigFraction beyond = Exact.of(FieldException.in("b", () -> TypedNumbers.number(buyCost)));
    Options options = Option.BEYOND.to(Exact.max(beyond, page.inUnits(1)));
    for (Option option : Option.values()) {
      String value = chosen.get(option.name());
      options = value == null ? options : options.with(option, value);
    }
    try {
      return new Forecast(text, options, page).described();
    } catch (Problem problem) {
      return Map.of("question", described(problem.where() + problem.getMessage(), problem.remark));
    }
  }

  /** Returns each duration with its probability, and its row as text that reads back exactly. */
  List<Map<String, Object>> bars() {
    return weights.keySet().stream().map(this::bar).toList();
  }

  private Map<String, Object> bar(long day) {
    long last = account.lastSeen();
    return Map.of(
        "day", scale.inUnits(day),
        "mass", distribution.mass(day),
        "weight", weights.get(day),
        "label", day > last ? scale.text(last) + "+" : scale.text(day),
        "text", TypedNumbers.text(weights.get(day)));
  }

  private Map<String, Object> described() {
    var rows = bars().stream().map(bar -> bar.get("label") + ": " + bar.get("text")).toList();
    return Map.of(
        "rows", String.join("\n", rows),
        "unit", scale.unit().toString(),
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

  /** A chosen unit comes before the one in the column's name, and that before the page's. */
  private static Plan plan(String text, Text rows, Options given, Scale page) throws IOException {
    // Either option says that small numbers are durations, so a default is not passed on.
    Options options = page.inUnits(1).isOne() ? given : given.with(Option.STEP, page.step());
    Plan plan = plan(text, rows.sample(), options);
    DurationUnit unit = Names.unit(plan.layout().name(plan.roles().duration())).orElse(page.unit());
    boolean settled = options.has(Option.UNIT) || (unit == DurationUnit.DAY && unit == page.unit());
    return settled ? plan : plan(text, rows.sample(), options.with(Option.UNIT, unit));
  }

  private static Plan plan(String text, String sample, Options options) {
    var first = OWN_ROWS.matcher(text.substring(0, Math.min(1_000, text.length())));
    boolean own = !options.has(Option.CLOCK) && first.lookingAt();
    if (own && !options.has(Option.DELIMITER) && !NO_CLOCK.matcher(text).find()) {
      throw new Remark("the colons are ambiguous")
          .or("each row is a day and its weight", Option.DELIMITER.to(':'))
          .or("these are hours and minutes", Option.CLOCK.to("h:mm"))
          .or("these are minutes and seconds", Option.CLOCK.to("m:ss"))
          .at(0);
    }
    if (!own) {
      return Planner.plan(sample, options);
    }
    // These need no guess, which keeps dragging quick.
    Options plain = options.with(Option.COLUMN, 1).with(Option.CUMULATIVE, false);
    plain = text.contains(",") ? plain : plain.with(Option.DECIMAL, "point");
    long header = first.group(1) == null ? 0 : first.group(1).split("\n", -1).length - 1;
    var roles = new Plan.Roles(ABSENT, 0, 1, ABSENT, ABSENT);
    return Planner.known(':', header + 1, List.of("duration", "weight"), roles, plain);
  }

  /** Offers the finest round step that brings the days under the limit, and one ten times that. */
  private Problem tooManyDays() {
    long factor = 1;
    for (int i = 0; countAt(factor) >= MAX_DAYS; i++) {
      factor = i % 3 == 1 ? factor * 5 / 2 : factor * 2;
    }
    String limit = "there are %s distinct durations, and the page draws at most 1,000";
    var fault = new Remark(limit, distribution.atoms().size());
    for (String coarser : List.of(scale.text(factor), scale.text(10 * factor))) {
      fault.or("round up to multiples of " + coarser, Option.STEP.to(coarser));
    }
    return fault.at(0);
  }

  private long countAt(long factor) {
    return distribution.days().mapToObj(day -> (day - 1) / factor).distinct().count();
  }
}
