package org.skirental.workbook;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.skirental.workbook.internal.Screen;

/** Keeps what would have been shown. */
final class RecordingScreen extends Screen implements AutoCloseable {
  final BlockingQueue<Map<String, Object>> shown = new LinkedBlockingQueue<>();

  RecordingScreen() {
    attach(this);
  }

  @Override
  public void send(Map<String, Object> bundle, Optional<String> displayId, boolean update) {
    shown.add(bundle);
  }

  @Override
  public void close() {
    attach(CONSOLE);
  }
}
