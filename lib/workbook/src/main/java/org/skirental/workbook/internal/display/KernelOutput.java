package org.skirental.workbook.internal.display;

import java.util.Map;
import java.util.Optional;

/**
 * The running notebook's output, whichever kernel it is on. A bundle maps MIME types to content.
 */
public abstract class KernelOutput {
  /** Outside a kernel, results are printed and progress is not. */
  public static final KernelOutput CONSOLE =
      new KernelOutput() {
        @Override
        public void send(Map<String, Object> bundle, Optional<String> displayId, boolean update) {
          if (displayId.isEmpty()) {
            System.out.println(bundle.get("text/plain"));
          }
        }
      };

  private static volatile KernelOutput current = CONSOLE;

  public static KernelOutput current() {
    return current;
  }

  public static void attach(KernelOutput screen) {
    current = screen;
  }

  /** Adds an output to the cell, or with {@code update} redraws the one that has this id. */
  public abstract void send(Map<String, Object> bundle, Optional<String> displayId, boolean update);

  public final void show(Map<String, Object> bundle) {
    send(bundle, Optional.empty(), false);
  }
}
