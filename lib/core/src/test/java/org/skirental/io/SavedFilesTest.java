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
      filtered-series.csv    |                              | 20:1 33:1 45:1 61:1 300:1
      compact-dates.csv      | --unit day                   | 4:1 6:1
      two-digit-years.csv    | --unit day                   | 9:1 13:1
      zone-names.csv         | --unit minute                | 20:1 30:1
      paste-cdf.txt          |                              | 5:5 20:3 300:2
      paste-counts-first.txt |                              | 20:4 300:1
      paste-series.txt       |                              | 20:1 45:1 61:1 300:1
      paste-percentages.txt  |                              | 20:4 300:1
      censored.csv           | --event-column event         | 5:24 8:24 12:24 20:28 45:35 90:105
      plus-signs.txt         |                              | 6:5 7:6 10:8 13:8 62:8
      retention.csv          | --survival                   | 7:60 14:15 30:15 60:10
      java-dates.csv         | --unit minute                | 20:1 120:1
      life-table.csv         | --event-column failures --censored-column suspensions | 5:1 8:1 20:1 90:20
      survival-curve.csv     | --survival                   | 5:10 8:10 12:10 20:12 45:14 75:44
      """)
  void readsOrAsksForTheOptionThatReadsIt(String file, String advice, String expected)
      throws IOException {
    for (byte[] bytes : savedForms(file)) {
      if (advice != null) {
        assertRefused(() -> read(READER, bytes), advice);
      }
      assertThat(read(flags(advice).beyond(30), bytes).distribution())
          .isEqualTo(Samples.of(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      iso-weeks.csv      | --unit day      | 3:1 7:1 10:1 |
      stray-quote.tsv    | --column days   | 7:1 30:1     | runs over lines that look like rows
      short-last-row.txt | --column Value --weight-column TotalCount --cumulative | 2:1 9:9 20:5 45:3 90:2 | short rows
      """)
  void readsWithTheseOptions(String file, String options, String expected, String notice)
      throws IOException {
    // With decimal commas, 2,000 is a question.
    for (byte[] bytes : savedForms(file).subList(0, 6)) {
      Reading reading = read(flags(options), bytes);
      assertThat(reading.distribution()).isEqualTo(Samples.of(expected));
      assertThat(String.join("; ", reading.notices()))
          .matches(notice == null ? "" : ".*" + notice + ".*");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      censoring-reasons.csv | --censored-column CNSR --event-value 0         | 5:3 8:3 20:4 90:8 | took "0" as ended
      two-words.csv         | --censored-column plan --censored-value active | 5:3 8:3 20:4 90:8 | took "cancelled" as ended
      two-words.csv         | --censored-column plan --event-value active    | 12:1 60:3 | took "active" as ended
      job-states.txt        | --column Elapsed --unit minute --event-column State --censored-value running | 5:3 8:3 20:4 30:4 60:4 | "CANCELLED by 1001" as ended
      late-entry.csv        | --event-column event --entry-column entry      | 5:4 8:4 40:1 45:1 50:1 60:1 | first seen at "entry"
      episodes.csv          | --column stop --entry-column start --event-column event | 5:1 8:1 40:2 | first seen at "start"
      censoring-reasons.csv | --column AVAL                      | 5:1 8:1 12:1 20:1 60:2 | did not read "CNSR"
      late-entry.csv        | --column time --event-column event | 5:1 8:1 40:1 45:1 50:1 60:1 | did not read "entry"
      censored-no-time.csv  | --event-column dead                | 7:1 12:1 30:1 | those still going were left out
      """)
  void theSummarySaysHowASurvivalTableWasRead(
      String file, String options, String expected, String words) throws IOException {
    for (byte[] bytes : savedForms(file)) {
      Reading reading = read(flags(options).beyond(30), bytes);
      assertThat(reading.distribution()).isEqualTo(Samples.of(expected));
      assertThat(reading.input().summary()).contains(words);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      episodes.csv          | --event-column event | --entry-column start if
      episodes.csv          | --event-column event | --start-column 1 --end-column 2
      late-entry.csv        | --event-column event | --entry-column entry if
      censoring-reasons.csv | --censored-column CNSR | --event-value 0 if
      job-states.txt        | --column Elapsed --unit minute --event-column State | --censored-value running if
      letters-past-ascii.csv | | not clear which column
      """)
  void aQuestionHasTheRightReadingAmongItsOffers(String file, String options, String offer)
      throws IOException {
    for (byte[] bytes : savedForms(file)) {
      assertRefused(() -> read(flags(options), bytes), offer);
    }
  }

  @Test
  void readsCodesForMissingValuesBesideDecimalCommas() throws IOException {
    for (byte[] bytes : savedForms("missing-codes.csv").subList(0, 4)) {
      assertThat(read(READER.column("Dauer"), bytes).distribution())
          .isEqualTo(Samples.of("1:1 6:1 13:1"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "summary.csv, a summary is not data",
    "records.jsonl, this is JSON",
    "metrics.txt, this is Prometheus text"
  })
  void whatIsNotATableOfDurationsIsRefusedByName(String file, String message) throws IOException {
    for (byte[] bytes : savedForms(file)) {
      assertRefused(() -> read(READER, bytes), message);
      assertRefused(() -> read(READER.column("2"), bytes), message);
    }
  }

  @Test
  void numbersAtRiskAreRefusedByName() throws IOException {
    for (byte[] bytes : savedForms("at-risk.csv")) {
      assertRefused(() -> read(READER, bytes), "do not say who was censored");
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

  static List<byte[]> savedForms(String file) throws IOException {
    String text;
    try (InputStream in = SavedFilesTest.class.getResourceAsStream(file)) {
      text = new String(in.readAllBytes(), UTF_8).replace("\uFEFF", "");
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
