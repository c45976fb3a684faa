package org.skirental.io.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Remark;

/** What the guesses about columns go by: the first rows of data, once the layout is known. */
record Preview(Plan.Layout layout, Sample data, Options options, List<Remark> notices) {
  String name(int column) {
    return layout.name(column);
  }

  String label(int column) {
    return layout.label(column);
  }

  Column column(int index) {
    return new Column(data.column(index));
  }

  /** Returns the column with the levels of a table of quantiles, if there is one. */
  int levels() {
    // pandas' quantile() has the levels as an index with no name, and R's as percentages.
    boolean percents = data.column(0).stream().allMatch(cell -> cell.endsWith("%"));
    boolean index = name(0).isEmpty() && (hasHeader() || percents);
    IntPredicate named = i -> Names.LEVELS.in(name(i)) || (i == 0 && index);
    List<Integer> found = new ArrayList<>(those(named.and(i -> column(i).areFractions())));
    found.addAll(those(i -> Names.isPercentile(name(i)) && column(i).max() <= 100));
    return found.isEmpty() || layout.width() == 1 ? Plan.ABSENT : found.get(0);
  }

  /** Returns the columns with no role, but for the padding that a last delimiter makes. */
  List<Integer> unused(Plan.Roles roles) {
    IntPredicate filled = i -> data.rows().stream().anyMatch(row -> !row.cell(i).isEmpty());
    return those(i -> !roles.used().contains(i) && (!name(i).isEmpty() || filled.test(i)));
  }

  /** Returns the columns that an option's value could mean: by name, or else by position. */
  List<Integer> matching(String wanted) {
    List<Integer> named = those(i -> !name(i).isEmpty() && Names.same(name(i), wanted));
    return named.isEmpty() ? those(i -> wanted.equals(String.valueOf(i + 1))) : named;
  }

  /** Returns what an option should call a column: its name if that is plain, else its position. */
  Object reference(int column) {
    boolean plain = name(column).matches("[a-zA-Z][\\w.]*") && matching(name(column)).size() == 1;
    return plain ? name(column) : column + 1;
  }

  List<Integer> those(IntPredicate test) {
    return IntStream.range(0, layout.width()).filter(test).boxed().toList();
  }

  Remark note(String format, Object... values) {
    return new Remark(format, values).in(notices);
  }

  boolean hasHeader() {
    return !layout.names().isEmpty();
  }
}
