package org.skirental.io.internal.plan;

import static org.skirental.io.internal.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.values.Endings;
import org.skirental.io.internal.values.Spelling;

/** Makes the plan from the first rows and the options, by one guess after another. */
public final class Planner {
  private Planner() {}

  public static Plan plan(String firstLines, Options options) {
    NotData.refuseOtherFormats(firstLines);
    List<Remark> notices = new ArrayList<>();
    Sample sample = DelimiterGuess.split(firstLines, options, notices);
    Plan.Layout layout = layout(sample, options, notices);
    var table = new Preview(layout, sample.from(layout.firstLine()), options, notices);
    for (Option role : List.of(Option.EVENT_COLUMN, Option.CENSORED_COLUMN, Option.ENTRY_COLUMN)) {
      String name = options.has(Option.OPTIONAL_COLUMNS) ? options.get(role) : null;
      if (name != null && table.matching(name).isEmpty()) {
        Plan plan = plan(firstLines, options.without(role));
        plan.note("there is no column %s, so this was read without it", quote(name));
        return plan;
      }
    }
    NotData.refuseSummary(table, sample);
    return plan(table, ColumnGuess.roles(table));
  }

  /** Returns the plan for columns that need no guess: durations, and then any weights or flags. */
  public static Plan known(
      char delimiter, long firstLine, List<String> names, Plan.Roles roles, Options options) {
    var layout =
        new Plan.Layout(
            delimiter, Plan.Shape.TABLE, firstLine, Math.max(1, names.size()), names, false);
    var table = new Preview(layout, Sample.split("", delimiter), options, new ArrayList<>());
    return plan(table, roles);
  }

  private static Plan plan(Preview table, Plan.Roles roles) {
    Plan.Layout layout = table.layout();
    Options options = table.options();
    List<Integer> unused = layout.shape() == Plan.Shape.LINE ? List.of() : table.unused(roles);
    Plan.Weights weights = WeightGuess.weights(layout, roles, options);
    if (weights == Plan.Weights.RUNNING_TOTALS && roles.weight() == table.levels()) {
      Column levels = table.column(roles.weight());
      if (2 * levels.different().size() <= levels.size()
          && !table.column(roles.duration()).neverFalls()) {
        throw new Problem(
            "the levels repeat, so the file seems to hold several forecasts; keep one");
      }
      table.note("put each share at its upper quantile, which makes stays look long");
    }
    Spelling spelling = SpellingGuess.spelling(table, roles);
    var doubt = new Remark("a column may change what the durations mean");
    if (!new Hints(table, roles, doubt).offer(unused).choices().isEmpty()) {
      table.notices().add(doubt);
    }
    boolean flagged = roles.flag() != Plan.ABSENT && !options.isLifeTable();
    var endings =
        flagged ? new Endings(options, table.column(roles.flag()).different(), doubt) : null;
    return new Plan(layout, roles, unused, weights, spelling, endings, options, table.notices());
  }

  /** Finds the shape of the data, where it starts, and how wide it is. */
  private static Plan.Layout layout(Sample sample, Options options, List<Remark> notices) {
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
      Sample.Line top = title.get(0);
      String start = quote(delimiter == ' ' ? String.join(" ", top.cells()) : top.cell(0));
      String lines = Words.count(title.size(), "line");
      notices.add(new Remark("skipped %s above the table, from %s", lines, start));
    }
    List<Sample.Line> data =
        sample.rows().subList(title.size() + (header.isPresent() ? 1 : 0), sample.rows().size());
    boolean labelled = isLabelled(data);
    Plan.Shape shape = header.isPresent() ? Plan.Shape.TABLE : shape(sample, data, options);
    int width = header.map(row -> width(row, usual, data)).orElse(usual);
    List<String> names = header.map(Sample.Line::cells).orElse(List.of());
    return new Plan.Layout(delimiter, shape, firstLine, width, names, labelled);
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
    if (spaced && sample.usualWidth() == 2 && options.is(Option.WEIGHT_COLUMN, 1)) {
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
        Stream.concat(Stream.of(header), data.stream().filter(row -> row.width() == usual))
            .flatMap(row -> row.cells().stream().skip(Math.min(usual, header.width())))
            .allMatch(String::isEmpty);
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
