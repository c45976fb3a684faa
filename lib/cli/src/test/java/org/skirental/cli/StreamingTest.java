package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;

class StreamingTest {
  @Test
  void tenMillionDurationsOnTwoMillionDaysFitA256MegabyteHeap()
      throws IOException, InterruptedException {
    // A tenth of a uniform distribution on 1 to 2,000,000 lies after day 1,800,000.
    assertThat(decide(row -> "", "--column=1"))
        .contains("\"rentDays\":10,", "\"truncation\":1800000,");
  }

  @Test
  void soDoTenMillionOfWhichSomeOnEveryDayHadNotEnded() throws IOException, InterruptedException {
    // Of the 5k stays that last k days from the end, 4 end: the product of 1 − 4/(5k) is about
    // k^-0.8/Γ(0.2).
    double outlasting =
        new ObjectMapper()
            .readTree(decide(row -> row < 2_000_000 ? ",0" : ",1", "--event-column=2"))
            .at("/input/outlasting")
            .doubleValue();
    assertThat(outlasting)
        .isCloseTo(Math.pow(2e6, -0.8) / Gamma.value(0.2), withinPercentage(1e-4));
  }

  private static String decide(IntFunction<String> flag, String option)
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
                option,
                "--json")
            .redirectErrorStream(true)
            .start();
    try (var in = new BufferedWriter(new OutputStreamWriter(ski.getOutputStream(), UTF_8))) {
      for (int row = 0; row < 10_000_000; row++) {
        in.write(row % 2_000_000 + 1 + flag.apply(row) + "\n");
      }
    }
    String printed = new String(ski.getInputStream().readAllBytes(), UTF_8);
    assertThat(ski.waitFor()).as(printed).isZero();
    return printed;
  }
}
