package org.skirental.io.internal.values;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DurationUnit;

/** Reads the dates and times of a start and an end column. */
public final class Timestamps {
  private static final String YEAR_LAST =
      "\\d\\d?([/.] ?\\d\\d?[/.] ?(\\d{4}|\\d\\d)|-\\d\\d?-\\d{4})";

  private static final Pattern SHAPE =
      Pattern.compile(
          "(?<date>\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|(?<swappable>"
              + YEAR_LAST
              + ")|\\d\\d?[-. ]+\\p{L}{3,9}[-., ]+(\\d{4}|\\d\\d)|\\p{L}{3,9}\\.? \\d\\d?,? \\d{4})?"
              + "((^|[T, ]+)(?<time>\\d\\d?:\\d\\d.{0,30}))?");

  private static final Pattern DATE_SEPARATOR = Pattern.compile("[-/., ]+");
  private static final Map<String, DateTimeFormatter> FORMATS = new ConcurrentHashMap<>();

  /** A time with no date is on the first day of 1970, and one with no offset is in UTC. */
  private record Moment(Instant instant, boolean hasDate, boolean hasOffset) {}

  private Timestamps() {}

  public static boolean isTimestamp(String cell) {
    return fits(cell, true) || fits(cell, false);
  }

  public static boolean fits(String cell, boolean dayFirst) {
    return moment(cell, dayFirst).isPresent();
  }

  /** Returns the time between two trimmed cells in the plan's unit, if they are of one kind. */
  public static Optional<BigFraction> between(
      String start, String end, Spelling spelling, long line) {
    if (spelling.unit() == null || spelling.dayFirst() == null) {
      boolean unclear = spelling.dayFirst() == null && (isSwappable(start) || isSwappable(end));
      if ((unclear || spelling.unit() == null) && isTimestamp(start) && isTimestamp(end)) {
        spelling.require(
            line,
            start,
            start.contains(":") ? DurationUnit.MINUTE : DurationUnit.DAY,
            unclear
                ? "--date-order dmy if the day comes first, or --date-order mdy if the month does"
                : null);
      }
    }
    boolean dayFirst = Objects.requireNonNullElse(spelling.dayFirst(), true);
    return moment(start, dayFirst)
        .flatMap(
            from ->
                moment(end, dayFirst)
                    .filter(
                        to -> to.hasDate() == from.hasDate() && to.hasOffset() == from.hasOffset())
                    .map(to -> Duration.between(from.instant(), to.instant())))
        .map(span -> spelling.convert(seconds(span), DurationUnit.SECOND, line, start));
  }

  static BigFraction seconds(Duration duration) {
    return BigFraction.of(duration.getNano(), 1_000_000_000).add(duration.getSeconds());
  }

  private static boolean isSwappable(String cell) {
    Matcher shape = SHAPE.matcher(Numbers.plain(cell));
    return shape.matches() && shape.group("swappable") != null;
  }

  private static Optional<Moment> moment(String cell, boolean dayFirst) {
    Matcher shape = SHAPE.matcher(Numbers.plain(cell));
    if (cell.isEmpty() || !shape.matches()) {
      return Optional.empty();
    }
    String date = shape.group("date");
    try {
      TemporalAccessor time = time(Objects.requireNonNullElse(shape.group("time"), "0:00"));
      ZoneOffset offset = time.query(TemporalQueries.offset());
      Instant instant =
          (date == null ? LocalDate.EPOCH : date(date, dayFirst))
              .atTime(LocalTime.from(time))
              .toInstant(Objects.requireNonNullElse(offset, ZoneOffset.UTC));
      return Optional.of(new Moment(instant, date != null, offset != null));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  private static LocalDate date(String text, boolean dayFirst) {
    String[] fields = DATE_SEPARATOR.split(text, -1);
    String year = "u".repeat(fields[2].length());
    String pattern;
    if (Character.isLetter(fields[0].charAt(0))) {
      pattern = monthName(fields[0]) + " d " + year;
    } else if (Character.isLetter(fields[1].charAt(0))) {
      pattern = "d " + monthName(fields[1]) + " " + year;
    } else {
      pattern = fields[0].length() == 4 ? "uuuu M d" : (dayFirst ? "d M " : "M d ") + year;
    }
    return LocalDate.parse(String.join(" ", fields), format(pattern));
  }

  private static String monthName(String name) {
    return name.length() == 3 ? "MMM" : "MMMM";
  }

  private static TemporalAccessor time(String text) {
    String plain =
        text.toUpperCase(Locale.ROOT)
            .replace(" ", "")
            .replace(',', '.')
            .replace("UTC", "Z")
            .replace("GMT", "Z");
    String seconds = plain.contains(".") ? ":ss." + "S".repeat(fractionDigits(plain)) : "[:ss]";
    String clock = plain.contains("M") ? "h:mm" + seconds + "a" : "H:mm" + seconds;
    return format(clock + "[XXX][XX][X]").parse(plain);
  }

  private static int fractionDigits(String time) {
    int point = time.indexOf('.');
    return (int) time.chars().skip(point + 1).takeWhile(Character::isDigit).limit(9).count();
  }

  private static DateTimeFormatter format(String pattern) {
    return FORMATS.computeIfAbsent(
        pattern,
        key ->
            new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(key)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT));
  }
}
