package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.skirental.io.DistributionReader;

/**
 * Loads the reader and the JSON writer on a second core while the arguments are parsed. Loading
 * classes is half the time of a decision on ten million rows.
 */
final class WarmUp extends Thread {
  WarmUp() {
    setDaemon(true);
  }

  @Override
  public void run() {
    var tiny = new ByteArrayInputStream("days\n1\n2\n".getBytes(UTF_8));
    Words.json(
        Words.object()
            .set("input", Words.input(DistributionReader.create().read(tiny, ""), new Scale())));
  }
}
