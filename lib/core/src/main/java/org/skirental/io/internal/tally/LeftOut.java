package org.skirental.io.internal.tally;

import java.util.ArrayList;
import java.util.List;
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

  private final List<Remark> notices = new ArrayList<>();
  private long invalid;
  private Problem firstInvalid;

  LeftOut(Plan plan) {
    skipInvalid = plan.options().has(Option.SKIP_INVALID);
  }

  /** Advises leaving the row out. That is never advised for a row that may hold a duration. */
  static Problem noDuration(long line, Remark fault) {
    return fault
        .or("such rows can be left out", Option.SKIP_INVALID.to(true))
        .advising("fix it, or pass --skip-invalid to leave such rows out")
        .inRow(line);
  }

  /** A spreadsheet's "#DIV/0!" has a digit too. */
  static boolean mayHoldDuration(String cell) {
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

  List<Remark> finish() {
    if (comments > 0) {
      note("left out %s", Words.count(comments, "comment"));
    }
    if (empty > 0) {
      note("left out %s", Words.count(empty, "empty or NA duration"));
    }
    if (unended > 0) {
      note(
          "%s had a start and no end; if those stays were still going, give each the time that it was last seen, and add a column that says which ended",
          Words.count(unended, "row"));
    }
    if (invalid > 0) {
      String rows = Words.count(invalid, "invalid row");
      note("left out %s, first at line %s: %s", rows, firstInvalid.line, firstInvalid.getMessage());
    }
    return notices;
  }

  void note(String format, Object... values) {
    notices.add(new Remark(format, values));
  }
}
