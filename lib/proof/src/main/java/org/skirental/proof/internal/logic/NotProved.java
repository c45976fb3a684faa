package org.skirental.proof.internal.logic;

/** A rule does not apply, or the solver could not show that it does. */
public final class NotProved extends RuntimeException {
  /** Why, for code to branch on. The message says it to the reader. */
  public enum Kind {
    /** The solver found that the premises allow the conclusion to be false. */
    DOES_NOT_FOLLOW,
    /** The solver ran out of time, or gave up. */
    UNDECIDED,
    OTHER
  }

  private static final long serialVersionUID = 1;

  public final Kind kind;

  public NotProved(String reason) {
    this(Kind.OTHER, reason);
  }

  public NotProved(Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
  }
}
