package org.skirental.io.internal.tally;

import static org.skirental.io.internal.Words.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.tally.Observation.Value;
import org.skirental.io.internal.values.Numbers;

/**
 * Adds up rows while the decimal mark is still open, since it may show itself only on the last
 * line. Until it does, a row such as 1,234 goes into two side tallies, one for each meaning, and
 * the right one is merged in once it is known.
 */
final class MarkedTally {
  final LeftOut leftOut;
  private final Plan plan;
  private final Tally decided;
  private final Map<DecimalMark, Tally> undecided = new HashMap<>();

  // If there is a receiver, the unrounded durations in row order, as each mark reads them.
  private final DoubleConsumer receiver;
  private final DoubleArrayList byPoint = new DoubleArrayList();
  private final DoubleArrayList byComma = new DoubleArrayList();

  /** Null while it is open. */
  private DecimalMark mark;

  private Observation evidence;
  private Observation firstUndecided;
  private boolean undecidedComma;
  private Observation firstDecimalComma;
  private long decimalCommas;

  MarkedTally(Plan plan, DoubleConsumer receiver) {
    this.plan = plan;
    leftOut = new LeftOut(plan);
    mark = plan.spelling().mark();
    decided = new Tally(plan);
    this.receiver = receiver;
  }

  /** Adds a row of plain numbers, or returns false. All cells but the duration may be null. */
  boolean addQuickly(
      long line,
      CharSequence duration,
      CharSequence weight,
      CharSequence flag,
      CharSequence entry) {
    if (receiver != null) {
      return false;
    }
    // A single decimal comma may be a stray separator, so the second is looked at too.
    DecimalMark sure = decimalCommas == 1 ? null : mark;
    if (flag != null) {
      Boolean going = plan.endings() == null ? null : plan.endings().stillGoing(Cells.trim(flag));
      return going != null && decided.addQuickly(line, duration, weight, entry, sure, going);
    }
    int last = duration.length() - 1;
    boolean plus = last > 0 && duration.charAt(last) == '+';
    CharSequence number = plus ? duration.subSequence(0, last) : duration;
    return decided.addQuickly(line, number, weight, entry, sure, plus);
  }

  /** Hands the durations to the receiver, if there is one. The mark must be settled. */
  void handOver() {
    if (receiver != null && plan.roles().weight() != Plan.ABSENT) {
      String fault = "this is a histogram, with weights in %s; a replay needs one stay in each row";
      throw new Problem(fault, plan.layout().label(plan.roles().weight()));
    }
    if (receiver != null && decided.censored.size() > 0) {
      throw new Problem("some stays are censored or entered late; a replay needs each whole stay");
    }
    for (var duration : mark == DecimalMark.COMMA ? byComma : byPoint) {
      receiver.accept(duration.value);
    }
  }

  /** Adds a duration that is in no table. The flag may be null. */
  void add(long line, CharSequence duration, String flag) {
    if (!addQuickly(line, duration, null, flag, null)) {
      add(new Observation(line, null, Cells.trim(duration), null, flag, null));
    }
  }

  void add(Observation row) {
    try {
      if (!row.isMissing()) {
        addPresent(row);
        return;
      }
      leftOut.empty++;
    } catch (Problem problem) {
      leftOut.invalid(problem);
    }
    if (row.flagsGoing(plan.endings())) {
      leftOut.going++;
    } else if (row.start() != null && !Cells.isMissing(row.start()) && row.isMissing()) {
      leftOut.unended++;
    }
  }

