package org.skirental.workbook.internal.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A Tablesaw table as HTML and as text, with each numeric column rounded to one number of places.
 */
public final class TableView {
  private static final int MAX_ROWS = 40;

  /** Below this, a value is written with an exponent, and does not set its column's places. */
  private static final double TINY = 1e-4;

  private TableView() {}

  public static Map<String, Object> bundle(Table table) {
    int rows = Math.min(table.rowCount(), MAX_ROWS);
    List<List<String>> cells = table.columns().stream().map(column -> cells(column, rows)).toList();
    String title =
        Objects.toString(table.name(), "")
            + (rows < table.rowCount()
                ? " (the first " + rows + " of " + table.rowCount() + " rows)"
                : "");

    StringBuilder text = new StringBuilder(title);
    StringBuilder html = new StringBuilder("<table class=\"" + Text.NO_MATH + "\">\n");
    html.append(
        "<caption style=\"caption-side:top;text-align:left;font-weight:bold\">"
            + Text.html(title)
            + "</caption>\n<thead>");
    for (int row = 0; row <= rows; row++) {
      html.append("<tr>");
      List<String> line = new ArrayList<>();
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column).get(row);
        String side = table.column(column) instanceof NumericColumn ? "right" : "left";
        html.append(
            String.format(
                "<%s style=\"text-align:%s\">%s</%1$s>",
                row == 0 ? "th" : "td", side, Text.html(cell)));
        line.add(cell);
      }
      html.append(row == 0 ? "</tr></thead>\n<tbody>\n" : "</tr>\n");
      text.append('\n').append(String.join(" | ", line));
    }
    return Map.of("text/html", html + "</tbody></table>", "text/plain", text.toString());
  }

  /** Returns the column's name, and then its first values. */
  static List<String> cells(Column<?> column, int rows) {
    IntFunction<String> format = column::getString;
    if (column instanceof NumericColumn<?> numbers && !hasOwnFormat(column, rows)) {
      int places = places(IntStream.range(0, rows).mapToDouble(numbers::getDouble).toArray());
      format = row -> numbers.isMissing(row) ? "" : number(numbers.get(row), places);
    }
    return Stream.concat(Stream.of(column.name()), IntStream.range(0, rows).mapToObj(format))
        .toList();
  }

  /** Tablesaw does not tell a column's formatter, so a fresh column is asked to print the same. */
  private static boolean hasOwnFormat(Column<?> column, int rows) {
    Column<?> plain = column.type().create("");
    IntStream.range(0, rows).forEach(row -> plain.appendObj(column.get(row)));
    return IntStream.range(0, rows)
        .anyMatch(row -> !plain.getString(row).equals(column.getString(row)));
  }

  /** Adds places until the column's spread shows, so that 1.0001 and 0.9999 are not both 1.00. */
  private static int places(double[] values) {
    var all =
        Arrays.stream(values)
            .filter(value -> Double.isFinite(value) && Math.abs(value) >= TINY)
            .summaryStatistics();
    double spread = all.getMax() - all.getMin();
    int bySize = placesBySize(Arrays.stream(values));
    // A spread this small is rounding noise.
    return bySize == 0 || !(spread > 1e-10 * Math.abs(all.getMax()))
        ? bySize
        : Math.max(bySize, (int) -Math.floor(Math.log10(spread) + 1e-6));
  }

  /**
   * Enough for three digits of the largest value and two of the smallest, and none if all are
   * whole.
   */
  private static int placesBySize(DoubleStream values) {
    DoubleSummaryStatistics sizes =
        values
            .map(Math::abs)
            .filter(size -> size >= TINY && Math.abs(size - Math.rint(size)) > 1e-9)
            .summaryStatistics();
    return sizes.getCount() == 0
        ? 0
        : (int)
            Math.max(
                2,
                Math.max(
                    2 - Math.floor(Math.log10(sizes.getMax())),
                    1 - Math.floor(Math.log10(sizes.getMin()))));
  }

  private static String number(Number value, int places) {
    double size = Math.abs(value.doubleValue());
    if (value instanceof Long || Double.isInfinite(size)) {
      return Text.of(value);
    }
    // Rounding twice keeps a value such as 0.125 from going either way on its last bit.
    return String.format(
        Locale.ROOT,
        size > 0 && size < TINY ? "%.1e" : "%." + places + "f",
        Text.rounded(value.doubleValue(), 12));
  }
}
