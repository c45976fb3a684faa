package org.skirental.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.flags;
import static org.skirental.io.Inputs.lines;
import static org.skirental.io.Inputs.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

class RealDurationsTest {
  private static final DistributionReader MINUTES = READER.unit(DurationUnit.MINUTE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1530",
        "25:30:00",
        "25:29:00.001",
        "25:29:59,5",
        "1 days 01:30:00",
        "1 day, 1:30:00",
        "1-01:30:00",
        "1.01:30:00",
        "P1DT1H30M",
        "PT25.5H",
        "pt25h30m",
        "P0Y0M1DT1H30M0S",
        "25.5h",
        "25,5 Std.",
        "25h30m",
        "25 hours and 30 minutes",
        "1d 1h 30min",
        "91 800 s",
        "1 530\u00a0min",
        "9.18e7ms",
        "91800000000µs",
        "1529:30.5",
        "1529m30.000s"
      })
  void everySpellingIsTheSameDuration(String cell) {
    for (String text :
        List.of("wait¶@¶@¶", "wait¶@¶7¶@¶", "id;wait¶a;@¶b;@¶", "id,wait¶1,\"@\"¶2,\"@\"¶")) {
      DistributionReader reader = text.startsWith("id") ? MINUTES.column("wait") : MINUTES;
      assertThat(read(reader, lines(text).replace("@", cell)).distribution())
          .as(text)
          .isEqualTo(Samples.of(text.contains("7") ? "1530:2 7:1" : "1530:1"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      2024-03-01T23:00:00Z        ❘ 2024-03-02T01:30:00+01:00
      2024-03-01 23:00:00.250 UTC ❘ 2024-03-01 19:30:00.125 -0500
      2024/3/1 23:00              ❘ 2024/3/2 0:30
      29/02/2024 23:00            ❘ 01/03/2024 00:30
      29.02.24 23:00:00,5         ❘ 01.03.24 00:30:00,5
      2/29/2024 11:00 PM          ❘ 3/1/2024 12:30:00 am
      1-Mar-2024 23:00            ❘ March 2, 2024 0:30
      2024-03-01 22:30            ❘ 2024-03-02
      08:00                       ❘ 9:30
      31/12/99 23:00              ❘ 01/01/00 0:30
      31/12/68 23:00              ❘ 01/01/69 0:30
      202,402,292,300             ❘ 2.0240301003e+13
      202402292300                ❘ 20240301003000
      20240229T230000Z            ❘ 20240301T0030Z
      2024-03-01 11:00 PM CET     ❘ 2024-03-02 12:30 AM CET
      2024-03-10 01:00 -0500 EST  ❘ 2024-03-10 03:30 -0400 EDT
      2024-03-01T08:00+01:00[Europe/Paris] ❘ 2024-03-01T08:30Z
      Fri Mar 01 23:00:00 UTC 2024 ❘ Sat Mar 02 01:30:00 GMT+01:00 2024
      Fri Mar  1 11:00:00 PM CET 2024 ❘ Sat Mar  2 12:30:00 AM CET 2024
      Fri Mar  1 23:00:00 2024    ❘ Saturday, March 2, 2024 0:30
      Fri Mar 1 23:00:00 2024 +0100 ❘ Fri Mar 01 23:30:00 +0000 2024
      Fri, 01 Mar 2024 23:00:00 GMT ❘ Sat Mar 02 2024 01:30:00 GMT+0100 (Central European Standard Time)
      10.5                        ❘ 100.5
      """)
  void aStartAndAnEndAreNinetyMinutesApart(String start, String end) {
    String text = "id;out;back\n7;" + start + ";" + end + "\n8;" + start + ";\n";
    Reading reading = read(MINUTES.between("out", "back"), text);
    assertThat(reading.distribution()).isEqualTo(Samples.of("90:1"));
    assertThat(reading.notices()).contains("left out 1 empty or NA duration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      wait¶5:30                                  ❘ --unit minute ❘ --clock h:mm     ❘ 330:1
      wait¶5:30¶1:00:00                          ❘ --unit second ❘ --clock m:ss     ❘ 3600:1 330:1
      start,end¶01/02/2024,01/03/2024            ❘ --unit day    ❘ --date-order dmy ❘ 29:1
      start,end¶01/02/2024,01/03/2024            ❘ --unit day    ❘ --date-order mdy ❘ 1:1
      id,end,start¶a,2024-03-05,2024-03-01       ❘ --unit day    ❘ --start-column 3 --end-column 2 ❘ 4:1
      a,b¶45376.33333,45376.34722                ❘ --unit minute --start-column a --end-column b ❘ --dates ❘ 20:1
      a,b¶45376.5,45376.75                       ❘ --start-column a --end-column b ❘ --unit hour --dates ❘ 6:1
      a;b¶45376,5;45378,25                       ❘ --unit minute --start-column a --end-column b ❘ --no-dates ❘ 2:1
      """)
  void asksWhatATimeMeansAndItsAdviceWorks(
      String text, String unit, String advice, String expected) {
    assertRefused(() -> read(READER, lines(text)), advice.endsWith("dates") ? "--column" : advice);
    assertRefused(() -> read(flags(unit), lines(text)), advice);
    assertThat(read(flags(unit + " " + advice), lines(text)).distribution())
        .isEqualTo(Samples.of(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      wait¶-1 days +23:55:00                            ❘ is negative
      wait¶5¶0:75:00                                    ❘ line 3: the duration "0:75:00" is not a number
      wait¶5¶5 kg                                       ❘ line 3: the duration "5 kg" is not a number
      wait¶5¶5 min 1 h                                  ❘ line 3: the duration "5 min 1 h" is not a number
      wait¶2 months                                     ❘ has no exact length in minutes
      day¶2024-03-01                                    ❘ but a date; for the time between two columns
      start,end¶23:58,00:03                             ❘ the end "00:03" is before the start "23:58"
      start,end¶2024-03-10 01:00 EST,2024-03-10 03:30 EDT ❘ the time zone "EST" to "EDT" has no known offset
      start,end¶2024-03-10 01:00 Europe/Paris,2024-03-10 03:30 Europe/Paris ❘ the time zone "Europe/Paris"
      start,end¶20240101,20240105¶20240201,20240231     ❘ line 3: "20240201" and "20240231" are not two dates
      wait¶P1M                                          ❘ has no exact length in minutes
      start,end¶2024-02-01,2024-02-03¶2024-02-01,2024-02-30 ❘ line 3: "2024-02-01" and "2024-02-30" are not two dates
      start,end¶2024-03-01 08:00Z,2024-03-01 09:00      ❘ in one form
      start,end¶25/03/2024,26/03/2024¶03/25/2024,03/26/2024 ❘ --date-order
      """)
  void refusesATimeThatMeansNothing(String text, String message) {
    assertRefused(() -> read(MINUTES, lines(text)), message);
  }

  @Test
  void refusesOptionsThatMeanNothing() {
    for (Number step : List.of(0, -1, 1e-19, 2e18, Exact.fraction(1, 3), Double.NaN)) {
      assertRefused(() -> READER.step(step), "the step");
    }
    assertRefused(() -> READER.clockStartsWith(DurationUnit.DAY), "not the day");
    assertRefused(() -> read(READER.between("a", "1"), "a,b\n1,2\n"), "the same column");
    assertRefused(
        () -> read(READER.between("a", "b").column("a"), "a,b\n1,2\n"), "either --column");
    assertRefused(() -> read(READER.step(1e-9), "t\n5\n1e10\n"), "line 3", "10^18 steps");
  }

  @Test
  void yearsConvertToMonths() {
    assertThat(read(READER.unit(DurationUnit.MONTH), "t\n1.5 years\n2\n").distribution())
        .isEqualTo(Samples.of("18:1 2:1"));
  }

  @Test
  @Tag("slow")
  void randomDurationsSurviveEverySpelling() {
    Random random = new Random(31);
    LocalDateTime start = LocalDateTime.of(2024, 2, 28, 23, 0);
    List<LongFunction<String>> spellings =
        List.of(
            s -> s + " s",
            s -> Duration.ofSeconds(s).toString(),
            s -> String.format(Locale.ROOT, "%d:%02d:%02d", s / 3600, s / 60 % 60, s % 60),
            s -> s / 60 + "m" + s % 60 + "s",
            s -> start + "," + start.plusSeconds(s));
    for (int trial = 0; trial < 20; trial++) {
      long[] seconds = random.longs(1 + random.nextInt(30), 1, 400_000).toArray();
      Distribution quarters =
          Distribution.ofSamples(LongStream.of(seconds).map(s -> (s + 14) / 15).toArray());
      for (LongFunction<String> spelling : spellings) {
        String rows = LongStream.of(seconds).mapToObj(spelling).collect(Collectors.joining("\n"));
        String text = (rows.contains(",") ? "start,end\n" : "wait\n") + rows;
        assertThat(read(MINUTES.step(0.25), text).distribution()).as(text).isEqualTo(quarters);
      }
    }
  }

  @Test
  @Tag("slow")
  void durationsRoundUpToStepsExactlyAndTheNoticeFollowsTheMean() {
    Random random = new Random(32);
    int noticed = 0;
    for (int trial = 0; trial < 300; trial++) {
      BigDecimal step = BigDecimal.valueOf(1 + random.nextInt(30), random.nextInt(5) - 1);
      List<BigDecimal> values =
          random
              .longs(6, 1, 20_000)
              .mapToObj(digits -> BigDecimal.valueOf(digits, random.nextInt(3) + 1))
              .toList();
      String format = trial % 2 == 0 ? "%.6f\n" : "%.18e\n";
      String text =
          values.stream()
              .map(value -> String.format(Locale.ROOT, format, value))
              .collect(Collectors.joining());
      long[] days =
          values.stream()
              .mapToLong(value -> value.divide(step, 0, RoundingMode.CEILING).longValueExact())
              .toArray();
      Reading reading = read(READER.step(step), text);
      assertThat(reading.distribution()).as(text + step).isEqualTo(Distribution.ofSamples(days));

      BigDecimal before = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal after = step.multiply(BigDecimal.valueOf(LongStream.of(days).sum()));
      boolean notable = after.compareTo(before.multiply(new BigDecimal("1.01"))) > 0;
      assertThat(reading.notices()).hasSize(notable ? 1 : 0);
      if (notable) {
        noticed++;
        String advice = reading.notices().get(0).replaceAll(".*(--step \\S+).*", "$1");
        assertThat(read(flags(advice), text).notices()).isEmpty();
      }
    }
    assertThat(noticed).isBetween(30, 270);
  }

  @Test
  void runningTotalsGiveBackTheirWeights() {
    Random random = new Random(33);
    for (int trial = 0; trial < 50; trial++) {
      long[] days = random.longs(2 + random.nextInt(20), 1, 500).distinct().sorted().toArray();
      long[] counts = random.longs(days.length, 1, 50).toArray();
      StringBuilder text = new StringBuilder();
      long total = 0;
      for (int i = 0; i < days.length; i++) {
        total += counts[i];
        text.insert(random.nextBoolean() ? 0 : text.length(), days[i] + ";" + total + "\n");
      }
      assertThat(read(READER.cumulative(true), "day;count\n" + text).distribution())
          .isEqualTo(Distribution.ofCounts(days, counts));
    }
  }
}
