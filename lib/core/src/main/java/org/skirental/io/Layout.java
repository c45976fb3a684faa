package org.skirental.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the data is.
 *
 * @param firstLine the first line after the title and the header
 * @param width the number of cells in each row
 * @param weights the index of the column of weights, or -1 if each row is one observation
 */
record Layout(
    char delimiter,
    Rows.Mode mode,
    long firstLine,
    int width,
    int durations,
    int weights,
    List<String> notices) {
  static Layout detect(String text, Options options) {
    List<String> notices = new ArrayList<>();
    Sample sample = Delimiters.detect(text, options, notices);
    if (text.chars().allMatch(c -> Cells.isSpace((char) c))) {
      throw new Problem("there is no data");
    }
    refuseSpacedColumns(sample, options);
    Optional<Sample.Row> header = Header.find(sample, options);
    int usual = sample.usualWidth();
    long firstLine =
        header.map(row -> row.line() + 1).orElseGet(() -> firstDataLine(sample, usual));
    List<Sample.Row> data = sample.rows().stream().filter(row -> row.line() >= firstLine).toList();
    int width = header.map(row -> width(row, usual, data)).orElse(usual);

    List<Sample.Row> title =
        sample.rows().stream()
            .filter(row -> row.line() < header.map(Sample.Row::line).orElse(firstLine))
            .toList();
    if (!title.isEmpty()) {
      notices.add(
          "skipped "
              + Cells.count(title.size(), "line")
              + " above the table, from "
              + Cells.quote(title.get(0).cells().get(0)));
    }
    var columns =
        new Columns(header.map(Sample.Row::cells).orElse(List.of()), width, data, options, notices);
    Rows.Mode mode =
        text.contains(" ") || text.contains("\"") ? Rows.Mode.SPACED : Rows.Mode.COMPACT;
    return new Layout(
        sample.delimiter(),
        mode,
        firstLine,
        width,
        columns.durations(),
        columns.weights(),
        notices);
  }

  /**
   * The header sets the width, except that every row may end in a delimiter that it lacks, or the
   * reverse.
   */
  private static int width(Sample.Row header, int usual, List<Sample.Row> data) {
    boolean onlyEmptiesDiffer =
        Stream.concat(Stream.of(header), data.stream().filter(row -> row.width() == usual))
            .allMatch(
                row ->
                    row.cells().stream()
                        .skip(Math.min(usual, header.width()))
                        .allMatch(String::isEmpty));
    return onlyEmptiesDiffer ? usual : header.width();
  }

  private static long firstDataLine(Sample sample, int width) {
    return sample.rows().stream()
        .filter(
            row ->
                row.looksLikeData()
                    || (row.hasNumber() && row.width() >= width && !row.isComment()))
        .mapToLong(Sample.Row::line)
        .findFirst()
        .orElse(1);
  }

  /** "5 120" is one number or two. If every row is like that, two is likelier, but not certain. */
  private static void refuseSpacedColumns(Sample sample, Options options) {
    List<Sample.Row> rows =
        sample.rows().stream().filter(row -> row.cells().get(0).matches("\\d.*")).toList();
    if (options.delimiter == null
        && options.decimalMark == null
        && !rows.isEmpty()
        && rows.stream()
            .allMatch(row -> row.width() == 1 && row.cells().get(0).matches("\\d+ +[\\d./%]+"))) {
      throw new Problem(
          rows.get(0).line(),
          "the spaces are ambiguous: pass --delimiter space if they separate columns, or --decimal point if they separate thousands");
    }
  }
}
