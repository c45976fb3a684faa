package org.skirental.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.flags;
import static org.skirental.io.Inputs.lines;
import static org.skirental.io.Inputs.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;

/** Stays that were first seen after they had begun. */
class LateEntryTest {
  private static final DistributionReader LATE =
      READER.entryColumn("in").column("t").eventColumn("e").beyond(7);

  private record Stay(int entry, int days, boolean ended, int count) {}

  /** The shares are what lifelines 0.30.3 gives for KaplanMeierFitter().fit(t, e, entry=in). */
  @Test
  void agreesWithLifelines() {
    String rows =
        """
        in,t,e 3,14,1 9,19,1 0,2,1 0,9,1 0,11,1 10,11,0 0,5,1 9,18,0 0,6,1 0,10,1 9,15,1 8,12,0 0,10,1
        6,11,1 2,5,0 8,9,0 2,8,1 8,10,0 0,1,0 11,16,0 0,8,1 2,3,1 0,7,1 0,8,1 3,12,1 6,10,1 0,11,1 0,5,1
        3,13,1 0,8,0""";
    double[] shares = {
      1,
      0.9230769231,
      0.8615384615,
      0.8615384615,
      0.7601809955,
      0.7058823529,
      0.6588235294,
      0.5176470588,
      0.4778280543,
      0.3754363284,
      0.2730446025,
      0.2389140271,
      0.1990950226,
      0.1592760181,
      0.1194570136,
      0.1194570136,
      0.1194570136,
      0.1194570136,
      0
    };
    Distribution estimate = read(LATE, rows.replace(' ', '\n')).distribution();
    for (int day = 1; day <= shares.length; day++) {
      assertThat(estimate.tail(day)).as("day %s", day).isCloseTo(shares[day - 1], within(1e-10));
    }
  }

  @Test
  @Tag("slow")
  void isExactlyTheProductOverTheStaysAtRisk() {
    Random random = new Random(43);
    for (int trial = 0; trial < 300; trial++) {
      List<Stay> stays = stays(random, 1 + random.nextInt(12), 6);
      Distribution expected = Distribution.of(byDefinition(stays));
      for (String weight : List.of("", "/10")) {
        String text = text(stays, weight);
        Reading reading = read(LATE.weightColumn("n"), text);
        assertThat(reading.distribution()).as(text).isEqualTo(expected);
        int last = stays.stream().mapToInt(Stay::days).max().orElseThrow();
        assertThat(reading.notices().stream().anyMatch(notice -> notice.contains("reaches 0")))
            .isEqualTo(expected.lastDay() < last);
      }
    }
  }

  @Test
  void staysCloseToThatInDoublesAndStillReachesZero() {
    List<Stay> early = stays(new Random(44), 500, 2_000);
    List<Stay> gap = List.of(new Stay(0, 4_500, true, 1), new Stay(4_500, 5_000, false, 3));
    List<Stay> stays = Stream.concat(early.stream(), gap.stream()).toList();
    Map<Long, BigFraction> expected = byDefinition(stays);
    Reading reading = read(LATE.weightColumn("n"), text(stays, "/10"));
    assertThat(reading.distribution()).isNotEqualTo(Distribution.of(expected));
    assertThat(reading.distribution().days()).containsExactlyElementsOf(expected.keySet());
    expected.forEach(
        (day, mass) ->
            assertThat(reading.distribution().mass(day))
                .isCloseTo(mass.doubleValue(), within(1e-13)));
    assertThat(reading.notices()).anyMatch(notice -> notice.contains("reaches 0 at 4500 days"));
  }

