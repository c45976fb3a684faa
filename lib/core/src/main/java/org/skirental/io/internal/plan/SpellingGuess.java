package org.skirental.io.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.values.Numbers;
import org.skirental.io.internal.values.Spelling;
import org.skirental.io.internal.values.Timestamps;

/** Settles what the options leave open about how values are written. */
final class SpellingGuess {
  private SpellingGuess() {}

  static Spelling spelling(
      Plan.Layout layout, Plan.Roles roles, Sample data, Options options, List<String> notices) {
    if (options.unit != null
        && data.column(roles.duration()).stream().anyMatch(Numbers::isNumber)) {
      Optional<DurationUnit> named = Names.unit(layout.name(roles.duration()));
      if (named.isPresent() ? named.get() != options.unit : roles.start() != Plan.ABSENT) {
        notices.add(
            "took the bare numbers in "
                + layout.label(roles.duration())
                + " as "
                + options.unit
                + "s, and converted nothing"
                + named.map(unit -> "; if they are " + unit + "s, pass --unit " + unit).orElse(""));
      }
    }
    Boolean dayFirst = options.dayFirst;
    if (dayFirst == null && roles.start() != Plan.ABSENT) {
      dayFirst = dayFirst(data, roles).orElse(null);
    }
    return new Spelling(options.decimalMark, options.unit, options.clock, dayFirst);
  }

  /** A date such as 25/03/2024 settles the order. */
  private static Optional<Boolean> dayFirst(Sample data, Plan.Roles roles) {
    List<Boolean> orders =
        Stream.concat(data.column(roles.start()).stream(), data.column(roles.duration()).stream())
            .filter(cell -> Timestamps.fits(cell, true) != Timestamps.fits(cell, false))
            .map(cell -> Timestamps.fits(cell, true))
            .distinct()
            .toList();
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }
}
