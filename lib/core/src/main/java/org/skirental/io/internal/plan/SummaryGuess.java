package org.skirental.io.internal.plan;

import java.util.List;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.values.PlainNumbers;

/** Recognises a table of statistics, whose numbers would pass for durations. */
final class SummaryGuess {
  private static final int ENOUGH = 3;

  private SummaryGuess() {}

  static void refuseSummary(Plan.Layout layout, Sample sample, Sample data, Options options) {
    // With no header, the names are in the first row: "50%" passes for data, "1st Qu." for a title.
    List<String> top =
        layout.names().isEmpty() && !sample.rows().isEmpty() && !sample.rows().get(0).isComment()
            ? sample.rows().get(0).cells()
            : layout.names();
    boolean across = !options.namesColumns() && areStatistics(top);
    // Percentages down the first column may be the weights of a histogram.
    boolean down =
        layout.width() > 1
            && options.weightColumn == null
            && !Names.isWeight(layout.name(0))
            && (areStatistics(data.rows().stream().map(row -> row.cell(0)).toList())
                || areQuantiles(layout, data, options));
    if (across || down || isSummaryOfR(data)) {
      throw new Problem(
          "this is a summary, with statistics such as the mean or percentiles, and a summary is not data; give the durations themselves, or a histogram of them");
    }
  }

  /** A few statistics under many rows of data are only a footer. */
  private static boolean areStatistics(List<String> labels) {
    long statistics = labels.stream().filter(Names::labelsStatistic).distinct().count();
    return statistics >= ENOUGH
        && 2 * statistics > labels.size()
        && labels.stream().noneMatch(label -> PlainNumbers.whole(label) > 0);
  }

  /** pandas' quantile() has the levels as an index with no name. */
  private static boolean areQuantiles(Plan.Layout layout, Sample data, Options options) {
    if (layout.names().isEmpty() || layout.width() > 2) {
      return false;
    }
    Column levels = new Column(data.column(0));
    Column values = new Column(data.column(1));
    boolean unnamed =
        layout.name(0).isEmpty() && !Names.isWeight(layout.name(1)) && !options.namesColumns();
    return (Names.isPercentile(layout.name(0))
            || (unnamed && !levels.isWhole() && levels.max() <= 1))
        && levels.size() > 1
        && levels.rises()
        && values.neverFalls();
  }

  /** R's summary() of a data frame has cells such as "Median : 8.5". */
  private static boolean isSummaryOfR(Sample data) {
    return data.valued().isEmpty()
        && data.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.contains(":"))
                .map(cell -> cell.substring(0, cell.indexOf(':')))
                .filter(Names::labelsStatistic)
                .distinct()
                .count()
            >= ENOUGH;
  }
}
