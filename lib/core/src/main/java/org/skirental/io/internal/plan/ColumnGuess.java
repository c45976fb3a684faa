package org.skirental.io.internal.plan;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.values.Durations;
import org.skirental.io.internal.values.Timestamps;

/** Gives the columns their roles: as told, or else by their names. */
final class ColumnGuess {
  private static final int NAMES_LISTED = 30;

  private final Plan.Layout layout;
  private final Sample data;
  private final Options options;
  private final List<String> notices;

  private ColumnGuess(Plan.Layout layout, Sample data, Options options, List<String> notices) {
    this.layout = layout;
    this.data = data;
    this.options = options;
    this.notices = notices;
  }

  static Plan.Roles roles(Plan.Layout layout, Sample data, Options options, List<String> notices) {
    Plan.Roles roles = new ColumnGuess(layout, data, options, notices).choose();
    if (roles.start() == roles.duration()) {
      throw new Problem("--start-column and --end-column name the same column");
    }
    if (roles.weight() != ABSENT
        && (roles.weight() == roles.duration() || roles.weight() == roles.start())) {
      throw new Problem("the durations and --weight-column name the same column");
    }
    return roles;
  }

  private Plan.Roles choose() {
    int weight = options.weightColumn == null ? ABSENT : find(options.weightColumn);
    if (options.startColumn != null) {
      if (options.column != null) {
        throw new Problem("pass either --column, or --start-column and --end-column");
      }
      return new Plan.Roles(find(options.startColumn), find(options.endColumn), weight);
    }
    if (layout.shape() == Plan.Shape.LINE) {
      notices.add("there is only one row: took each of its cells as a duration");
      return Plan.Roles.of(0, ABSENT);
    }
    if (layout.shape() == Plan.Shape.COUNTED && weight == ABSENT) {
      return counted();
    }
    List<Integer> others =
        IntStream.range(0, layout.width()).filter(i -> i != weight && isUsed(i)).boxed().toList();
    if (options.column != null) {
      int duration = find(options.column);
      if (weight == ABSENT) {
        noteUnusedWeights(others, duration);
      }
      return Plan.Roles.of(duration, weight);
    }
    if (others.size() == 1) {
      return onlyColumn(others.get(0), weight);
    }
    Optional<Plan.Roles> span = startAndEnd(others, weight);
    if (others.size() == 2 && span.isPresent()) {
      return span.get();
    }
    if (others.size() == 2 && weight == ABSENT) {
      Optional<Plan.Roles> histogram = histogram(others.get(0), others.get(1));
      if (histogram.isPresent()) {
        return histogram.get();
      }
    }
    throw new Problem(
        "choose the column of durations with --column, and any weights with --weight-column; "
            + spanAdvice(others, span)
            + listing());
  }

  /** The only name is among the rows, so any name means the values. */
  private Plan.Roles counted() {
    if ("1".equals(options.column)) {
      return Plan.Roles.of(0, ABSENT);
    }
    if (new Column(data.column(1)).couldBeProbabilities()) {
      throw IndexGuess.eitherOrder();
    }
    notices.add("took the first number of each row as its count, as uniq -c writes it");
    return Plan.Roles.of(1, 0);
  }

  /** An unnamed first column under a header is an index, and an empty column is padding. */
  private boolean isUsed(int column) {
    if (layout.width() == 1 || !layout.name(column).isEmpty()) {
      return true;
    }
    boolean index =
        column == 0
            && !layout.names().isEmpty()
            && !(layout.width() == 2 && Names.isWeight(layout.name(1)));
    return !index && data.rows().stream().anyMatch(row -> !row.cell(column).isEmpty());
  }

  private void noteUnusedWeights(List<Integer> columns, int duration) {
    for (int column : columns) {
      String name = layout.name(column);
      if (column != duration && (Names.isOnlyWeight(name) || name.equals("0"))) {
        notices.add(
            "counted each row once; pass --weight-column if "
                + Words.quote(name)
                + " holds weights");
        return;
      }
    }
  }

  private Plan.Roles onlyColumn(int column, int weight) {
    String name = layout.name(column);
    if (weight == ABSENT && Names.isOnlyWeight(name)) {
      throw new Problem(
          "the only column, "
              + Words.quote(name)
              + ", looks like probabilities or counts with no days; add a column of days, or pass --column "
              + (column + 1)
              + " if it holds durations");
    }
    if (weight == ABSENT && column == 1 && !layout.names().isEmpty()) {
      IndexGuess.checkUnnamedIndex(layout, data, notices);
    }
    boolean expected = Names.isDuration(name) && !Character.isDigit(name.charAt(0));
    if (!name.isEmpty() && !name.equals("0") && !expected) {
      notices.add("took " + Words.quote(name) + " to be the name of the column of durations");
    }
    return Plan.Roles.of(column, weight);
  }

