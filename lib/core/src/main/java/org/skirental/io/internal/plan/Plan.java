package org.skirental.io.internal.plan;

import java.math.BigDecimal;
import java.util.List;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.values.Spelling;

/**
 * How to read one input: which rows are data, what each column is, and how values are spelled.
 *
 * @param cumulative whether the weights are running totals
 * @param step the length of one day of the distribution, in the unit
 * @param notices what was assumed on the way
 */
public record Plan(
    Layout layout,
    Roles roles,
    Spelling spelling,
    boolean cumulative,
    BigDecimal step,
    boolean skipInvalid,
    List<String> notices) {
  /** The index of a column that is not there. */
  public static final int ABSENT = -1;

  public Plan {
    notices = List.copyOf(notices);
  }

  /** How values are arranged. */
  public enum Shape {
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
  public record Layout(
      char delimiter,
      Shape shape,
      long firstLine,
      int width,
      List<String> names,
      boolean labelled) {
    public Layout {
      names = List.copyOf(names);
    }

    public String name(int column) {
      return column >= 0 && column < names.size() ? names.get(column) : "";
    }

    /** Returns a column as messages show it. */
    public String label(int column) {
      return name(column).isEmpty() ? "column " + (column + 1) : Words.quote(name(column));
    }
  }

  /**
   * What each column is, by index.
   *
   * @param duration the durations or, if there is a start, the ends
   */
  public record Roles(int start, int duration, int weight) {
    public static Roles of(int duration, int weight) {
      return new Roles(ABSENT, duration, weight);
    }
  }
}
