package org.skirental.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The first rows of the input, split at one candidate delimiter. Blank rows are dropped. */
record Sample(char delimiter, List<Row> rows) {
  /** The delimiter of a table with one column. No text has it. */
  static final char NONE = 0;

  static final int MAX_ROWS = 200;

  /** One row's trimmed cells. */
  record Row(long line, List<String> cells, boolean hasNumber) {
    Row(long line, List<String> cells) {
      this(line, cells, cells.stream().anyMatch(Numbers::isNumber));
    }

    int width() {
      return cells.size();
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Data starts with a digit even where it is not a number, as "12x" is not. */
    boolean looksLikeData() {
      return cells.stream()
          .allMatch(
              cell ->
                  Cells.isMissing(cell) || Numbers.isNumber(cell) || cell.matches("[-+]?\\d\\S*"));
    }

    boolean isComment() {
      return cells.get(0).startsWith("#") && !Cells.isMissing(cells.get(0));
    }
  }

  /** A delimiter that the quotes do not fit gives only the rows before the first misfit. */
  static Sample split(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    try {
      Rows.scan(
          new StringReader(text),
          delimiter,
          Rows.Mode.SAMPLE,
          row -> {
            if (!row.isBlank()) {
              rows.add(new Row(row.line(), row.cells()));
            }
            return rows.size() < MAX_ROWS;
          });
    } catch (Problem misfit) {
      // If this delimiter is chosen after all, the full pass reports the same problem.
      return new Sample(delimiter, rows);
    }
    return new Sample(delimiter, rows);
  }

  /** Returns the rows with a number in them, which leaves out most titles and headers. */
  List<Row> numeric() {
    return rows.stream().filter(row -> row.hasNumber() && !row.isComment()).toList();
  }

  /** Returns the commonest width of those rows, and on a tie the narrower. */
  int usualWidth() {
    Map<Integer, Long> counts =
        numeric().stream()
            .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }

  /** Returns how many rows this delimiter splits into the usual number of cells, one a number. */
  long fit() {
    int width = usualWidth();
    return width == 1 ? 0 : numeric().stream().filter(row -> row.width() == width).count();
  }
}
