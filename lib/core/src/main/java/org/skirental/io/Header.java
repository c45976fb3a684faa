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
    long firstNumber =
        sample.numeric().stream()
            .filter(row -> row.width() == width)
            .mapToLong(Sample.Row::line)
            .findFirst()
            .orElse(Long.MAX_VALUE);
    List<Sample.Row> candidates =
        above.stream()
            .filter(row -> !row.looksLikeData() && !(row.isComment() && row.hasNumber()))
            .filter(row -> fits(row, width, options))
            .toList();
    Optional<Sample.Row> early =
        candidates.stream()
            .filter(row -> row.line() < firstNumber)
            .max(
                Comparator.<Sample.Row>comparingLong(row -> score(row, options))
                    .thenComparing(row -> row.width() == width)
                    .thenComparingLong(Sample.Row::line));
    // A title with a number in it looks like data, so a later row may be the header if its names
    // are known. Only the first is: a joined file repeats it.
    return early
        .filter(row -> score(row, options) > 0)
        .or(
            () ->
                candidates.stream()
                    .filter(
                        row ->
                            row.hasNumber()
                                ? row.line() == firstNumber && hasWanted(row, options)
                                : row.line() > firstNumber && isAllNames(row, options))
                    .findFirst())
        .or(() -> early);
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

  /** Tells "duration" and "Wait (min)" from a title such as "Rental days". */
  static boolean isOneName(Sample.Row row, Options options) {
    return hasWanted(row, options)
        || (score(row, options) > 0 && row.cells().get(0).matches("\\S+|.*[)\\]]"));
  }

  private static boolean fits(Sample.Row row, int width, Options options) {
    if (row.filled() >= 2) {
      return (row.width() == width && !hasMissingValue(row)) || score(row, options) >= 2;
    }
    // One name in the first cell is a title, unless it names one of at most two columns.
    return width == 1 || row.cells().get(0).isEmpty() || (width == 2 && isOneName(row, options));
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
