package org.skirental.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles what the options leave open about how values are written. */
final class SpellingGuess {
  private SpellingGuess() {}

  static Plan.Spelling spelling(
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
    return new Plan.Spelling(options.decimalMark, options.unit, options.clock, dayFirst);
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

  /**
   * Decides the decimal mark from the delimiter if no number in the input gave it away, or asks.
   */
  static void settleMark(Plan plan, MarkedTally tally, List<String> notices) {
    char delimiter = plan.layout().delimiter();
    Optional<Observation> comma = tally.onlyDecimalComma();
    if (comma.isPresent()
        && delimiter == Rows.NO_DELIMITER
        && plan.spelling().mark() == null
        && Numbers.isNumber(comma.get().marked())) {
      throw new Problem(
          comma.get().line(),
          Cells.quote(comma.get().marked())
              + " has a stray separator or the only decimal comma; fix it, or pass --decimal comma");
    }
    Optional<Observation> first = tally.firstUndecided();
    if (first.isEmpty()) {
      return;
    }
    // Whole numbers beside values like 1.234, and no other decimals, is how thousands look.
    boolean likelyPoint =
        delimiter == ','
            || (delimiter != ';' && !tally.hasUndecidedComma() && tally.decided().rows() == 0);
    String doubt = Cells.quote(first.get().marked()) + " has thousands or three decimals";
    if (!likelyPoint) {
      throw new Problem(first.get().line(), doubt + "; pass --decimal point or --decimal comma");
    }
    if (delimiter != ',' || tally.hasUndecidedComma()) {
      notices.add(doubt + ": took the decimal mark to be a point; --decimal comma changes that");
    }
    tally.settle(DecimalMark.POINT);
  }
}
