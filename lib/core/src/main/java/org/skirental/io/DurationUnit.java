package org.skirental.io;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit of time. Months and years convert only to each other, since their lengths vary. */
public enum DurationUnit {
  /** Also written ns. */
  NANOSECOND("ns nsec nanos"),
  /** Also written µs or us. */
  MICROSECOND("us µs μs usec micros"),
  /** Also written ms. */
  MILLISECOND("ms msec msecs millis"),
  /** Also written s or sec. */
  SECOND("s sec secs sek sekunden secondes segundos"),
  /** Also written m or min. */
  MINUTE("m min mins mn minuten minutos"),
  /** Also written h or hr. */
  HOUR("h hr hrs std stunde stunden heure heures hora horas"),
  /** 24 hours, also written d. */
  DAY("d tag tage jour jours dia dias día días"),
  /** Also written w or wk. */
  WEEK("w wk wks"),
  /** Also written mo. */
  MONTH("mo"),
  /** Also written y or yr. */
  YEAR("y yr yrs");

  private static final Map<String, DurationUnit> BY_NAME = new HashMap<>();

  static {
    for (DurationUnit unit : values()) {
      for (String word : (unit + " " + unit + "s " + unit.spellings).split(" ", -1)) {
        BY_NAME.putIfAbsent(word, unit);
      }
    }
  }

  private final String spellings;

  DurationUnit(String spellings) {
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
}