  /** Were entries rounded down, both episodes would be at risk on the day of the cut. */
  @Test
  @Tag("slow")
  void cuttingStaysIntoEpisodesChangesNothing() {
    Random random = new Random(45);
    for (int trial = 0; trial < 100; trial++) {
      var whole = new StringBuilder("in,t,e\n");
      var cut = new StringBuilder(whole);
      for (int i = 0; i < 8; i++) {
        int days = 2 + random.nextInt(8);
        int ended = random.nextInt(2);
        var at = BigDecimal.valueOf(1 + random.nextInt(10 * days - 10), 1);
        whole.append("0,%s,%s\n".formatted(days, ended));
        cut.append("0,%s,0\n%s,%s,%s\n".formatted(at, at, days, ended));
      }
      assertThat(read(LATE, cut.toString()).distribution())
          .isEqualTo(read(LATE, whole.toString()).distribution());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      in,t¶0,5¶0,9¶5,9¶4,12                         ❘
      in,t¶0.0,4.5¶0,8.1¶4.01,9¶3.5,12              ❘
      in;t¶0;5¶0;9¶4,5;9¶3,5;12                     ❘
      in,t¶0.000,5.000¶0.000,9.000¶4.500,9.000¶4.000,12.000 ❘
      in,t¶0,2.5¶0,4.5¶2.1,4.5¶2,6                  ❘ --step 0.5
      in,t¶0s,5m¶0:00:00,9m¶270 s,9m¶0:04:00,12m    ❘ --unit minute
      in,t¶0,5¶0,9¶5,9¶4,12¶8,3¶-1,4¶,6             ❘ --skip-invalid
      start,in,end¶2024-03-10,2024-03-01,2024-03-15¶2024-03-01,2024-03-01,2024-03-10¶2024-02-25,2024-03-01,2024-03-05¶2024-02-26,4,2024-03-09 ❘ --unit day
      """)
  void everyFormGivesTheSameEstimate(String text, String options) {
    assertThat(read(flags(options).entryColumn("in"), lines(text)).distribution())
        .isEqualTo(Samples.of("5:3 9:4 12:2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      in,t¶0,5¶9,20+¶9,30     ❘ 5:1     ❘ the estimate reaches 0 at 5 days
      in,t¶30,45¶30,60        ❘ 45:1 60:1 ❘ no stay was at risk just after 0 days
      in,t¶0,5+¶9,20          ❘ 20:1    ❘ no stay was at risk just after 5 days
      in,t¶0,9¶4.2,4.7¶6,6    ❘ 9:1     ❘ left out 2 rows whose entry and duration round up to the same step
      """)
  void saysWhereTheDataIsTooThin(String text, String expected, String notice) {
    Reading reading = read(READER.entryColumn("in"), lines(text));
    assertThat(reading.distribution()).isEqualTo(Samples.of(expected));
    assertThat(reading.notices()).singleElement().asString().contains(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      in,t¶0,5¶9,8        ❘ line 3: the entry "9" is later than the duration
      in,t¶0,5¶,8         ❘ line 3: the entry "" is no duration; write 0
      in,t¶0,5¶-2,8       ❘ the entry "-2" is no duration
      in;t¶500;1.200      ❘ "1.200" has thousands or three decimals
      in,t,cdf¶2,5,1      ❘ cannot have a stay that was first seen late
      """)
  void refusesByName(String text, String message) {
    assertRefused(() -> read(READER.entryColumn("in"), lines(text)), message);
  }

  private static List<Stay> stays(Random random, int count, int longest) {
    return Stream.generate(() -> random.nextBoolean() ? 0 : random.nextInt(longest))
        .map(
            entry ->
                new Stay(
                    entry,
                    entry + 1 + random.nextInt(longest),
                    random.nextBoolean(),
                    1 + random.nextInt(3)))
        .limit(count)
        .toList();
  }

  private static String text(List<Stay> stays, String afterWeight) {
    return stays.stream()
        .map(it -> it.entry + "," + it.days + "," + it.ended + "," + it.count + afterWeight)
        .collect(Collectors.joining("\n", "in,t,e,n\n", "\n"));
  }

  private static Map<Long, BigFraction> byDefinition(List<Stay> stays) {
    Map<Long, BigFraction> masses = new TreeMap<>();
    BigFraction going = BigFraction.ONE;
    int[] days = stays.stream().mapToInt(Stay::days).sorted().distinct().toArray();
    for (int day : days) {
      int atRisk =
          stays.stream().filter(it -> it.entry < day && day <= it.days).mapToInt(Stay::count).sum();
      int ended =
          stays.stream().filter(it -> it.ended && it.days == day).mapToInt(Stay::count).sum();
      masses.put((long) day, going.multiply(ended).divide(atRisk));
      going = going.multiply(atRisk - ended).divide(atRisk);
    }
    masses.put(days[days.length - 1] + 7L, going);
    masses.values().removeIf(BigFraction::isZero);
    return masses;
  }
}
