package org.skirental.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Adds up rows, given the text of their cells, and keeps count of those left out.
 *
 * <p>The decimal mark may show itself only on the last line. Until it does, a row such as 1,234
 * goes into two side tallies, one for each meaning, and the right one is merged in once it is
 * known.
 */
final class RowTally {
  private record Entry(BigFraction duration, BigFraction weight) {}

  /** The first row, and the number of rows, of some kind. */
  private static final class Witness {
    long count;
    long line;
    String text = "";

    void note(long atLine, String cell) {
      if (count++ == 0) {
        line = atLine;
        text = cell;
      }
    }
  }

  private final boolean skipInvalid;
  private final Tally tally = new Tally();
  private final Map<DecimalMark, Tally> undecided =
      Map.of(DecimalMark.POINT, new Tally(), DecimalMark.COMMA, new Tally());
  private final Witness ambiguous = new Witness();
  private final Witness evidence = new Witness();
  private final Witness invalid = new Witness();
  private final Witness decimalCommas = new Witness();
  private final boolean markWasGiven;
  private Optional<DecimalMark> mark;
  private boolean ambiguousComma;
  private long empty;

  RowTally(Optional<DecimalMark> mark, boolean skipInvalid) {
    this.mark = mark;
    this.skipInvalid = skipInvalid;
    markWasGiven = mark.isPresent();
  }

  /** Adds a row. A null weight means one observation. */
  void add(long line, CharSequence duration, CharSequence weight) {
    long day = quickDay(duration);
    long count = weight == null ? 1 : PlainNumbers.whole(weight);
    if (day > 0 && count > 0) {
      tally.add(day, count, line);
      return;
    }
    try {
      addSlowly(
          line,
          Cells.trim(duration.toString()),
          weight == null ? null : Cells.trim(weight.toString()));
    } catch (Problem.InvalidRow problem) {
      reject(problem);
    }
  }

  void addEmpty(long rows) {
    empty += rows;
  }

  void reject(Problem.InvalidRow problem) {
    if (!skipInvalid) {
      throw new Problem(
          problem.line,
          problem.getMessage() + "; fix it, or pass --skip-invalid to leave such rows out");
    }
    invalid.note(problem.line, problem.getMessage());
  }

  /** Decides the mark from the delimiter if no number gave it away, or refuses to guess. */
  void settleMark(char delimiter, List<String> notices) {
    if (delimiter == Sample.NONE && decimalCommas.count == 1 && !markWasGiven) {
      throw new Problem(
          decimalCommas.line,
          Cells.quote(decimalCommas.text)
              + " has a stray separator or the only decimal comma; fix it, or pass --decimal comma");
    }
    if (mark.isEmpty() && ambiguous.count > 0) {
      // Whole numbers beside values like 1.234, and no other decimals, is how thousands look.
      boolean likelyPoint =
          delimiter == ',' || (delimiter != ';' && !ambiguousComma && tally.rows() == 0);
      String doubt = Cells.quote(ambiguous.text) + " has thousands or three decimals";
      if (!likelyPoint) {
        throw new Problem(ambiguous.line, doubt + "; pass --decimal point or --decimal comma");
      }
      if (delimiter != ',' || ambiguousComma) {
        notices.add(doubt + ": took the decimal mark to be a point; --decimal comma changes that");
      }
      settle(DecimalMark.POINT);
    }
  }

  Reading finish(List<String> notices, boolean columnWasGiven) {
    if (!columnWasGiven && tally.looksLikeProbabilities()) {
      throw new Problem(
          "every duration is at most 1, which looks like probabilities with no days; choose the column of durations with --column, even if it is this one");
    }
    List<String> leftOut = new ArrayList<>();
    if (empty > 0) {
      leftOut.add("left out " + Cells.count(empty, "empty or NA duration"));
    }
    if (tally.zeros() > 0) {
      leftOut.add("left out " + Cells.count(tally.zeros(), "zero duration"));
    }
    if (invalid.count > 0) {
      leftOut.add(
          "left out "
              + Cells.count(invalid.count, "invalid row")
              + ", first at line "
              + invalid.line
              + ": "
              + invalid.text);
    }
    if (tally.isEmpty()) {
      throw new Problem(
          tally.rows() > 0
              ? "every weight is 0"
              : String.join(
                  "; ",
                  Stream.concat(Stream.of("there is no positive duration"), leftOut.stream())
                      .toList()));
    }
    notices.addAll(leftOut);
    tally
        .sumUnlessNormal()
        .ifPresent(
            sum -> notices.add("the weights sum to " + sum + ", not 1, and were normalised"));
    return new Reading(tally.distribution(), tally.rows(), notices);
  }

