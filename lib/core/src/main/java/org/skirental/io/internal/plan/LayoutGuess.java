package org.skirental.io.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.table.Rows;

/** Finds the shape of the data, where it starts, and how wide it is. */
final class LayoutGuess {
  private LayoutGuess() {}

  static Plan.Layout layout(Sample sample, Options options, List<String> notices) {
    char delimiter = sample.delimiter();
    if (delimiter == Rows.FIRST_SPACE) {
      return new Plan.Layout(delimiter, Plan.Shape.COUNTED, 1, 2, List.of(), false);
    }
    Optional<Sample.Line> header = HeaderGuess.find(sample, options);
    int usual = sample.usualWidth();
    long firstLine = header.isPresent() ? header.get().line() + 1 : firstDataLine(sample, usual);
    long titleEnd = header.isPresent() ? header.get().line() : firstLine;
    List<Sample.Line> title = sample.rows().stream().filter(row -> row.line() < titleEnd).toList();
    if (!title.isEmpty()) {
      notices.add(
          "skipped "
              + Words.count(title.size(), "line")
              + " above the table, from "
              + Words.quote(
                  delimiter == ' '
                      ? String.join(" ", title.get(0).cells())
                      : title.get(0).cell(0)));
    }
    List<Sample.Line> data =
        sample.rows().subList(title.size() + (header.isPresent() ? 1 : 0), sample.rows().size());
    boolean labelled = isLabelled(data);
    if (header.isPresent()) {
      return new Plan.Layout(
          delimiter,
          Plan.Shape.TABLE,
          firstLine,
          width(header.get(), usual, data),
          header.get().cells(),
          labelled);
    }
    return new Plan.Layout(
        delimiter, shape(sample, data, options), firstLine, usual, List.of(), labelled);
  }

  private static boolean isLabelled(List<Sample.Line> data) {
    for (Sample.Line row : data) {
      String label = row.cell(0);
      if (!Sample.looksLikeData(label)) {
        return row.line() == data.get(0).line()
            || !(Names.labelsTotal(label) || Names.labelsStatistic(label));
      }
    }
    return false;
  }

  private static Plan.Shape shape(Sample sample, List<Sample.Line> data, Options options) {
    boolean spaced = sample.delimiter() == ' ';
    if (spaced && sample.usualWidth() == 2 && "1".equals(options.weightColumn)) {
      return Plan.Shape.COUNTED;
    }
    // Two cells at any other delimiter are a histogram of one day.
    boolean oneLine =
        data.size() == 1 && !options.namesColumns() && data.get(0).filled() > (spaced ? 1 : 2);
    return oneLine ? Plan.Shape.LINE : Plan.Shape.TABLE;
  }

  /**
   * The header sets the width, except that every row may end in a delimiter that it lacks, or the
   * reverse.
   */
  private static int width(Sample.Line header, int usual, List<Sample.Line> data) {
    boolean onlyEmptiesDiffer =
        header.width() == usual
            || Stream.concat(Stream.of(header), data.stream().filter(row -> row.width() == usual))
                .allMatch(
                    row ->
                        row.cells().stream()
                            .skip(Math.min(usual, header.width()))
                            .allMatch(String::isEmpty));
    return onlyEmptiesDiffer ? usual : header.width();
  }

  private static long firstDataLine(Sample sample, int width) {
    for (Sample.Line row : sample.rows()) {
      boolean wide = row.width() >= width;
      // Above a table, a lone "30 days" is a title.
      if (wide
          ? row.looksLikeData() || sample.hasValue(row)
          : row.looksLikeData() && !row.cell(0).contains(" ")) {
        return row.line();
      }
    }
    return 1;
  }
}
