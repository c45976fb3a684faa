package org.skirental.io.internal.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.internal.Problem;

/** Turns running totals into weights. Rows are kept to the end, since they may be in any order. */
final class RunningTotals {
  private static final int MAX_ROWS = 1_000_000;

  private record Total(long line, Observation.Value value) {}

  private final List<Total> totals = new ArrayList<>();

  void add(long line, Observation.Value value) {
    if (totals.size() == MAX_ROWS) {
      throw new Problem(line, "there are more than the limit of " + MAX_ROWS + " running totals");
    }
    totals.add(new Total(line, value));
  }

  void addAll(RunningTotals other) {
    other.totals.forEach(total -> add(total.line(), total.value()));
  }

  /** Visits each line with the weight that it adds to the total before it. */
  void forEachWeight(BiConsumer<Long, Observation.Value> visitor) {
    Comparator<Total> byDuration =
        Comparator.comparing(
            total -> total.value().duration().orElse(null),
            Comparator.nullsLast(BigFraction::compareTo));
    totals.sort(byDuration.thenComparingLong(Total::line));
    boolean wereInOrder =
        IntStream.range(1, totals.size())
            .allMatch(i -> totals.get(i - 1).line() < totals.get(i).line());
    Total previous = null;
    for (Total total : totals) {
      BigFraction weight = total.value().weight();
      if (previous != null) {
        // A sorted list repeats a duration at a tie. Any other repeat is a second histogram.
        if (!wereInOrder && byDuration.compare(previous, total) == 0) {
          throw new Problem(
              total.line(),
              "this duration already has a running total at line "
                  + previous.line()
                  + "; keep one histogram in a file");
        }
        weight = weight.subtract(previous.value().weight());
        if (weight.signum() < 0) {
          throw new Problem(
              total.line(),
              "the running total is below that at line "
                  + previous.line()
                  + "; fix it, or pass --no-cumulative if each row has its own weight");
        }
      }
      visitor.accept(total.line(), new Observation.Value(total.value().duration(), weight));
      previous = total;
    }
  }
}
