package org.skirental.workbook;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.skirental.workbook.internal.claims.Workers;

/**
 * Applies a function to many items on all cores. The result, and which exception is thrown if some
 * items fail, do not depend on the number of cores. A long sweep shows its progress in the
 * notebook, and an interrupt stops it with a {@link CancellationException}.
 */
public final class Sweep {
  private Sweep() {}

  /**
   * Returns the function's value for each item, in the items' order. The function must be
   * thread-safe.
   */
  public static <T, R> List<R> sweep(List<T> items, Function<? super T, ? extends R> function) {
    return Workers.map(items, function, result -> false);
  }
}
