package org.skirental.workbook.internal.display;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.skirental.io.internal.Words;

/**
 * The running notebook's output, whichever kernel it is on. A bundle maps MIME types to content.
 */
public interface KernelOutput {
  /** Outside a kernel, results are printed and progress is not. */
  KernelOutput CONSOLE =
      (bundle, displayId, update) -> {
        if (displayId.isEmpty()) {
          System.out.println(bundle.get("text/plain"));
        }
      };

  AtomicReference<KernelOutput> ATTACHED = new AtomicReference<>(CONSOLE);

  static KernelOutput current() {
    return ATTACHED.get();
  }

  static void attach(KernelOutput screen) {
    ATTACHED.set(screen);
    Words.flags = screen == CONSOLE ? text -> text : ReaderCalls::inPlaceOfFlags;
  }

  /** Adds an output to the cell, or with {@code update} redraws the one that has this id. */
  void send(Map<String, Object> bundle, Optional<String> displayId, boolean update);

  default void show(Map<String, Object> bundle) {
    send(bundle, Optional.empty(), false);
  }
}
