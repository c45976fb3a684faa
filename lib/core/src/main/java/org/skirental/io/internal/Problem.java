package org.skirental.io.internal;

/** Something wrong with the input, raised where the source's name is not known. */
public class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The line, or 0 if the problem is with the input as a whole. */
  public final long line;

  /** A problem that leaving out its row would get around. */
  public static final class InvalidRow extends Problem {
    private static final long serialVersionUID = 1;

    /** What to do about it. */
    public final String advice;

    public InvalidRow(long line, String message) {
      this(line, message, "fix it, or pass --skip-invalid to leave such rows out");
    }

    public InvalidRow(long line, String message, String advice) {
      super(line, message, null);
      this.advice = advice;
    }
  }

  public Problem(String message) {
    this(0, message, null);
  }

  public Problem(long line, String message) {
    this(line, message, null);
  }

  public Problem(long line, String message, Throwable cause) {
    // No stack trace: millions of rows may be skipped.
    super(message, cause, false, false);
    this.line = line;
  }
}
