package org.skirental.io.internal.plan;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Remark;

/** Offers the roles that other columns look fit for. None is taken unless the user names it. */
record Hints(Preview table, Plan.Roles roles, Remark doubt) {
  static final String AS_TOTALS = " are running totals, with each share put at its upper quantile";

  /** A column of statuses has no more different values than this. */
  private static final int FEW = 6;

  Remark offer(List<Integer> unused) {
    if (table.layout().shape() != Plan.Shape.TABLE || table.options().has(Option.SURVIVAL)) {
      return doubt;
    }
    // Under a header, a column with no name is an index.
    List<Integer> free = new ArrayList<>(unused);
    free.removeIf(i -> table.hasHeader() == table.name(i).isEmpty());
    free.sort(Comparator.comparing(i -> !Names.ENDING.in(table.name(i))));
    offerLifeTables(free);
    // Numbers at risk belong to a life table, and to no other reading.
    boolean atRisk = free.stream().anyMatch(i -> Names.AT_RISK.in(table.name(i)));
    if (noteLateEntrants(free) || (atRisk && !doubt.choices().isEmpty()) || offerTotals(free)) {
      return doubt;
    }
    List<Integer> named = new ArrayList<>(free);
    named.addAll(roles.weight() == ABSENT ? List.of() : List.of(roles.weight()));
    for (int i : few(named, i -> roles.flag() == ABSENT && looksLikeFlags(i))) {
      offer(i, "marks the stays that ended", Option.EVENT_COLUMN);
      offer(i, "marks those still going", Option.CENSORED_COLUMN);
    }
    // Under a flag, a start and an end may be one episode of a longer stay.
    boolean episodes = roles.start() != ABSENT && roles.flag() != ABSENT;
    for (int i : few(episodes ? List.of(roles.start()) : free, this::looksLikeEntries)) {
      offer(i, "is how long each stay had lasted when first seen", Option.ENTRY_COLUMN);
    }
    Predicate<String> weights = name -> Names.isOnlyWeight(name) || name.equals("0");
    for (int i : few(free, i -> roles.weight() == ABSENT && weights.test(table.name(i)))) {
      offer(i, "holds weights", Option.WEIGHT_COLUMN);
    }
    return doubt;
  }

  private void offer(int column, String meaning, Option role) {
    doubt.or(table.label(column) + " " + meaning, role.to(table.reference(column)));
  }

  /** Offers quantiles or buckets as running totals, and tells whether they were buckets. */
  private boolean offerTotals(List<Integer> free) {
    boolean open = roles.used().size() == 1;
    if (open && free.contains(table.levels())) {
      doubt.or("the levels in " + table.label(table.levels()) + AS_TOTALS, totals(table.levels()));
    }
    List<Integer> bounds = open ? table.matching("le") : List.of();
    for (int bound : bounds) {
      for (int i : table.those(i -> i != bound && table.column(i).varies())) {
        String meaning = table.label(i) + " holds running totals up to " + table.label(bound);
        doubt.or(meaning, totals(i).with(Option.COLUMN, table.reference(bound)));
      }
    }
    return !bounds.isEmpty();
  }

  private Options totals(int column) {
    return Option.WEIGHT_COLUMN.to(table.reference(column)).with(Option.CUMULATIVE, true);
  }

  private boolean noteLateEntrants(List<Integer> free) {
    List<String> late = free.stream().filter(this::showsLateEntrants).map(table::label).toList();
    if (!late.isEmpty()) {
      String fault = "this reading has no late entrants, so it disagrees with %s";
      table.note(fault + "; give each stay a row with its entry", String.join(" and ", late));
    }
    return !late.isEmpty();
  }

  private boolean showsLateEntrants(int index) {
    if (!table.options().isLifeTable() || !table.column(roles.duration()).rises()) {
      return false;
    }
    return Names.AT_RISK.in(table.name(index))
        ? table.column(index).gainsDespite(table.column(roles.weight()), table.column(roles.flag()))
        : Names.ENTRANTS.in(table.name(index)) && table.column(index).count(x -> x > 0) > 1;
  }

  /** A life table has one row for each duration, and two columns of counts. */
  private void offerLifeTables(List<Integer> free) {
    Options options = table.options();
    boolean told = options.isLifeTable() || options.has(Option.EVENT_VALUE, Option.CENSORED_VALUE);
    if (told || free.isEmpty() || table.column(roles.duration()).hasRepeats()) {
      return;
    }
    boolean sure = roles.flag() != ABSENT && table.column(roles.flag()).max() > 1;
    List<Integer> counts = few(free, i -> couldCountStays(i, sure));
    int given = roles.flag() == ABSENT ? roles.weight() : roles.flag();
    int first = given == ABSENT && !counts.isEmpty() ? counts.get(0) : given;
    boolean swap = options.has(Option.CENSORED_COLUMN) || Names.CENSORING.in(table.name(first));
    Predicate<Integer> fits = i -> sure || table.column(first).sharesCountsWith(table.column(i));
    Predicate<Integer> paired = i -> Names.areLifeTable(table.name(first), table.name(i));
    for (int second : few(counts, i -> i != first && paired.or(fits).test(i))) {
      int ended = swap ? second : first;
      int going = swap ? first : second;
      String both = table.label(ended) + " counts the ended stays and " + table.label(going);
      Options half = Option.EVENT_COLUMN.to(table.reference(ended));
      doubt.or(both + " the others", half.with(Option.CENSORED_COLUMN, table.reference(going)));
    }
  }

  private boolean couldCountStays(int index, boolean sure) {
    Column column = table.column(index);
    boolean likely = Names.ENDING.in(table.name(index)) || column.min() == 0;
    return (sure || likely) && column.isWhole() && !Names.AT_RISK.in(table.name(index));
  }

  private boolean looksLikeFlags(int index) {
    String name = table.name(index);
    Column column = table.column(index);
    List<String> values = column.different();
    if (Names.CENSORING.in(name) || values.isEmpty() || values.size() > FEW) {
      return Names.CENSORING.in(name);
    }
    // A file that is sorted by its flag shows only one value in the first rows.
    boolean varies = values.size() > 1 || column.cells().size() > Sample.MAX_ROWS / 2;
    return Stream.concat(Stream.of(name), values.stream()).anyMatch(Names.ENDING::in)
        || (varies && column.hasRepeats() && !Names.isWeight(name) && column.areTruths());
  }

  private boolean looksLikeEntries(int index) {
    Column durations = table.column(roles.duration());
    return roles.entry() == ABSENT && table.column(index).couldBeEntriesOf(durations);
  }

  private static List<Integer> few(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).limit(3).toList();
  }
}
