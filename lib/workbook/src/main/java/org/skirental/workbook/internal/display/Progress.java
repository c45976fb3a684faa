package org.skirental.workbook.internal.display;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A progress bar that appears on the first report, and clears itself at the end. */
public final class Progress implements AutoCloseable {
  /** Marks the output, so that it is left out of saved notebooks, where timing must not show. */
  public static final String MIME_TYPE = "application/vnd.skirental.progress+json";

  private final int total;
  private Optional<String> displayId = Optional.empty();

  public Progress(int total) {
    this.total = total;
  }

  public void report(int done) {
    boolean shown = displayId.isPresent();
    displayId = displayId.or(() -> Optional.of(UUID.randomUUID().toString()));
    String text = done + " of " + total;
    draw(text, "<progress value=\"" + done + "\" max=\"" + total + "\"></progress> " + text, shown);
  }

  @Override
  public void close() {
    if (displayId.isPresent()) {
      draw("", "<span></span>", true);
    }
  }

  private void draw(String text, String html, boolean update) {
    KernelOutput.current()
        .send(
            Map.of("text/plain", text, "text/html", html, MIME_TYPE, Map.of("total", total)),
            displayId,
            update);
  }
}
