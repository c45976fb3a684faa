package org.skirental.io;

import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;

/**
 * Input that cannot be read, or could be read in more than one way. The message is one line that
 * names the source, the line and the cause. Options are named as the {@code ski} command spells
 * them: {@code --weight-column} is {@link DistributionReader#weightColumn}. In a notebook they are
 * named as those methods.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  InputException(String source, Problem problem, Throwable cause) {
    super(
        Words.oneLine(source + (problem.line > 0 ? ", " : ": ") + problem.where())
            + Words.flags.apply(Words.oneLine(problem.remark.toString())),
        cause);
  }
}
