package org.skirental.io;

import java.util.List;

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
    List<String> labels = data.column(0);
    Profile index = new Profile(labels);
    Profile values = new Profile(data.column(1));
    boolean couldBeValueCounts =
        labels.size() > 1
            && labels.stream()
                .allMatch(
                    label ->
                        Cells.isMissing(label)
                            || Numbers.isNumber(label)
                            || Durations.isDuration(label))
            && labels.stream().distinct().count() == labels.size()
            && !labels.stream().allMatch(String::isEmpty)
            && (values.couldBeCounts() || values.couldBeProbabilities());
    if (!couldBeValueCounts || data.valued().get(0).quotedLabel()) {
      return;
    }
    // value_counts sorts by count, and is often sorted again by value.
    boolean byCount = values.neverRises();
    if (index.numbersRowsFrom(0) && !byCount) {
      return;
    }
    boolean shuffled = !index.rises() && !(values.neverFalls() && values.min() == 1);
    boolean filtered = !index.isConsecutive() && values.isErratic();
    boolean likelyRowLabels =
        index.numbersRowsFrom(0)
            || (index.isWhole()
                && !byCount
                && !values.couldBeProbabilities()
                && (index.min() == 0 || index.numbersRowsFrom(1) || shuffled || filtered));
    if (!likelyRowLabels) {
      throw countsOrLabels(layout);
    }
    notices.add("took column 1 as row labels; " + ifCounts(layout));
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
  static void checkUnnamedPair(Sample data, int firstColumn, int secondColumn, Options options) {
    Profile first = new Profile(data.column(firstColumn));
    Profile second = new Profile(data.column(secondColumn));
    if (firstColumn > 0 || secondColumn > 1 || !first.isWhole() || second.couldBeProbabilities()) {
      return;
    }
    boolean loose = data.delimiter() == ' ' && options.delimiter == null;
    boolean fromOne =
        first.numbersRowsFrom(1)
            && (loose || data.valued().get(0).quotedLabel() || data.isIndented());
    if (first.size() >= ENOUGH && first.rises() && (first.numbersRowsFrom(0) || fromOne)) {
      throw new Problem(
          "there is no header, and column 1 may number the rows: pass --column 2 if it does, or --column 1 --weight-column 2 if it holds durations and column 2 their weights");
    }
    boolean smaller = !(first.max() >= second.max());
    boolean couldBeCounted =
        first.couldBeCounts()
            && second.isDistinct()
            && data.column(firstColumn).stream().allMatch(cell -> PlainNumbers.whole(cell) > 0)
            && (loose
                ? smaller || !first.rises()
                : smaller && !first.rises() && second.rises() && first.size() >= ENOUGH);
    if (couldBeCounted) {
      throw eitherOrder();
    }
  }

  static Problem eitherOrder() {
    return new Problem(
        "there is no header, and either column may hold the counts: " + EITHER_ORDER);
  }

  /** "n" is as often the number of the row as a count. */
  static void checkNamedWeights(Plan.Layout layout, Sample data, Plan.Roles roles) {
    Profile weights = new Profile(data.column(roles.weight()));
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
