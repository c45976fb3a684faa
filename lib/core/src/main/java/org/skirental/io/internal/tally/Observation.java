package org.skirental.io.internal.tally;

import static org.skirental.io.internal.Words.quote;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.values.Durations;
import org.skirental.io.internal.values.Endings;
import org.skirental.io.internal.values.Numbers;
import org.skirental.io.internal.values.Spelling;
import org.skirental.io.internal.values.Timestamps;

/**
 * The trimmed cells of one row that the plan uses, and what they mean with a given decimal mark.
 *
 * @param start null unless the duration is the time from it to {@code duration}
 * @param weight null if the row is one observation
 * @param flag null if no column says whether the stay ended
 */
record Observation(long line, String start, String duration, String weight, String flag) {
  /** A row's numbers. The last bucket of a histogram may have no duration, as "+Inf" has none. */
  record Value(Optional<BigFraction> duration, BigFraction weight) {}

  boolean isMissing() {
    return Cells.isMissing(duration) || (start != null && Cells.isMissing(start));
  }

  /** Returns the cell that a message about the decimal mark should show. */
  String marked() {
    return weight != null && (weight.contains(".") || weight.contains(",")) ? weight : duration;
  }

  boolean isStillGoing(Endings endings) {
    boolean plus = start == null && !Endings.withoutPlus(duration).equals(duration);
    Boolean flagged = flag == null ? Boolean.valueOf(plus) : endings.stillGoing(flag);
    if (flagged == null) {
      throw endings.unreadable(line, flag);
    }
    if (plus && !flagged) {
      throw new Remark("%s was still going, but its flag says that it ended", quote(duration))
          .inRow(line);
    }
    return flagged;
  }

  Optional<Value> value(Spelling spelling, DecimalMark mark) {
    Optional<BigFraction> amount =
        weight == null ? Optional.of(BigFraction.ONE) : Numbers.parse(weight, mark, true, line);
    Optional<BigFraction> length = length(spelling, mark);
    boolean readable = length.isPresent() || (weight != null && Names.labelsOpenBucket(duration));
    return readable ? amount.map(known -> new Value(length, known)) : Optional.empty();
  }

  void checkSigns(Value value) {
    if (value.duration().isPresent() && value.duration().get().signum() < 0) {
      throw start == null
          ? LeftOut.noDuration(line, new Remark("the duration %s is negative", quote(duration)))
          : new Remark("the end %s is before the start %s", quote(duration), quote(start))
              .inRow(line);
    }
    if (value.weight().signum() < 0) {
      throw new Remark("the weight %s is negative", quote(weight)).inRow(line);
    }
  }

  /** Says why the row has no value with either mark. */
  Problem unreadable(Spelling spelling) {
    if (Stream.of(DecimalMark.values()).anyMatch(mark -> length(spelling, mark).isPresent())) {
      return new Remark("the weight %s is not a number", quote(weight)).inRow(line);
    }
    if (start != null) {
      return new Remark(
              "%s and %s are not two dates, times or numbers in one form",
              quote(start), quote(duration))
          .inRow(line);
    }
    String fault = "the duration %s is not a number";
    if (duration.matches("[(\\[]?[\\d.]+ ?([-–,]|to) ?[\\d.]+[)\\]]?")
        && !duration.matches("[\\d.,]+")) {
      fault += " but a range; write one duration for each range, such as its upper end";
    } else if (duration.matches("[>≥].*")) {
      fault += "; write a stay that was still going with a plus, as in 30+";
    } else if (Timestamps.isTimestamp(duration)) {
      return new Remark(fault + " but a date", quote(duration))
          .advising("for the time between two columns, pass --start-column and --end-column")
          .inRow(line);
    }
    Remark remark = new Remark(fault, quote(duration));
    return LeftOut.mayHoldDuration(duration)
        ? remark.inRow(line)
        : LeftOut.noDuration(line, remark);
  }

  private Optional<BigFraction> length(Spelling spelling, DecimalMark mark) {
    String cell = start == null ? Endings.withoutPlus(duration) : duration;
    Optional<BigFraction> number = Numbers.parse(cell, mark, false, line);
    if (start == null) {
      return number.isPresent() ? number : Durations.parse(cell, mark, spelling, line);
    }
    return number.isPresent() && !spelling.dates()
        ? Numbers.parse(start, mark, false, line).map(number.get()::subtract)
        : Timestamps.between(start, duration, spelling, line);
  }
}