  /** Returns the whole tally. If no number gave the mark away, goes by the delimiter, or asks. */
  Tally finish() {
    char delimiter = plan.layout().delimiter();
    boolean lone = decimalCommas == 1 && plan.spelling().mark() == null;
    if (lone && delimiter == Rows.NO_DELIMITER && Numbers.isNumber(firstDecimalComma.marked())) {
      String cell = quote(firstDecimalComma.marked());
      throw new Remark("%s has a stray separator or the only decimal comma", cell)
          .or("it is a decimal comma", Option.DECIMAL.to("comma"))
          .at(firstDecimalComma.line());
    }
    if (mark != null || firstUndecided == null) {
      return decided;
    }
    Remark doubt = threeDecimals(firstUndecided);
    // Whole numbers beside values like 1.234, and no other decimals, is how thousands look.
    if (delimiter != ',' && (delimiter == ';' || undecidedComma || decided.rows > 0)) {
      throw eitherMark(doubt).at(firstUndecided.line());
    }
    if (delimiter != ',' || undecidedComma) {
      comma(plan.note("%s: took the decimal mark to be a point", doubt));
    }
    settle(DecimalMark.POINT);
    return decided;
  }

  private void settle(DecimalMark found) {
    mark = found;
    if (undecided.containsKey(found)) {
      decided.addAll(undecided.get(found));
    }
    undecided.clear();
    decimalCommas += found == DecimalMark.COMMA && undecidedComma ? 2 : 0;
  }

  private void addPresent(Observation row) {
    Optional<Value> asPoint = value(row, DecimalMark.POINT);
    Optional<Value> asComma = value(row, DecimalMark.COMMA);
    Value value = asPoint.or(() -> asComma).orElseThrow(() -> unreadable(row));
    if (value.entersTooLate() != asComma.orElse(value).entersTooLate()) {
      throw eitherMark(threeDecimals(row)).at(row.line());
    }
    row.checkSigns(value);
    boolean going = row.isStillGoing(plan.endings());
    leftOut.going += going && value.duration().filter(BigFraction::isZero).isPresent() ? 1 : 0;
    if (receiver != null) {
      value.duration().ifPresent(duration -> byPoint.add(duration.doubleValue()));
      asComma.orElse(value).duration().ifPresent(duration -> byComma.add(duration.doubleValue()));
    }
    boolean hasComma = row.marked().contains(",");
    if (asPoint.isPresent() && asComma.isPresent() && !asPoint.equals(asComma)) {
      row.checkSigns(asComma.get());
      firstUndecided = firstUndecided == null ? row : firstUndecided;
      undecidedComma |= hasComma;
      side(DecimalMark.POINT).add(row.line(), value, going);
      side(DecimalMark.COMMA).add(row.line(), asComma.get(), going);
      return;
    }
    if (mark == null && !asPoint.equals(asComma)) {
      evidence = row;
      settle(asPoint.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    if (asPoint.isEmpty() && hasComma && decimalCommas++ == 0) {
      firstDecimalComma = row;
    }
    decided.add(row.line(), value, going);
  }

  private Tally side(DecimalMark meaning) {
    return undecided.computeIfAbsent(meaning, unused -> new Tally(plan));
  }

  private Optional<Value> value(Observation row, DecimalMark candidate) {
    return mark == Numbers.other(candidate) ? Optional.empty() : row.value(plan, candidate);
  }

  private Problem unreadable(Observation row) {
    if (mark == null || row.value(plan, Numbers.other(mark)).isEmpty()) {
      return row.unreadable(plan.spelling());
    }
    String misfit =
        quote(row.marked()) + " does not fit a decimal " + mark.name().toLowerCase(Locale.ROOT);
    // Not skippable unless the mark was given: it may be the earlier number that is wrong.
    if (evidence == null) {
      return new Remark("%s", misfit).inRow(row.line());
    }
    String earlier = quote(evidence.marked()) + " at line " + evidence.line();
    return eitherMark(new Remark("%s, as in %s", misfit, earlier)).at(row.line());
  }

  private static Remark threeDecimals(Observation row) {
    return new Remark("%s has thousands or three decimals", quote(row.marked()));
  }

  private static Remark eitherMark(Remark doubt) {
    return comma(doubt.or("1,200 is twelve hundred", Option.DECIMAL.to("point")));
  }

  private static Remark comma(Remark doubt) {
    return doubt.or("1,5 is one and a half", Option.DECIMAL.to("comma"));
  }
}
