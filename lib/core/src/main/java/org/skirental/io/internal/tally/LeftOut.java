package org.skirental.io.internal.tally;

import java.util.ArrayList;
import java.util.List;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;

/** Keeps count of the rows that do not reach the tally, or refuses them. */
final class LeftOut {
  private final boolean skipInvalid;
  private final List<String> others = new ArrayList<>();
  private long empty;
  private long comments;
  private long invalid;
  private Problem.InvalidRow firstInvalid;

  LeftOut(boolean skipInvalid) {
    this.skipInvalid = skipInvalid;
  }

  void empty(long rows) {
    empty += rows;
  }

  void comment() {
    comments++;
  }

  void other(String what, long line) {
    others.add("left out " + what + " at line " + line);
  }

  void invalid(Problem.InvalidRow problem) {
    if (!skipInvalid) {
      throw new Problem(problem.line, problem.getMessage() + "; " + problem.advice);
    }
    if (invalid++ == 0) {
      firstInvalid = problem;
    }
  }

  List<String> notices() {
    List<String> notices = new ArrayList<>(others);
    if (comments > 0) {
      notices.add("left out " + Words.count(comments, "comment"));
    }
    if (empty > 0) {
      notices.add("left out " + Words.count(empty, "empty or NA duration"));
    }
    if (invalid > 0) {
      notices.add(
          "left out "
              + Words.count(invalid, "invalid row")
              + ", first at line "
              + firstInvalid.line
              + ": "
              + firstInvalid.getMessage());
    }
    return notices;
  }
}
