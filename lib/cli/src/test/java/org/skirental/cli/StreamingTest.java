package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StreamingTest {
  @Test
  void tenMillionDurationsOnTwoMillionDaysFitA256MegabyteHeap()
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process ski =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Ski.class.getName(),
                "decide",
                "-",
                "--buy-cost",
                "100",
                "--json")
            .redirectErrorStream(true)
            .start();
    try (var in = new BufferedWriter(new OutputStreamWriter(ski.getOutputStream(), UTF_8))) {
      for (int row = 0; row < 10_000_000; row++) {
        in.write(row % 2_000_000 + 1 + "\n");
      }
    }
    // A tenth of a uniform distribution on 1 to 2,000,000 lies after day 1,800,000.
    assertThat(new String(ski.getInputStream().readAllBytes(), UTF_8))
        .contains("\"rentDays\":10,", "\"truncation\":1800000,");
    assertThat(ski.waitFor()).isZero();
  }
}
