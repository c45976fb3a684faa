package org.skirental.io.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.values.Endings;
import org.skirental.io.internal.values.Numbers;

/** One column of a sample, its rough values, and the patterns in them that guesses look for. */
final class Column {
  private final List<String> cells;
  private final double[] byRow;
  private final double[] values;

  /** Cells that are not numbers have no value. */
  Column(List<String> cells) {
    this.cells = cells;
    byRow = cells.stream().mapToDouble(Numbers::roughly).toArray();
    values = Arrays.stream(byRow).filter(x -> !Double.isNaN(x)).toArray();
  }

  List<String> cells() {
    return cells;
  }

  /** Returns each cell that is not missing, once. */
  List<String> different() {
    return cells.stream().filter(cell -> !Cells.isMissing(cell)).distinct().toList();
  }

  boolean areTruths() {
    return different().stream().allMatch(cell -> Endings.truth(cell) != null);
  }

  boolean hasRepeats() {
    return cells.stream().distinct().count() < cells.size();
  }

  long count(DoublePredicate test) {
    return Arrays.stream(values).filter(test).count();
  }

  int size() {
    return values.length;
  }

  double min() {
    return Arrays.stream(values).min().orElse(Double.NaN);
  }

  double max() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  boolean isWhole() {
    return size() > 0 && Arrays.stream(values).allMatch(x -> x == Math.floor(x));
  }

  boolean couldBeCounts() {
    return isWhole() && min() > 0;
  }

  boolean couldBeProbabilities() {
    return max() < 1 && Math.abs(Arrays.stream(values).sum() - 1) < 0.02;
  }

  boolean areFractions() {
    return min() >= 0 && varies() && max() <= 1 && !isWhole();
  }

  boolean varies() {
    return min() < max();
  }

  /** Tells whether a number at risk ever passes what the row above it left. */
  boolean gainsDespite(Column ended, Column going) {
    IntToDoubleFunction left = i -> byRow[i] * (1 + 1e-6) - ended.byRow[i] - going.byRow[i];
    return rows(i -> i > 0 && byRow[i] > left.applyAsDouble(i - 1)) > 0;
  }

  boolean isDistinct() {
    return Arrays.stream(values).distinct().count() == size();
  }

  boolean rises() {
    return everyChange(change -> change > 0);
  }

  boolean neverFalls() {
    return everyChange(change -> change >= 0);
  }

  boolean neverRises() {
    return everyChange(change -> change <= 0);
  }

  boolean isConsecutive() {
    return isWhole() && everyChange(change -> change == 1);
  }

  /** Tells whether the values are all the whole numbers from 0 on, in any order. */
  boolean numbersRows() {
    return isWhole() && isDistinct() && min() == 0 && max() == size() - 1;
  }

  /** Entries matter if they pass some duration, though not their own. Dates are far from 0. */
  boolean couldBeEntriesOf(Column durations) {
    return min() >= 0
        && min() < 1e4
        && max() >= durations.min()
        && !(isWhole() && max() <= 2)
        && 50 * rows(i -> byRow[i] > durations.byRow[i]) <= size()
        && 2 * rows(i -> byRow[i] < durations.byRow[i]) > size();
  }

  /** Two columns of counts are not both flags, and each row counts a stay in one of them. */
  boolean sharesCountsWith(Column other) {
    boolean vary = varies() && other.varies() && Math.max(max(), other.max()) > 1;
    return vary && isWhole() && rows(i -> byRow[i] == 0 && other.byRow[i] == 0) == 0;
  }

  private long rows(IntPredicate test) {
    return IntStream.range(0, byRow.length).filter(test).count();
  }

  private boolean everyChange(DoublePredicate test) {
    return IntStream.range(1, size()).allMatch(i -> test.test(values[i] - values[i - 1]));
  }
}
