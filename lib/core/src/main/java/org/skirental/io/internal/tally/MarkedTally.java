package org.skirental.io.internal.tally;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.values.Numbers;
import org.skirental.io.internal.values.Spelling;

/**
 * Adds up rows while the decimal mark is still open, since it may show itself only on the last
 * line. Until it does, a row such as 1,234 goes into two side tallies, one for each meaning, and
 * the right one is merged in once it is known.
 */
final class MarkedTally {
  private final Spelling spelling;
  private final LeftOut leftOut;
  private final Tally decided;
  private final Map<DecimalMark, Tally> undecided;

  /** Null while it is open. */
  private DecimalMark mark;

  private Observation evidence;
  private Observation firstUndecided;
  private boolean undecidedComma;
  private Observation firstDecimalComma;
  private long decimalCommas;

  MarkedTally(Plan plan, LeftOut leftOut) {
    this.leftOut = leftOut;
    spelling = plan.spelling();
    mark = spelling.mark();
    decided = new Tally(plan);
    undecided = Map.of(DecimalMark.POINT, new Tally(plan), DecimalMark.COMMA, new Tally(plan));
  }

  /** Adds a row of plain numbers, or returns false. A null weight means one observation. */
  boolean addQuickly(long line, CharSequence duration, CharSequence weight) {
    // A single decimal comma may be a stray separator, so the second is looked at too.
    return decided.addQuickly(line, duration, weight, decimalCommas == 1 ? null : mark);
  }

  void add(Observation row) {
    try {
      if (row.isMissing()) {
        leftOut.empty(1);
      } else {
        addPresent(row);
      }
    } catch (Problem.InvalidRow problem) {
      leftOut.invalid(problem);
    }
  }

  void settle(DecimalMark found) {
    mark = found;
    decided.addAll(undecided.get(found));
    decimalCommas += found == DecimalMark.COMMA && undecidedComma ? 2 : 0;
  }

  Tally decided() {
    return decided;
  }

  /** Returns the first row that still has two meanings. */
  Optional<Observation> firstUndecided() {
    return mark == null ? Optional.ofNullable(firstUndecided) : Optional.empty();
  }

  boolean hasUndecidedComma() {
    return undecidedComma;
  }

  Optional<Observation> onlyDecimalComma() {
    return decimalCommas == 1 ? Optional.of(firstDecimalComma) : Optional.empty();
  }

  /**
   * Decides the decimal mark from the delimiter if no number in the input gave it away, or asks.
   */
  void settleMark(Plan plan, List<String> notices) {
    char delimiter = plan.layout().delimiter();
    Optional<Observation> comma = onlyDecimalComma();
    if (comma.isPresent()
        && delimiter == Rows.NO_DELIMITER
        && plan.spelling().mark() == null
        && Numbers.isNumber(comma.get().marked())) {
      throw new Problem(
          comma.get().line(),
          Words.quote(comma.get().marked())
              + " has a stray separator or the only decimal comma; fix it, or pass --decimal comma");
    }
    Optional<Observation> first = firstUndecided();
    if (first.isEmpty()) {
      return;
    }
    // Whole numbers beside values like 1.234, and no other decimals, is how thousands look.
    boolean likelyPoint =
        delimiter == ',' || (delimiter != ';' && !hasUndecidedComma() && decided().rows() == 0);
    String doubt = Words.quote(first.get().marked()) + " has thousands or three decimals";
    if (!likelyPoint) {
      throw new Problem(first.get().line(), doubt + "; pass --decimal point or --decimal comma");
    }
    if (delimiter != ',' || hasUndecidedComma()) {
      notices.add(doubt + ": took the decimal mark to be a point; --decimal comma changes that");
    }
    settle(DecimalMark.POINT);
  }

  private void addPresent(Observation row) {
    Optional<Observation.Value> asPoint = value(row, DecimalMark.POINT);
    Optional<Observation.Value> asComma = value(row, DecimalMark.COMMA);
    Observation.Value value = asPoint.or(() -> asComma).orElseThrow(() -> unreadable(row));
    row.checkSigns(value);
    boolean hasComma = row.marked().contains(",");
    if (asPoint.isPresent() && asComma.isPresent() && !asPoint.equals(asComma)) {
      row.checkSigns(asComma.get());
      firstUndecided = firstUndecided == null ? row : firstUndecided;
      undecidedComma |= hasComma;
      undecided.get(DecimalMark.POINT).add(row.line(), value);
      undecided.get(DecimalMark.COMMA).add(row.line(), asComma.get());
      return;
    }
    if (mark == null && !asPoint.equals(asComma)) {
      evidence = row;
      settle(asPoint.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    if (asPoint.isEmpty() && hasComma && decimalCommas++ == 0) {
      firstDecimalComma = row;
    }
    decided.add(row.line(), value);
  }

  private Optional<Observation.Value> value(Observation row, DecimalMark candidate) {
    return mark == Numbers.other(candidate) ? Optional.empty() : row.value(spelling, candidate);
  }

  private Problem unreadable(Observation row) {
    if (mark == null || row.value(spelling, Numbers.other(mark)).isEmpty()) {
      return row.unreadable(spelling);
    }
    String misfit =
        Words.quote(row.marked())
            + " does not fit a decimal "
            + mark.name().toLowerCase(Locale.ROOT);
    // Not skippable unless the mark was given: it may be the earlier number that is wrong.
    return evidence == null
        ? new Problem.InvalidRow(row.line(), misfit)
        : new Problem(
            row.line(),
            misfit
                + ", as in "
                + Words.quote(evidence.marked())
                + " at line "
                + evidence.line()
                + "; pass --decimal point or --decimal comma");
  }
}
