package org.skirental.analysis.internal;

import java.util.concurrent.CancellationException;

/** Refuses work that would take too long, and stops work that is no longer wanted. */
public final class Limit {
  private Limit() {}

  public static void check(String name, long value, long limit) {
    if (value > limit) {
      throw new IllegalArgumentException(name + " may be at most " + limit + ", but is " + value);
    }
  }

  /** A notebook's stop button only sets the thread's flag, so long loops have to look at it. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
