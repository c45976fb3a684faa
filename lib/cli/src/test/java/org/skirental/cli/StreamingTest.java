package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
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

  @Test
  void soDoTenMillionThatWereFirstSeenOnAMillionDays() throws IOException, InterruptedException {
    // Five stays last each number of days. Each is seen for its last million, and one in five ends.
    IntFunction<String> rest =
        row -> (row < 2_000_000 ? ",1," : ",0,") + Math.max(0, row % 2_000_000 - 999_999);
    double outlasting =
        new ObjectMapper()
            .readTree(decide(rest, "--event-column=2", "--entry-column=3"))
            .at("/input/outlasting")
            .doubleValue();
    double expected = 1;
    for (int day = 1; day <= 2_000_000; day++) {
      expected *= 1 - 1 / (5.0 * Math.min(1_000_000, 2_000_001 - day));
    }
    assertThat(outlasting).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void soDoesALifeTableOfAMillionRowsOfDecimals() throws IOException, InterruptedException {
    // A quarter of each day's stays end, so the product of 1 − 1/(4k) is about k^-0.25/Γ(0.75).
    String[] options = {"--column=1", "--event-column=2", "--censored-column=3"};
    String printed = decide(1_000_000, row -> ",0.25,0.75", options);
    String json = printed.substring(printed.indexOf('{')); // A notice comes first.
    assertThat(new ObjectMapper().readTree(json).at("/input/outlasting").doubleValue())
        .isCloseTo(Math.pow(1e6, -0.25) / Gamma.value(0.75), withinPercentage(1e-4));
  }

  private static String decide(IntFunction<String> flag, String... options)
      throws IOException, InterruptedException {
    return decide(10_000_000, flag, options);
  }

  private static String decide(int rows, IntFunction<String> flag, String... options)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    var command = new ArrayList<>(List.of(java, "-Xmx256m", "-cp", classes, Ski.class.getName()));
    command.addAll(List.of("decide", "-", "--buy-cost", "100", "--json"));
    command.addAll(List.of(options));
    Process ski = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (var in = new BufferedWriter(new OutputStreamWriter(ski.getOutputStream(), UTF_8))) {
      for (int row = 0; row < rows; row++) {
        in.write(row % 2_000_000 + 1 + flag.apply(row) + "\n");
      }
    }
    String printed = new String(ski.getInputStream().readAllBytes(), UTF_8);
    assertThat(ski.waitFor()).as(printed).isZero();
    return printed;
  }
}