  /** Returns 0 unless the duration is plain, and has nothing more to teach about the file. */
  private long quickDay(CharSequence duration) {
    long day = PlainNumbers.whole(duration);
    // A single decimal comma may be a stray separator, so the second is looked at too.
    if (day > 0 || mark.isEmpty() || decimalCommas.count == 1) {
      return day;
    }
    day = PlainNumbers.ceiling(duration, mark.get());
    return day == 1 && !tally.anyBelowOne() ? 0 : day;
  }

  private void addSlowly(long line, String duration, String weight) {
    if (Cells.isMissing(duration)) {
      empty++;
      return;
    }
    String text =
        weight != null && (weight.contains(".") || weight.contains(",")) ? weight : duration;
    Optional<Entry> asPoint =
        mark.equals(Optional.of(DecimalMark.COMMA))
            ? Optional.empty()
            : parse(line, duration, weight, DecimalMark.POINT);
    Optional<Entry> asComma =
        mark.equals(Optional.of(DecimalMark.POINT))
            ? Optional.empty()
            : parse(line, duration, weight, DecimalMark.COMMA);
    Entry entry =
        asPoint.or(() -> asComma).orElseThrow(() -> unreadable(line, duration, weight, text));
    if (entry.duration().signum() < 0 || entry.weight().signum() < 0) {
      throw new Problem.InvalidRow(
          line,
          (entry.duration().signum() < 0
                  ? "the duration " + Cells.quote(duration)
                  : "the weight " + Cells.quote(weight))
              + " is negative");
    }
    if (asPoint.isPresent() && asComma.isPresent() && !asPoint.equals(asComma)) {
      ambiguous.note(line, text);
      ambiguousComma |= text.contains(",");
      undecided.get(DecimalMark.POINT).add(entry.duration(), entry.weight(), line);
      undecided.get(DecimalMark.COMMA).add(asComma.get().duration(), asComma.get().weight(), line);
      return;
    }
    if (mark.isEmpty() && !asPoint.equals(asComma)) {
      evidence.note(line, text);
      settle(asPoint.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    if (asPoint.isEmpty() && text.contains(",")) {
      decimalCommas.note(line, text);
    }
    tally.add(entry.duration(), entry.weight(), line);
  }

  private Problem unreadable(long line, String duration, String weight, String marked) {
    if (mark.isPresent() && parse(line, duration, weight, mark.get().other()).isPresent()) {
      String since =
          markWasGiven ? "" : ", as in " + Cells.quote(evidence.text) + " at line " + evidence.line;
      // Not skippable: it may be the earlier number that is wrong.
      String message = Cells.quote(marked) + " does not fit a decimal " + mark.get().word() + since;
      return markWasGiven
          ? new Problem.InvalidRow(line, message)
          : new Problem(line, message + "; pass --decimal point or --decimal comma");
    }
    boolean durationIsFine =
        Stream.of(DecimalMark.values())
            .anyMatch(either -> parse(line, duration, null, either).isPresent());
    return new Problem.InvalidRow(
        line,
        (durationIsFine
                ? "the weight " + Cells.quote(weight)
                : "the duration " + Cells.quote(duration))
            + " is not a number");
  }

  private void settle(DecimalMark found) {
    mark = Optional.of(found);
    tally.addAll(undecided.get(found));
    decimalCommas.count += found == DecimalMark.COMMA && ambiguousComma ? 2 : 0;
  }

  private static Optional<Entry> parse(
      long line, String duration, String weight, DecimalMark mark) {
    Optional<BigFraction> amount =
        weight == null ? Optional.of(BigFraction.ONE) : Numbers.parse(weight, mark, true, line);
    return Numbers.parse(duration, mark, false, line)
        .flatMap(days -> amount.map(value -> new Entry(days, value)));
  }
}
