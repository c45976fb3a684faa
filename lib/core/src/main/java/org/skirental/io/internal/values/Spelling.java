package org.skirental.io.internal.values;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;

/**
 * How values are written. Null means that nothing has settled it: the first row that depends on it
 * is then an error, except for the mark, which the tally keeps open.
 *
 * @param clock the unit of the 5 in 5:30
 */
public record Spelling(DecimalMark mark, DurationUnit unit, DurationUnit clock, Boolean dayFirst) {
  /** Asks in one line for all that a time needs: a unit, and any other option. */
  void require(long line, String cell, DurationUnit likely, String other) {
    List<String> wanted = new ArrayList<>();
    if (unit == null) {
      wanted.add("the unit of the buy cost, such as --unit " + likely);
    }
    if (other != null) {
      wanted.add(other);
    }
    if (!wanted.isEmpty()) {
      throw new Problem.InvalidRow(
          line,
          Words.quote(cell)
              + (other == null ? " is a time, not a bare number" : " can be read in two ways"),
          "pass " + String.join(", and ", wanted));
    }
  }

  BigFraction convert(BigFraction amount, DurationUnit from, long line, String cell) {
    if ((from.compareTo(DurationUnit.MONTH) < 0) != (unit.compareTo(DurationUnit.MONTH) < 0)) {
      throw new Problem.InvalidRow(
          line,
          Words.quote(cell) + " has no exact length in " + unit + "s, as months and years vary");
    }
    return from == unit ? amount : amount.multiply(length(from)).divide(length(unit));
  }

  /** Returns a length in nanoseconds, or for months and years, in months. */
  private static long length(DurationUnit unit) {
    return switch (unit) {
      case NANOSECOND, MONTH -> 1;
      case MICROSECOND -> 1_000;
      case MILLISECOND -> 1_000_000;
      case SECOND -> 1_000_000_000;
      case MINUTE -> 60 * length(DurationUnit.SECOND);
      case HOUR -> 60 * length(DurationUnit.MINUTE);
      case DAY -> 24 * length(DurationUnit.HOUR);
      case WEEK -> 7 * length(DurationUnit.DAY);
      case YEAR -> 12;
    };
  }
}
