package org.skirental.io.internal.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;

/** Keeps count of the rows that do not reach the tally, or refuses them. */
final class LeftOut {
  final boolean skipInvalid;
  long empty;
  long unended;
  long comments;

  /** The rows whose stays were still going, and had no duration that could be used. */
  long going;

  private final List<Remark> notices = new ArrayList<>();
  private long invalid;
  private Problem firstInvalid;

  LeftOut(Plan plan) {
    skipInvalid = plan.options().has(Option.SKIP_INVALID);
  }

  /** Refuses a row, and advises leaving it out unless one of these cells may hold a duration. */
  static Problem refusal(long line, Remark fault, String... cells) {
    if (Stream.of(cells).noneMatch(LeftOut::mayHoldDuration)) {
      fault.or("such rows can be left out", Option.SKIP_INVALID.to(true));
      fault.advising("fix it, or pass --skip-invalid to leave such rows out");
    }
    return fault.inRow(line);
  }

  /** A spreadsheet's "#DIV/0!" has a digit too. */
  private static boolean mayHoldDuration(String cell) {
    return (cell.chars().anyMatch(Character::isDigit) && !cell.startsWith("#"))
        || Names.labelsOpenBucket(cell);
  }

  void invalid(Problem problem) {
    if (!skipInvalid || !problem.skippable) {
      throw problem;
    }
    if (invalid++ == 0) {
      firstInvalid = problem;
    }
  }

  /** Returns the notices, with those for the rows that the tally left out. */
  List<Remark> finish(Tally tally) {
    count(comments, "comment", "left out %s");
    count(empty, "empty or NA duration", "left out %s");
    String remedy = "give each the time when it was last seen, and a flag that it had not ended";
    count(unended, "row", "%s had a start and no end; if those were still going, " + remedy);
    String which = tally.censoredRows > 0 ? "stays that were" : "every stay that was";
    String fault = " still going, in %s with no duration, which makes stays look short";
    count(going, "row", "left out " + which + fault + "; give each the time that it had lasted");
    String tie = "left out %s whose entry and duration round up to the same step";
    String lost = "; " + tally.briefEnded + " had ended, so the estimate loses ";
    tie += tally.briefEnded == 0 ? "" : lost + Words.count(tally.briefEnded, "event");
    count(tally.brief, "row", tie + "; a finer step keeps any in which they differ");
    if (invalid > 0) {
      String first = firstInvalid.where() + firstInvalid.getMessage();
      String rows = Words.count(invalid, "invalid row");
      notices.add(new Remark("left out %s, first at %s", rows, first));
    }
    return notices;
  }

  private void count(long count, String noun, String format) {
    if (count > 0) {
      notices.add(new Remark(format, Words.count(count, noun)));
    }
  }
}
