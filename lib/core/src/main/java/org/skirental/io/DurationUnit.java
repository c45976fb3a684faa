package org.skirental.io;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A unit of time. Months and years convert only to each other, since their lengths vary. */
public enum DurationUnit {
  /** Also written ns. */
  NANOSECOND(ChronoUnit.NANOS, "ns nsec nanos"),
  /** Also written µs or us. */
  MICROSECOND(ChronoUnit.MICROS, "us µs μs usec micros"),
  /** Also written ms. */
  MILLISECOND(ChronoUnit.MILLIS, "ms msec msecs millis"),
  /** Also written s or sec. */
  SECOND(ChronoUnit.SECONDS, "s sec secs sek sekunden secondes segundos"),
  /** Also written m or min. */
  MINUTE(ChronoUnit.MINUTES, "m min mins mn minuten minutos"),
  /** Also written h or hr. */
  HOUR(ChronoUnit.HOURS, "h hr hrs std stunde stunden heure heures hora horas"),
  /** 24 hours, also written d. */
  DAY(ChronoUnit.DAYS, "d tag tage jour jours dia dias día días"),
  /** Also written w or wk. */
  WEEK(ChronoUnit.WEEKS, "w wk wks"),
  /** Also written mo. */
  MONTH(ChronoUnit.MONTHS, "mo"),
  /** Also written y or yr. */
  YEAR(ChronoUnit.YEARS, "y yr yrs");

  private static final Map<String, DurationUnit> BY_NAME = new HashMap<>();

  static {
    for (DurationUnit unit : values()) {
      for (String word : (unit + " " + unit + "s " + unit.spellings).split(" ", -1)) {
        BY_NAME.putIfAbsent(word, unit);
      }
    }
  }

  private final Duration length;
  private final String spellings;

  DurationUnit(ChronoUnit unit, String spellings) {
    length = unit.getDuration();
    this.spellings = spellings;
  }

  /** Returns the unit with this name, plural or abbreviation, in any letter case. */
  public static Optional<DurationUnit> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Returns the name in the singular, such as "minute". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean convertsTo(DurationUnit other) {
    return (compareTo(MONTH) < 0) == (other.compareTo(MONTH) < 0);
  }

  BigFraction convert(BigFraction amount, DurationUnit to) {
    return this == to ? amount : amount.multiply(seconds(length)).divide(seconds(to.length));
  }

  static BigFraction seconds(Duration duration) {
    return BigFraction.of(duration.getNano(), 1_000_000_000).add(duration.getSeconds());
  }
}
