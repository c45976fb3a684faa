package org.skirental.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the row of column names, below any title and above the data. */
final class Header {
  private Header() {}

  static Optional<Sample.Row> find(Sample sample, Options options) {
    int width = sample.usualWidth();
    List<Sample.Row> above =
        sample.rows().stream()
            .takeWhile(row -> !(row.hasNumber() && row.looksLikeData()) || row.width() < width)
            .toList();
    Comparator<Sample.Row> preference =
        Comparator.<Sample.Row>comparingLong(row -> score(row, options))
            .thenComparingLong(row -> row.width() == width ? 1 : 0)
            .thenComparingLong(Sample.Row::line);
    // In a table with text in it, data is known only by having a number, so a header must come
    // before
    // the first such row or show a name we know.
    long firstNumber =
        sample.numeric().stream()
            .filter(row -> row.width() == width)
            .mapToLong(Sample.Row::line)
            .findFirst()
            .orElse(Long.MAX_VALUE);
    return above.stream()
        .filter(row -> !row.looksLikeData() && !(row.isComment() && row.hasNumber()))
        .filter(
            row ->
                row.line() < firstNumber
                    || (row.hasNumber()
                        ? row.line() == firstNumber && hasWanted(row, options)
                        : isAllNames(row, options)))
        .filter(row -> fits(row, width, options))
        .max(preference);
  }

  /** Counts the names that were asked for, and far behind them the names that are usual. */
  static long score(Sample.Row row, Options options) {
    return row.cells().stream()
        .mapToLong(
            cell ->
                isWanted(cell, options)
                    ? 1_000_000
                    : Cells.namesDuration(cell) || Cells.namesWeight(cell) ? 1 : 0)
        .sum();
  }

  private static boolean fits(Sample.Row row, int width, Options options) {
    if (row.filled() >= 2) {
      return (row.width() == width && !hasMissingValue(row)) || score(row, options) >= 2;
    }
    // One name is a title, unless there is one column, or two of which one is unnamed.
    String first = row.cells().get(0);
    boolean isKnownWord = !first.contains(" ") && score(row, options) > 0;
    return width == 1
        || (width == 2 && (first.isEmpty() || isKnownWord || hasWanted(row, options)));
  }

  private static boolean hasMissingValue(Sample.Row row) {
    return row.cells().stream().anyMatch(cell -> !cell.isEmpty() && Cells.isMissing(cell));
  }

  private static boolean isAllNames(Sample.Row row, Options options) {
    return hasWanted(row, options) || score(row, options) >= Math.max(2, row.filled());
  }

  private static boolean hasWanted(Sample.Row row, Options options) {
    return row.cells().stream().anyMatch(cell -> isWanted(cell, options));
  }

  private static boolean isWanted(String cell, Options options) {
    return !cell.matches("\\d{0,3}")
        && Stream.of(options.column, options.weightColumn)
            .anyMatch(name -> name != null && Cells.sameName(cell, name));
  }
}
