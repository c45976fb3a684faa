package org.skirental.io.internal.plan;

import java.util.List;
import java.util.regex.Pattern;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.values.PlainNumbers;

/** Refuses by name what is not a table of durations, though its numbers would pass for them. */
final class NotData {
  private static final int ENOUGH = 3;
  private static final Pattern JSON =
      Pattern.compile("[\\[\\s]*\\{\\s*\"[^\"]*\"\\s*:|\\[[-+\\d.,eE\\s\\[\\]nulNa]+$");
  private static final Pattern METRIC =
      Pattern.compile("(?m)^(# TYPE (\\S+) \\w+\\s+\\2|[\\w:]+\\{\\w+=\".*\\} +\\d)");

  private NotData() {}

  static void refuseOtherFormats(String firstLines) {
    String text = Cells.trim(firstLines);
    if (text.isEmpty()) {
      throw new Problem("there is no data");
    }
    // One line of JSON above a table is its title.
    if ("{[".indexOf(text.charAt(0)) >= 0
        && "{}[],".indexOf(text.charAt(text.length() - 1)) >= 0
        && JSON.matcher(text).lookingAt()) {
      String hint = text.lastIndexOf('[') == 0 ? "jq '.[]'" : "jq -r '.[] | @csv'";
      String records =
          "jq '.duration' for one record on each line, or jq '.[].duration' for a list";
      String fault = "this is JSON, not a table; take the durations out of it first, as with %s";
      throw new Problem(fault, text.contains("{") ? records : hint);
    }
    if ((text.contains("# TYPE") || text.contains("=\"")) && METRIC.matcher(text).find()) {
      throw new Problem(
          "this is Prometheus text, not a table; write one histogram's buckets as rows under the header le,cumulative count");
    }
  }

  static void refuseSummary(Preview table, Sample sample) {
    Plan.Layout layout = table.layout();
    Sample data = table.data();
    Options options = table.options();
    // With no header, the names are in the first row: "50%" passes for data, "1st Qu." for a title.
    List<String> top =
        layout.names().isEmpty() && !sample.rows().isEmpty() && !sample.rows().get(0).isComment()
            ? sample.rows().get(0).cells()
            : layout.names();
    boolean across = !options.namesColumns() && areStatistics(top);
    // Percentages down the first column may be the weights of a histogram.
    boolean down =
        layout.width() > 1
            && !options.has(Option.WEIGHT_COLUMN)
            && !Names.isWeight(layout.name(0))
            && (areStatistics(data.rows().stream().map(row -> row.cell(0)).toList())
                || areQuantiles(table));
    boolean quantiles = down && table.levels() == 0;
    if (quantiles && !options.is(Option.CUMULATIVE, true)) {
      throw new Remark("this is a summary by quantiles, and a summary is not data")
          .or("the levels" + Hints.AS_TOTALS, Option.CUMULATIVE.to(true))
          .at(0);
    }
    if (across || (down && !quantiles) || isSummaryOfR(data)) {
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

  private static boolean areQuantiles(Preview table) {
    boolean unnamed = table.name(0).isEmpty() && !Names.isWeight(table.name(1));
    return table.layout().width() == 2
        && table.levels() == 0
        && (Names.isPercentile(table.name(0)) || (unnamed && !table.options().namesColumns()))
        && table.column(0).rises()
        && table.column(1).neverFalls();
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
