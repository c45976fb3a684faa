package org.skirental.workbook;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.skirental.workbook.internal.display.KernelOutput;

/** Keeps what would have been shown. */
final class RecordingOutput implements KernelOutput, AutoCloseable {
  final BlockingQueue<Map<String, Object>> shown = new LinkedBlockingQueue<>();

  RecordingOutput() {
    KernelOutput.attach(this);
  }

  @Override
  public void send(Map<String, Object> bundle, Optional<String> displayId, boolean update) {
    shown.add(bundle);
  }

  @Override
  public void close() {
    KernelOutput.attach(CONSOLE);
  }
}
