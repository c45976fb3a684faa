package org.skirental.io;

/** Something wrong with the input, raised where the source's name is not known. */
class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The line, or 0 if the problem is with the input as a whole. */
  final long line;

  /** A problem that leaving out its row would get around. */
  static final class InvalidRow extends Problem {
    private static final long serialVersionUID = 1;

    /** What to do about it. */
    final String advice;

    InvalidRow(long line, String message) {
      this(line, message, "fix it, or pass --skip-invalid to leave such rows out");
    }

    InvalidRow(long line, String message, String advice) {
      super(line, message, null);
      this.advice = advice;
    }
  }

  Problem(String message) {
    this(0, message, null);
  }

  Problem(long line, String message) {
    this(line, message, null);
  }

  Problem(long line, String message, Throwable cause) {
    // No stack trace: millions of rows may be skipped.
    super(message, cause, false, false);
    this.line = line;
  }
}
