package org.skirental.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the columns of durations and of weights: as told, or else only where there is no doubt.
 */
final class Columns {
  private static final int NAMES_LISTED = 30;

  private final List<String> names;
  private final int width;
  private int durations;
  private int weights = -1;

  Columns(
      List<String> names, int width, List<Sample.Row> data, Options options, List<String> notices) {
    this.names = names;
    this.width = width;
    List<Integer> used =
        IntStream.range(0, width).filter(i -> width == 1 || isUsed(i, data)).boxed().toList();
    if (options.weightColumn != null) {
      weights = find(options.weightColumn);
    }
    List<Integer> others = used.stream().filter(i -> i != weights).toList();
    if (options.column != null) {
      durations = find(options.column);
      others.stream()
          .filter(i -> weights < 0 && i != durations && Cells.namesOnlyWeight(name(i)))
          .findFirst()
          .ifPresent(
              i ->
                  notices.add(
                      "counted each row once; pass --weight-column if "
                          + Cells.quote(name(i))
                          + " holds weights"));
    } else if (others.size() == 1) {
      durations = others.get(0);
      checkOnlyColumn(notices);
    } else if (others.size() != 2
        || weights >= 0
        || !chooseHistogram(others.get(0), others.get(1), notices)) {
      throw new Problem(
          "choose the column of durations with --column, and any weights with --weight-column; "
              + listing());
    }
    if (durations == weights) {
      throw new Problem("--column and --weight-column name the same column");
    }
  }

  int durations() {
    return durations;
  }

  int weights() {
    return weights;
  }

  /**
   * An unnamed first column under a header is a data frame's index, and an empty column is padding.
   */
  private boolean isUsed(int column, List<Sample.Row> data) {
    if (!name(column).isEmpty()) {
      return true;
    }
    boolean index = column == 0 && !names.isEmpty() && !(width == 2 && Cells.namesWeight(name(1)));
    return !index
        && data.stream()
            .anyMatch(row -> column < row.width() && !row.cells().get(column).isEmpty());
  }

  private void checkOnlyColumn(List<String> notices) {
    String name = name(durations);
    if (weights < 0 && Cells.namesOnlyWeight(name)) {
      throw new Problem(
          "the only column, "
              + Cells.quote(name)
              + ", looks like probabilities or counts with no days; add a column of days, or pass --column "
              + (durations + 1)
              + " if it holds durations");
    }
    if (!name.isEmpty() && !Cells.namesDuration(name)) {
      notices.add("took " + Cells.quote(name) + " to be the name of the column of durations");
    }
  }

  private boolean chooseHistogram(int first, int second, List<String> notices) {
    if (names.isEmpty()) {
      notices.add(
          "there is no header: took column "
              + (first + 1)
              + " as days and column "
              + (second + 1)
              + " as weights; --column and --weight-column change that");
    } else if (Cells.namesWeight(name(first)) == Cells.namesWeight(name(second))) {
      return false;
    }
    boolean weightsFirst = Cells.namesWeight(name(first));
    durations = weightsFirst ? second : first;
    weights = weightsFirst ? first : second;
    if (!names.isEmpty() && !Cells.namesDuration(name(durations))) {
      notices.add(
          "took "
              + Cells.quote(name(durations))
              + " as days and "
              + Cells.quote(name(weights))
              + " as weights; --column and --weight-column change that");
    }
    return true;
  }

  private int find(String wanted) {
    int[] matches =
        IntStream.range(0, width)
            .filter(i -> !name(i).isEmpty() && Cells.sameName(name(i), wanted))
            .toArray();
    if (matches.length > 1) {
      throw new Problem(
          "more than one column is named "
              + Cells.quote(wanted)
              + "; give its position, such as "
              + (matches[0] + 1));
    }
    if (matches.length == 1) {
      return matches[0];
    }
    if (wanted.matches("[1-9]\\d{0,6}") && Integer.parseInt(wanted) <= width) {
      return Integer.parseInt(wanted) - 1;
    }
    boolean ascii = names.stream().allMatch(name -> name.matches("\\p{ASCII}*"));
    throw new Problem(
        "there is no column "
            + Cells.quote(wanted)
            + "; "
            + listing()
            + (ascii ? "" : "; if those look garbled, pass --encoding"));
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  private String listing() {
    if (names.isEmpty()) {
      return "there is no header, so give a position from 1 to " + width;
    }
    return names.stream()
        .limit(NAMES_LISTED)
        .map(Cells::quote)
        .collect(
            Collectors.joining(
                ", ", "the columns are ", names.size() > NAMES_LISTED ? " and more" : ""));
  }
}
