package org.skirental.io.internal.tally;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.values.Durations;
import org.skirental.io.internal.values.Numbers;
import org.skirental.io.internal.values.Spelling;
import org.skirental.io.internal.values.Timestamps;

/**
 * The trimmed cells of one row that the plan uses, and what they mean with a given decimal mark.
 *
 * @param start null unless the duration is the time from it to {@code duration}
 * @param weight null if the row is one observation
 */
record Observation(long line, String start, String duration, String weight) {
  /** A row's numbers. The last bucket of a histogram may have no duration, as "+Inf" has none. */
  record Value(Optional<BigFraction> duration, BigFraction weight) {}

  boolean isMissing() {
    return Cells.isMissing(duration) || (start != null && Cells.isMissing(start));
  }

  /** Returns the cell that a message about the decimal mark should show. */
  String marked() {
    return weight != null && (weight.contains(".") || weight.contains(",")) ? weight : duration;
  }

  Optional<Value> value(Spelling spelling, DecimalMark mark) {
    Optional<BigFraction> amount =
        weight == null ? Optional.of(BigFraction.ONE) : Numbers.parse(weight, mark, true, line);
    Optional<BigFraction> length = length(spelling, mark);
    boolean readable = length.isPresent() || (weight != null && Names.labelsOpenBucket(duration));
    return readable && amount.isPresent()
        ? Optional.of(new Value(length, amount.get()))
        : Optional.empty();
  }

  void checkSigns(Value value) {
    if (value.duration().isPresent() && value.duration().get().signum() < 0) {
      throw new Problem.InvalidRow(
          line,
          start == null
              ? "the duration " + Words.quote(duration) + " is negative"
              : "the end " + Words.quote(duration) + " is before the start " + Words.quote(start));
    }
    if (value.weight().signum() < 0) {
      throw new Problem.InvalidRow(line, "the weight " + Words.quote(weight) + " is negative");
    }
  }

  /** Says why the row has no value with either mark. */
  Problem.InvalidRow unreadable(Spelling spelling) {
    if (length(spelling, DecimalMark.POINT).isPresent()
        || length(spelling, DecimalMark.COMMA).isPresent()) {
      return new Problem.InvalidRow(line, "the weight " + Words.quote(weight) + " is not a number");
    }
    if (start != null) {
      return new Problem.InvalidRow(
          line,
          Words.quote(start)
              + " and "
              + Words.quote(duration)
              + " are not two dates, times or numbers in one form");
    }
    String fault = "the duration " + Words.quote(duration) + " is not a number";
    if (duration.matches("[(\\[]?[\\d.]+ ?([-–,]|to) ?[\\d.]+[)\\]]?")
        && !duration.matches("[\\d.,]+")) {
      return new Problem.InvalidRow(
          line, fault + " but a range", "write one duration for each range, such as its upper end");
    }
    return Timestamps.isTimestamp(duration)
        ? new Problem.InvalidRow(
            line,
            fault + " but a date",
            "for the time between two columns, pass --start-column and --end-column")
        : new Problem.InvalidRow(line, fault);
  }

  private Optional<BigFraction> length(Spelling spelling, DecimalMark mark) {
    Optional<BigFraction> number = Numbers.parse(duration, mark, false, line);
    if (start == null) {
      return number.isPresent() ? number : Durations.parse(duration, mark, spelling, line);
    }
    return number.isPresent()
        ? Numbers.parse(start, mark, false, line).map(number.get()::subtract)
        : Timestamps.between(start, duration, spelling, line);
  }
}
