package org.skirental.io.internal.plan;

import static org.skirental.io.internal.Words.quote;
import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.values.Timestamps;

/** Gives the columns their roles: as told, or else by their names. */
final class ColumnGuess {
  private static final int NAMES_LISTED = 30;

  private final Preview table;
  private final Options options;
  private final int width;
  private final int flag;
  private final int entry;
  private int start = ABSENT;
  private int weight;

  private ColumnGuess(Preview table) {
    this.table = table;
    options = table.options();
    width = table.layout().width();
    flag = find(options.has(Option.CENSORED_COLUMN) ? Option.CENSORED_COLUMN : Option.EVENT_COLUMN);
    entry = find(Option.ENTRY_COLUMN);
    // A notice may advise another role for the column that was given as the weights.
    int given = find(Option.WEIGHT_COLUMN) == flag ? ABSENT : find(Option.WEIGHT_COLUMN);
    weight = options.isLifeTable() ? find(Option.EVENT_COLUMN) : given;
    if (given != ABSENT && given != weight) {
      throw new Problem("pass --weight-column with one of --event-column and --censored-column");
    }
    boolean valued = options.has(Option.EVENT_VALUE, Option.CENSORED_VALUE);
    if (valued
        && (options.isLifeTable() || (flag == ABSENT && !options.has(Option.OPTIONAL_COLUMNS)))) {
      throw new Problem("a flag's value needs --event-column or --censored-column, and not both");
    }
  }

  static Plan.Roles roles(Preview table) {
    var guess = new ColumnGuess(table);
    Plan.Roles roles = guess.with(guess.duration());
    if (roles.used().stream().distinct().count() < roles.used().size()) {
      throw new Problem("two of the options name the same column");
    }
    return roles;
  }

  private Plan.Roles with(int duration) {
    return new Plan.Roles(start, duration, weight, flag, entry);
  }

  /** Returns the column of durations, and settles the start and the weights on the way. */
  private int duration() {
    if (options.has(Option.START_COLUMN)) {
      // A notice may advise taking the start as an entry.
      start = find(Option.START_COLUMN) == entry ? ABSENT : find(Option.START_COLUMN);
      if (options.has(Option.COLUMN) && start != ABSENT) {
        throw new Problem("pass either --column, or --start-column and --end-column");
      }
      return find(Option.END_COLUMN);
    }
    if (table.layout().shape() == Plan.Shape.LINE) {
      table.note("there is only one row: took each of its cells as a duration");
      return 0;
    }
    if (table.layout().shape() == Plan.Shape.COUNTED && with(ABSENT).used().isEmpty()) {
      return counted();
    }
    int named = find(Option.COLUMN);
    if (weight == ABSENT && options.has(Option.SURVIVAL)) {
      weight = only(i -> i != named && Names.isSurvival(table.name(i)));
    }
    boolean totals = options.is(Option.CUMULATIVE, true) && weight == ABSENT;
    if (totals && table.those(i -> Names.isWeight(table.name(i))).isEmpty()) {
      weight = table.levels() == named ? ABSENT : table.levels();
    }
    List<Integer> unused = width == 1 ? List.of(0) : table.unused(with(named));
    List<Integer> free = unused.stream().filter(i -> i > 0 || !hasIndex()).toList();
    if (named != ABSENT) {
      if (weight == ABSENT && options.has(Option.SURVIVAL) && free.size() == 1) {
        weight = free.get(0);
      }
      return named;
    }
    if (free.size() == 1) {
      return onlyColumn(free.get(0));
    }
    int from = only(i -> free.contains(i) && Names.isStart(table.name(i)) && holdsTimes(i));
    int to = only(i -> free.contains(i) && Names.isEnd(table.name(i)) && holdsTimes(i));
    if (free.size() == 2 && from != ABSENT && to != ABSENT) {
      start = from;
      return to;
    }
    int days = free.size() == 2 && weight == ABSENT ? histogram(free.get(0), free.get(1)) : ABSENT;
    if (days == ABSENT) {
      throw ask(free);
    }
    return days;
  }

  /** The only name is among the rows, so any name means the values. */
  private int counted() {
    if (options.is(Option.COLUMN, 1)) {
      return 0;
    }
    if (table.column(1).couldBeProbabilities()) {
      throw IndexGuess.eitherOrder();
    }
    table.note("took the first number of each row as its count, as uniq -c writes it");
    weight = 0;
    return 1;
  }

  /** An unnamed first column under a header is an index. */
  private boolean hasIndex() {
    boolean pair = width == 2 && (Names.isWeight(table.name(1)) || options.has(Option.SURVIVAL));
    return width > 1 && !pair && table.hasHeader() && table.name(0).isEmpty();
  }

  private int onlyColumn(int column) {
    String name = table.name(column);
    if (weight == ABSENT && Names.isOnlyWeight(name)) {
      throw new Remark(
              "the only column, %s, looks like probabilities or counts with no days", quote(name))
          .or("it holds durations", Option.COLUMN.to(column + 1))
          .at(0);
    }
    if (with(ABSENT).used().isEmpty() && column == 1 && table.hasHeader()) {
      IndexGuess.checkUnnamedIndex(table);
    }
    boolean expected = Names.isDuration(name) && !Character.isDigit(name.charAt(0));
    if (!name.isEmpty() && !name.equals("0") && !expected) {
      table.note("took %s to be the name of the column of durations", quote(name));
    }
    return column;
  }

