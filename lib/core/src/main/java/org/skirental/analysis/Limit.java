package org.skirental.analysis;

import java.util.concurrent.CancellationException;

/** Refuses work that would take too long, and stops work that is no longer wanted. */
final class Limit {
  private Limit() {}

  static void check(String name, long value, long limit) {
    if (value > limit) {
      throw new IllegalArgumentException(name + " may be at most " + limit + ", but is " + value);
    }
  }

  /** A notebook's stop button only sets the thread's flag, so long loops have to look at it. */
  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
