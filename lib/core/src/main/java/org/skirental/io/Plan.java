package org.skirental.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How to read one input: which rows are data, what each column is, and how values are spelled.
 *
 * @param cumulative whether the weights are running totals
 * @param step the length of one day of the distribution, in the unit
 * @param notices what was assumed on the way
 */
record Plan(
    Layout layout,
    Roles roles,
    Spelling spelling,
    boolean cumulative,
    BigDecimal step,
    boolean skipInvalid,
    List<String> notices) {
  /** The index of a column that is not there. */
  static final int ABSENT = -1;

  Plan {
    notices = List.copyOf(notices);
  }

  /** How values are arranged. */
  enum Shape {
    /** In rows and columns. */
    TABLE,
    /** As uniq -c writes them: a count and a value, with any header counted among the values. */
    COUNTED,
    /** All on one line. */
    LINE
  }

  /**
   * Where the data is.
   *
   * @param firstLine the first line after the title and the header
   * @param width the number of cells in each row
   * @param names the header's cells, if there is one
   * @param labelled whether the first column is text, so that "Max" there may be data
   */
  record Layout(
      char delimiter,
      Shape shape,
      long firstLine,
      int width,
      List<String> names,
      boolean labelled) {
    Layout {
      names = List.copyOf(names);
    }

    String name(int column) {
      return column >= 0 && column < names.size() ? names.get(column) : "";
    }

    /** Returns a column as messages show it. */
    String label(int column) {
      return name(column).isEmpty() ? "column " + (column + 1) : Cells.quote(name(column));
    }
  }

  /**
   * What each column is, by index.
   *
   * @param duration the durations or, if there is a start, the ends
   */
  record Roles(int start, int duration, int weight) {
    static Roles of(int duration, int weight) {
      return new Roles(ABSENT, duration, weight);
    }
  }

  /**
   * How values are written. Null means that nothing has settled it: the first row that depends on
   * it is then an error, except for the mark, which {@link MarkedTally} keeps open.
   *
   * @param clock the unit of the 5 in 5:30
   */
  record Spelling(DecimalMark mark, DurationUnit unit, DurationUnit clock, Boolean dayFirst) {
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
            Cells.quote(cell)
                + (other == null ? " is a time, not a bare number" : " can be read in two ways"),
            "pass " + String.join(", and ", wanted));
      }
    }

    BigFraction convert(BigFraction amount, DurationUnit from, long line, String cell) {
      if (!from.convertsTo(unit)) {
        throw new Problem.InvalidRow(
            line,
            Cells.quote(cell) + " has no exact length in " + unit + "s, as months and years vary");
      }
      return from.convert(amount, unit);
    }
  }
}