  /** Returns which of two columns holds the days of a histogram, if either does. */
  private int histogram(int first, int second) {
    boolean weightsFirst = Names.isWeight(table.name(first));
    if (!table.hasHeader()) {
      if (table.column(first).cells().stream().anyMatch(Timestamps::isDate)) {
        return ABSENT;
      }
      if (second == 1) {
        IndexGuess.checkUnnamedPair(table);
      }
    } else if (weightsFirst == (Names.isWeight(table.name(second)) || isGroupSize(first, second))) {
      if (first == 0 && second == 1 && table.name(second).equals("0")) {
        throw IndexGuess.countsOrLabels(table);
      }
      weightsFirst = isCurve(first);
      if (weightsFirst == isCurve(second) && (weightsFirst || !options.has(Option.SURVIVAL))) {
        return ABSENT;
      }
    }
    int days = weightsFirst ? second : first;
    weight = weightsFirst ? first : second;
    if (table.hasHeader()) {
      IndexGuess.checkNamedWeights(table, days, weight);
    }
    if (!Names.isDuration(table.name(days))
        || !(Names.isWhollyWeight(table.name(weight)) || isGroupSize(days, weight))) {
      String took =
          (table.hasHeader() ? "" : "there is no header: ") + "took %s as days and %s as weights";
      Remark notice =
          table
              .note(took, table.label(days), table.label(weight))
              .or("it is the other way round", Options.columns(weight, days))
              .advising("--column and --weight-column change that");
      if (!options.has(Option.CUMULATIVE, Option.SURVIVAL)) {
        notice.or(table.label(weight) + " holds no weights", Option.COLUMN.to(days + 1));
      }
    }
    return days;
  }

  /** pandas calls the sizes of groups "0", or "size". */
  private boolean isGroupSize(int groups, int sizes) {
    return Names.isDuration(table.name(groups))
        && List.of("0", "size").contains(table.name(sizes))
        && table.column(sizes).isWhole()
        && !table.column(groups).hasRepeats();
  }

  /** "survival" names durations too, but those seldom come in falling order. */
  private boolean isCurve(int column) {
    String name = table.name(column);
    return Names.AT_RISK.in(name)
        || (Names.isSurvival(name)
            && (Names.isShare(name)
                || (table.column(column).neverRises() && table.column(column).max() <= 100)));
  }

  private Problem ask(List<Integer> free) {
    Remark question = new Remark("it is not clear which column holds the durations");
    List<Integer> lengths = free.stream().filter(this::holdsDurations).limit(NAMES_LISTED).toList();
    // The likeliest durations are named so, or else are the largest numbers.
    int named = only(i -> lengths.contains(i) && Names.isDuration(table.name(i)));
    var largest = lengths.stream().max(Comparator.comparing(i -> table.column(i).min()));
    int likely = named == ABSENT ? largest.orElse(0) : named;
    new Hints(table, with(likely), question).offer(free.stream().filter(i -> i != likely).toList());
    String advice = "choose it with --column, and any weights with --weight-column; ";
    advice += question.choices().isEmpty() ? "" : "pass " + question.choicesAsFlags() + "; ";
    int from = only(i -> Names.isStart(table.name(i)));
    int to = only(i -> i != flag && Names.isEnd(table.name(i)));
    List<Integer> times = table.those(this::holdsTimes);
    if (times.size() == 2 && !(times.contains(from) && times.contains(to))) {
      from = times.get(0);
      to = times.get(1);
    }
    if (from != ABSENT && to != ABSENT) {
      Options span = Option.START_COLUMN.to(from + 1).with(Option.END_COLUMN, to + 1);
      question.or("a stay runs from " + table.label(from) + " to " + table.label(to), span);
      advice += "or pass " + span + " for the time between those; ";
    } else if (from != ABSENT || !times.isEmpty()) {
      advice += "or the time between two with --start-column and --end-column; ";
    }
    lengths.forEach(
        i -> question.or(table.label(i) + " holds the durations", Option.COLUMN.to(i + 1)));
    if (free.size() == 2 && weight == ABSENT && lengths.size() == 2 && times.isEmpty()) {
      String counts = table.label(free.get(1)) + " holds weights for " + table.label(free.get(0));
      question.or(counts, Options.columns(free.get(0), free.get(1)));
    }
    return question.advising(advice + listing()).at(0);
  }

  private boolean holdsDurations(int column) {
    Column cells = table.column(column);
    return !cells.areTruths()
        && !Names.AT_RISK.in(table.name(column))
        && cells.cells().stream().anyMatch(it -> Sample.isValue(it) && !Timestamps.isDate(it));
  }

  private boolean holdsTimes(int column) {
    return table.column(column).cells().stream()
        .anyMatch(it -> Timestamps.isTimestamp(it) || Timestamps.isCompact(it));
  }

  private int only(IntPredicate test) {
    List<Integer> columns = table.those(test);
    return columns.size() == 1 ? columns.get(0) : ABSENT;
  }

  private int find(Option option) {
    String wanted = options.get(option);
    if (wanted == null) {
      return ABSENT;
    }
    List<Integer> matches = table.matching(wanted);
    if (matches.size() > 1) {
      String advice = "give its position, such as " + (matches.get(0) + 1);
      throw new Problem("more than one column is named %s; %s", quote(wanted), advice);
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    boolean ascii = String.join("", table.layout().names()).chars().allMatch(c -> c < 128);
    throw new Remark("there is no column %s", quote(wanted))
        .advising(listing() + (ascii ? "" : "; if those look garbled, pass --encoding"))
        .at(0);
  }

  private String listing() {
    List<String> names = table.layout().names();
    if (names.isEmpty()) {
      return "there is no header, so give a position from 1 to %s (if every cell is a duration, write one on each line)"
          .formatted(width);
    }
    return "the columns are " + quote(names, NAMES_LISTED);
  }
}
