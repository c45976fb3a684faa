package org.skirental.proof;

/** Ends a proof or its control, with the reason that its report gives. */
final class NotProved extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotProved(String reason) {
    super(reason, null, false, false);
  }
}