  private Optional<Plan.Roles> histogram(int first, int second) {
    if (layout.names().isEmpty()) {
      if (data.column(first).stream().anyMatch(ColumnGuess::isDate)) {
        return Optional.empty();
      }
      if (second == 1) {
        IndexGuess.checkUnnamedPair(data, options);
      }
      notices.add(
          "there is no header: took column "
              + (first + 1)
              + " as days and column "
              + (second + 1)
              + " as weights; --column and --weight-column change that");
      return Optional.of(Plan.Roles.of(first, second));
    }
    boolean weightsFirst = Names.isWeight(layout.name(first));
    if (weightsFirst == (Names.isWeight(layout.name(second)) || isGroupSize(first, second))) {
      if (first == 0 && second == 1 && layout.name(second).equals("0")) {
        throw IndexGuess.countsOrLabels(layout);
      }
      return Optional.empty();
    }
    Plan.Roles roles = weightsFirst ? Plan.Roles.of(second, first) : Plan.Roles.of(first, second);
    IndexGuess.checkNamedWeights(layout, data, roles);
    if (!Names.isDuration(layout.name(roles.duration()))) {
      notices.add(
          "took "
              + layout.label(roles.duration())
              + " as days and "
              + layout.label(roles.weight())
              + " as weights; --column and --weight-column change that");
    }
    return Optional.of(roles);
  }

  /** pandas calls the sizes of groups "0", or "size". */
  private boolean isGroupSize(int groups, int sizes) {
    return Names.isDuration(layout.name(groups))
        && List.of("0", "size").contains(layout.name(sizes))
        && new Column(data.column(sizes)).isWhole()
        && data.column(groups).stream().distinct().count() == data.valued().size();
  }

  private Optional<Plan.Roles> startAndEnd(List<Integer> columns, int weight) {
    List<Integer> times = those(columns, this::holdsTimes);
    List<Integer> starts = those(times, i -> Names.isStart(layout.name(i)));
    List<Integer> ends = those(times, i -> Names.isEnd(layout.name(i)));
    return starts.size() == 1 && ends.size() == 1
        ? Optional.of(new Plan.Roles(starts.get(0), ends.get(0), weight))
        : Optional.empty();
  }

  private String spanAdvice(List<Integer> columns, Optional<Plan.Roles> span) {
    if (span.isPresent()) {
      return "or pass --start-column "
          + (span.get().start() + 1)
          + " --end-column "
          + (span.get().duration() + 1)
          + " for the time between those; ";
    }
    boolean possible =
        columns.stream().anyMatch(i -> Names.isStart(layout.name(i)) || holdsTimes(i));
    return possible ? "or the time between two with --start-column and --end-column; " : "";
  }

  private boolean holdsTimes(int column) {
    return data.column(column).stream().anyMatch(Timestamps::isTimestamp);
  }

  private static boolean isDate(String cell) {
    return Timestamps.isTimestamp(cell) && !Durations.isDuration(cell);
  }

  private static List<Integer> those(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).toList();
  }

  private int find(String wanted) {
    int[] matches =
        IntStream.range(0, layout.width())
            .filter(i -> !layout.name(i).isEmpty() && Names.same(layout.name(i), wanted))
            .toArray();
    if (matches.length > 1) {
      throw new Problem(
          "more than one column is named "
              + Words.quote(wanted)
              + "; give its position, such as "
              + (matches[0] + 1));
    }
    if (matches.length == 1) {
      return matches[0];
    }
    if (wanted.matches("[1-9]\\d{0,6}") && Integer.parseInt(wanted) <= layout.width()) {
      return Integer.parseInt(wanted) - 1;
    }
    boolean ascii = layout.names().stream().allMatch(name -> name.matches("\\p{ASCII}*"));
    throw new Problem(
        "there is no column "
            + Words.quote(wanted)
            + "; "
            + listing()
            + (ascii ? "" : "; if those look garbled, pass --encoding"));
  }

  private String listing() {
    List<String> names = layout.names();
    if (names.isEmpty()) {
      return "there is no header, so give a position from 1 to "
          + layout.width()
          + " (if every cell is a duration, write one on each line)";
    }
    return names.stream()
        .limit(NAMES_LISTED)
        .map(Words::quote)
        .collect(
            Collectors.joining(
                ", ", "the columns are ", names.size() > NAMES_LISTED ? " and more" : ""));
  }
}
