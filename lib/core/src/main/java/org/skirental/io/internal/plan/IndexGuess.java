package org.skirental.io.internal.plan;

import java.util.List;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.values.Durations;
import org.skirental.io.internal.values.Numbers;
import org.skirental.io.internal.values.PlainNumbers;

/** Tells row numbers, durations and counts apart by their values, where names cannot, or asks. */
final class IndexGuess {
  static final String EITHER_ORDER =
      "pass --column 2 --weight-column 1 if counts come first, as from uniq -c, or --column 1 --weight-column 2 if durations do";

  /** Fewer rows than this fall into any pattern by chance. */
  private static final int ENOUGH = 3;

  private IndexGuess() {}

  /**
   * Under ",minutes", pandas writes both a column beside its row labels, and the counts of that
   * column beside its values.
   */
  static void checkUnnamedIndex(Plan.Layout layout, Sample data, List<String> notices) {
    Column index = new Column(data.column(0));
    Column values = new Column(data.column(1));
    boolean couldBeValueCounts =
        areDistinctDurations(data.column(0))
            && (values.couldBeCounts() || values.couldBeProbabilities());
    if (!couldBeValueCounts
        || data.valued().get(0).quotedLabel()
        || (index.numbersRowsFrom(0) && !values.neverRises())) {
      return;
    }
    if (!index.numbersRowsFrom(0) && !areLikelyRowLabels(index, values)) {
      throw countsOrLabels(layout);
    }
    notices.add("took column 1 as row labels; " + ifCounts(layout));
  }

  private static boolean areDistinctDurations(List<String> cells) {
    return cells.size() > 1
        && cells.stream().distinct().count() == cells.size()
        && cells.stream()
            .allMatch(
                cell ->
                    Cells.isMissing(cell) || Numbers.isNumber(cell) || Durations.isDuration(cell));
  }

  /** value_counts sorts by count, either way, and is often sorted again by value. */
  private static boolean areLikelyRowLabels(Column index, Column values) {
    if (!index.isWhole() || values.neverRises() || values.couldBeProbabilities()) {
      return false;
    }
    boolean shuffled = !index.rises() && !(values.neverFalls() && values.min() == 1);
    boolean filtered = !index.isConsecutive() && values.isErratic();
    return index.min() == 0 || index.numbersRowsFrom(1) || shuffled || filtered;
  }

  static Problem countsOrLabels(Plan.Layout layout) {
    return new Problem(
        "column 1 may hold durations or row labels: "
            + ifCounts(layout)
            + ", or --column 2 if it holds durations itself");
  }

  private static String ifCounts(Plan.Layout layout) {
    return "pass --column 1 --weight-column 2 if "
        + layout.label(1)
        + " counts the durations in column 1";
  }

  /** With no header, the durations are taken to come first unless the values say otherwise. */
  static void checkUnnamedPair(Sample data, Options options) {
    Column first = new Column(data.column(0));
    Column second = new Column(data.column(1));
    if (!first.isWhole() || second.couldBeProbabilities()) {
      return;
    }
    // Spaces are what nl and uniq -c write, so there less evidence is enough to ask.
    boolean spaced = data.delimiter() == ' ' && options.delimiter == null;
    boolean numberedByTool = spaced || data.isIndented() || data.valued().get(0).quotedLabel();
    if (first.size() >= ENOUGH
        && first.isConsecutive()
        && (first.min() == 0 || (first.min() == 1 && numberedByTool))) {
      throw new Problem(
          "there is no header, and column 1 may number the rows: pass --column 2 if it does, or --column 1 --weight-column 2 if it holds durations and column 2 their weights");
    }
    boolean couldBeCounts =
        data.column(0).stream().allMatch(cell -> PlainNumbers.whole(cell) > 0)
            && second.isDistinct();
    boolean smaller = second.size() == 0 || first.max() < second.max();
    boolean sortedBySecond = !first.rises() && second.rises() && first.size() >= ENOUGH;
    if (couldBeCounts && (spaced ? smaller || !first.rises() : smaller && sortedBySecond)) {
      throw eitherOrder();
    }
  }

  static Problem eitherOrder() {
    return new Problem(
        "there is no header, and either column may hold the counts: " + EITHER_ORDER);
  }

  /** "n" is as often the number of the row as a count. */
  static void checkNamedWeights(Plan.Layout layout, Sample data, Plan.Roles roles) {
    Column weights = new Column(data.column(roles.weight()));
    if (weights.size() < 2 || !weights.isConsecutive()) {
      return;
    }
    boolean leadingN =
        roles.weight() < roles.duration() && layout.name(roles.weight()).matches("(?i)n\\W*");
    boolean repeats = data.column(roles.duration()).stream().distinct().count() < weights.size();
    if (leadingN || (repeats && weights.size() >= ENOUGH)) {
      throw new Problem(
          layout.label(roles.weight())
              + " goes up by one in each row: pass --column "
              + (roles.duration() + 1)
              + " if it numbers the rows, or --weight-column "
              + (roles.weight() + 1)
              + " if it holds counts");
    }
  }
}
