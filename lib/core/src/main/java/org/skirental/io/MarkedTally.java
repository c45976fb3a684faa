package org.skirental.io;

import java.util.Map;
import java.util.Optional;

/**
 * Adds up rows while the decimal mark is still open, since it may show itself only on the last
 * line. Until it does, a row such as 1,234 goes into two side tallies, one for each meaning, and
 * the right one is merged in once it is known.
 */
final class MarkedTally {
  private final Plan.Spelling spelling;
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
    return mark == candidate.other() ? Optional.empty() : row.value(spelling, candidate);
  }

  private Problem unreadable(Observation row) {
    if (mark == null || row.value(spelling, mark.other()).isEmpty()) {
      return row.unreadable(spelling);
    }
    String misfit = Cells.quote(row.marked()) + " does not fit a decimal " + mark.word();
    // Not skippable unless the mark was given: it may be the earlier number that is wrong.
    return evidence == null
        ? new Problem.InvalidRow(row.line(), misfit)
        : new Problem(
            row.line(),
            misfit
                + ", as in "
                + Cells.quote(evidence.marked())
                + " at line "
                + evidence.line()
                + "; pass --decimal point or --decimal comma");
  }
}
