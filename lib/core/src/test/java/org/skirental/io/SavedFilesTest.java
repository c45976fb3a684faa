package org.skirental.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.flags;
import static org.skirental.io.Inputs.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Samples;

/** Files in the shapes that people's tools save, each in several encodings and separators. */
class SavedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uniq-c-with-header.txt |                              | 120:4 300:2 900:1
      uniq-c.txt             |                              | 120:4 300:2 900:1
      one-line.txt           | --delimiter space            | 120:1 300:1 900:1
      value-counts.csv       | --column 1 --weight-column 2 | 5:4 12:3 300:1
      group-sizes.csv        |                              | 5:4 12:3 300:1
      running-total.csv      | --cumulative                 | 5:90 12:9 300:1
      buckets.csv            | --cumulative                 | 10:90 30:8 100:1 300:1
      cdf.csv                |                              | 5:90 12:9 300:1
      unit-in-first-row.csv  | --unit second                | 5:1 12:1 300:1
      series.csv             |                              | 5:2 12:1 300:1
      numbered-rows.csv      | --column 2                   | 5:2 12:1 300:1
      savetxt.txt            |                              | 5:4 12:3 300:1
      write-table.txt        |                              | 5:2 12:1 300:1
      clock.csv              | --unit minute                | 5:2 12:1 300:1
      timedelta.csv          | --unit minute                | 5:2 12:1 300:1
      start-end.csv          | --unit minute                | 5:2 12:1 300:1
      short-durations.csv    |                              | 1:3 9:1
      """)
  void readsOrAsksForTheOptionThatReadsIt(String file, String advice, String expected)
      throws IOException {
    for (byte[] bytes : savedForms(file)) {
      if (advice != null) {
        assertRefused(() -> read(READER, bytes), advice);
      }
      assertThat(read(flags(advice), bytes).distribution()).isEqualTo(Samples.of(expected));
    }
  }

  @Test
  void aSummaryIsNotData() throws IOException {
    for (byte[] bytes : savedForms("summary.csv")) {
      assertRefused(() -> read(READER, bytes), "a summary is not data");
      assertRefused(() -> read(READER.column("minutes"), bytes), "a summary is not data");
    }
  }

  @Test
  void roundingThatMattersSuggestsAStepThatDoesNot() throws IOException {
    for (byte[] bytes : savedForms("short-durations.csv")) {
      assertThat(read(READER, bytes).notices())
          .containsExactly(
              "rounding up added 32% to the mean, from 2.265 to 3; --step 0.01 adds less than 1%");
      Reading fine = read(flags("--step 0.01"), bytes);
      assertThat(fine.distribution()).isEqualTo(Samples.of("2:3 900:1"));
      assertThat(fine.notices()).isEmpty();
    }
  }

  private static List<byte[]> savedForms(String file) throws IOException {
    String text;
    try (InputStream in = SavedFilesTest.class.getResourceAsStream(file)) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    return List.of(
        text.getBytes(UTF_8),
        text.stripTrailing().getBytes(UTF_16LE),
        text.replace("\n", "\r").getBytes(UTF_16),
        ("\uFEFF" + text.replace("\n", "\r\n") + "\r\n").getBytes(UTF_8),
        text.replace(',', '\t').getBytes(UTF_8),
        text.replace(',', '|').getBytes(UTF_8),
        text.replace(',', ';').replace('.', ',').getBytes(UTF_8),
        Inputs.gzip(text.getBytes(UTF_8)));
  }
}
