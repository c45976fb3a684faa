package org.skirental.proof.internal.logic;

/** A rule does not apply, or the solver could not show that it does. */
public final class NotProved extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotProved(String reason) {
    super(reason, null, false, false);
  }
}
