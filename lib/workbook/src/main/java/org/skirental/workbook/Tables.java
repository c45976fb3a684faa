package org.skirental.workbook;

import java.util.List;
import java.util.function.Function;
import org.skirental.workbook.internal.display.Text;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Builds a Tablesaw table with one row for each item.
 *
 * <pre>{@code
 * table("Squares", range(1, 3), column("n", n -> n), column("n²", n -> n * n))
 * }</pre>
 */
public final class Tables {
  /** A column's name, and how to get its value from an item. */
  public record Field<T>(String name, Function<T, ?> value) {}

  private Tables() {}

  /** Describes one column. If all its values are numbers, it becomes a numeric column. */
  public static <T> Field<T> column(String name, Function<T, ?> value) {
    return new Field<>(name, value);
  }

  /** Returns the table. Its values are computed in a {@link Sweep}. */
  @SafeVarargs
  public static <T> Table table(String title, List<T> items, Field<T>... columns) {
    Table table = Table.create(title);
    for (Field<T> field : columns) {
      table.addColumns(build(field.name(), Sweep.sweep(items, field.value())));
    }
    return table;
  }

  private static Column<?> build(String name, List<?> values) {
    if (values.stream().allMatch(value -> value instanceof Long || value instanceof Integer)) {
      return LongColumn.create(
          name, values.stream().mapToLong(value -> ((Number) value).longValue()));
    }
    if (values.stream().allMatch(Number.class::isInstance)) {
      return DoubleColumn.create(
          name, values.stream().mapToDouble(value -> ((Number) value).doubleValue()));
    }
    return StringColumn.create(name, values.stream().map(Text::of));
  }
}
