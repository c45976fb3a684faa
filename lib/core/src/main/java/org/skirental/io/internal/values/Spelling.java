package org.skirental.io.internal.values;

import static org.skirental.io.internal.Words.quote;

import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;

/**
 * How values are written. Null means that nothing has settled it: the first row that depends on it
 * is then a question, except for the mark, which the tally keeps open.
 *
 * @param clock the unit of the 5 in 5:30
 * @param dates whether numbers in a start and an end column are dates
 */
public record Spelling(
    DecimalMark mark, DurationUnit unit, DurationUnit clock, Boolean dayFirst, boolean dates) {

  /** Asks in one line for all that a time needs: a unit, and any choice that is in the doubt. */
  Problem ask(long line, Remark doubt, DurationUnit likely) {
    if (unit != null) {
      return doubt.inRow(line);
    }
    Remark units = new Remark("%s", doubt.text());
    Stream.of(likely, DurationUnit.SECOND, DurationUnit.MINUTE, DurationUnit.HOUR, DurationUnit.DAY)
        .distinct()
        .forEach(each -> units.or("the buy cost is in " + each + "s", Option.UNIT.to(each)));
    String more = doubt.choices().isEmpty() ? "" : ", and " + doubt.choicesAsFlags();
    return units
        .advising("pass the unit of the buy cost, such as --unit " + likely + more)
        .inRow(line);
  }

  void requireUnit(long line, String cell, DurationUnit likely) {
    if (unit == null) {
      throw ask(line, new Remark("%s is a time, not a bare number", quote(cell)), likely);
    }
  }

  BigFraction convert(BigFraction amount, DurationUnit from, long line, String cell) {
    if (from == unit || amount.isZero()) {
      return amount;
    }
    if ((from.compareTo(DurationUnit.MONTH) < 0) != (unit.compareTo(DurationUnit.MONTH) < 0)) {
      throw new Remark("%s has no exact length in %ss, as months and years vary", quote(cell), unit)
          .inRow(line);
    }
    return amount.multiply(length(from)).divide(length(unit));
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
