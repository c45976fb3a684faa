package org.skirental.io.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.skirental.io.internal.values.Numbers;

/** The rough values of one column of a sample, and the patterns in them that guesses look for. */
final class Column {
  private final double[] values;

  /** Cells that are not numbers are passed over. */
  Column(List<String> cells) {
    values = cells.stream().mapToDouble(Numbers::roughly).filter(x -> !Double.isNaN(x)).toArray();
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
    return size() > 0 && Arrays.stream(values).allMatch(x -> x == Math.rint(x));
  }

  boolean couldBeCounts() {
    return isWhole() && min() > 0;
  }

  boolean couldBeProbabilities() {
    return max() < 1 && Math.abs(Arrays.stream(values).sum() - 1) < 0.02;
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

  /** Neighbouring counts are alike unless they are small, and do not leap in the far tail. */
  boolean isErratic() {
    int last = size() - 1;
    long jumps =
        IntStream.range(1, size())
            .filter(
                i ->
                    Math.abs(values[i] - values[i - 1])
                        > 5 + 0.5 * Math.min(values[i], values[i - 1]))
            .count();
    return (last > 0 && values[last] >= 10 * values[last - 1])
        || (size() >= 20 && 3 * jumps > size());
  }

  boolean isConsecutive() {
    return isWhole() && everyChange(change -> change == 1);
  }

  /** Tells whether the values are all the whole numbers from {@code first} on, in any order. */
  boolean numbersRowsFrom(int first) {
    return isWhole() && isDistinct() && min() == first && max() == first + size() - 1;
  }

  private boolean everyChange(DoublePredicate test) {
    return IntStream.range(1, size()).allMatch(i -> test.test(values[i] - values[i - 1]));
  }
}
