package org.skirental.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.flags;
import static org.skirental.io.Inputs.lines;
import static org.skirental.io.Inputs.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;

/** Each kind of file is read, or refused with advice that works. */
class GuessesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        // uniq -c
        "      2 5¶      1 12¶      1 300¶      1 wait time¶",
        "      1 300¶      1 \"minutes\"¶      1 \"12\"¶      2 5¶      3 ¶      2 NA¶",
        "      2 4,5¶      1 11,5¶      1 300¶",
        "      1 5¶      1 12¶      1 5¶      1 300¶",
        // One line
        "5 5 12 300",
        "5,5,12,300¶",
        "5, 5, 12, 300,¶",
        "minutes→5→5→12→300¶",
        "minutes¶5 5 12 300¶",
        "4,5;5;11,5;300¶",
        "4,5 5 11,5 300¶",
        // pandas
        "minutes;0¶5,0;2¶12,0;1¶300,0;1¶",
        "\"minutes\",\"0\"¶\"5\",\"2\"¶\"12\",\"1\"¶\"300\",\"1\"¶",
        ",minutes,0¶0,5,2¶1,12,1¶2,300,1¶",
        ",minutes,size¶0,5,2¶1,12,1¶2,300,1¶",
        "minutes,proportion¶5,0.5¶12,0.25¶300,0.25¶",
        ",0¶a,5¶b,5¶c,12¶d,300¶",
        ",0¶0,300.0¶1,12.0¶2,5.0¶3,5.0¶",
        ",minutes¶0,5¶2,300¶7,12¶9,5¶",
        ",minutes¶3,5¶1,5¶0,12¶2,300¶",
        ",minutes¶3,5¶7,5¶8,12¶20,300¶",
        ",minutes¶1,5¶2,5¶3,12¶4,300¶",
        "latency,0,¶5,2,¶12,1,¶300,1,¶",
        ",minutes¶4,4.5¶6,5¶7,12¶9,300¶",
        ",minutes¶2024-03-01,5¶2024-03-02,5¶2024-03-03,12¶2024-03-04,300¶",
        "     minutes¶0          5¶1          5¶2         12¶3        300¶",
        // NumPy
        "5.0e+00 2.0e+00¶1.2e+01 1.0e+00¶3.0e+02 1.0e+00¶",
        "# made by us¶# weight day¶2 5¶1 12¶1 300¶# the end¶",
        "# day count¶5 200¶12 100¶300 100¶",
        "# day, weight¶5 2¶12 1¶300 1¶",
        "# day,weight¶5.0,2.0¶12.0,1.0¶300.0,1.0¶",
        "# my forecast¶5 2¶12 1¶300 1¶",
        "# minutes¶5.0e+00¶5.0e+00¶1.2e+01¶3.0e+02¶",
        "day   probability¶  5   0,5¶ 12   0,25¶300   0,25¶",
        "5 0,5¶12 0,25¶300 0,25¶",
        "5 2¶12 1¶300 1¶",
        // R
        "\"x\"¶\"1\" 300¶\"2\" 12¶\"3\" 5¶\"4\" 5¶",
        "\"x\"¶\"4\",5¶\"7\",5¶\"8\",12¶\"9\",300¶",
        "\"wait time\"¶\"1\" 4,5¶\"2\" 5¶\"3\" 11,5¶\"4\" 300¶",
        "minutes¶1→5¶2→5¶3→12¶4→300¶",
        "minutes¶1 5¶2 5¶3 12¶4 300¶",
        "\"Var1\" \"Freq\"¶\"1\" \"5\" 2¶\"2\" \"12\" 1¶\"3\" \"300\" 1¶",
        "\"day\" \"count\"¶5 200¶12 100¶300 100¶",
        "\"\",\"x\"¶\"1\",300¶\"2\",12¶\"3\",5¶\"4\",5¶",
        // Running totals, and buckets with no end
        "cumulative count;minutes¶2;5¶3;12¶4;300¶",
        "day,Cumulative %¶300,100%¶5,50%¶12,75%¶",
        "t,P(T<=t)¶0,0¶5,1/2¶12,3/4¶300,1¶+Inf,1¶",
        "minutes,ecdf¶5,0.25¶5,0.5¶12,0.75¶300,1.0¶",
        "day;cum_count¶5;2.000¶12;3.000¶300;4000,0¶",
        "le,count¶5,2¶12,1¶300,1¶",
        "Bin,Frequency¶5,2¶12,1¶300,1¶More,0¶",
        "day,count¶5,2¶12,1¶300,1¶Total,4¶Mean,80.5¶Max,300¶"
      })
  void readsWithNoOptions(String text) {
    assertThat(read(READER, lines(text)).distribution()).isEqualTo(Samples.of("5:2 12:1 300:1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      quoteCharacter = '`',
      textBlock =
          """
      day,count¶5,1¶12,2¶300,3                   ❘ 5:1 12:2 300:3
      count,day¶1,5¶2,12¶3,300                   ❘ 5:1 12:2 300:3
      day,n¶5,1¶12,2¶300,3                       ❘ 5:1 12:2 300:3
      day,count¶5,90¶12,99¶300,100               ❘ 5:90 12:99 300:100
      day,count¶5,0¶12,1¶300,1                   ❘ 12:1 300:1
      day,p¶5,0.2¶12,0.3¶300,0.5                 ❘ 5:2 12:3 300:5
      day,total_count¶5,4¶12,9¶300,1             ❘ 5:4 12:9 300:1
      p,day¶10%,5¶30%,12¶60%,300                 ❘ 5:1 12:3 300:6
      1,40¶2,30¶3,20                             ❘ 1:4 2:3 3:2
      0,0.5¶1,0.25¶2,0.25                        ❘ 1:1 2:1
      300,1¶12,3¶5,4                             ❘ 5:4 12:3 300:1
      0;9¶1;5¶2;1                                ❘ 1:5 2:1
      ,days_remaining¶0,90¶1,60¶2,30             ❘ 90:1 60:1 30:1
      day,still_count¶5,4¶12,9¶300,2             ❘ 5:4 12:9 300:2
      # TYPE a gauge¶minutes¶5¶6                 ❘ 5:1 6:1
      t¶12,34,56,789¶1'234'567'890'123           ❘ 123456789:1 1234567890123:1
      30,1                                       ❘ 30:1
      {"by": "us"}¶minutes¶5¶6                   ❘ 5:1 6:1
      t¶5¶.a¶#NULL!¶#NV¶6                        ❘ 5:1 6:1
      ,minutes¶97,45¶98,300¶99,20                ❘ 45:1 300:1 20:1
      minutes¶5 12                               ❘ 5:1 12:1
      5 12                                       ❘ 5:1 12:1
      t¶950¶1 200¶2 400                          ❘ 950:1 1200:1 2400:1
      1 200¶2 040                                ❘ 1200:1 2040:1
      t¶1 200 300¶2 400 500                      ❘ 1200300:1 2400500:1
      t¶1 200,5¶2 400,5                          ❘ 1201:1 2401:1
      Exported,2024-03-01¶day,count¶5,1¶6,1      ❘ 5:1 6:1
      Stays in 2013¶minutes¶5¶6                  ❘ 5:1 6:1
      survival¶5¶6                               ❘ 5:1 6:1
      30 days¶5;1¶6;1                            ❘ 5:1 6:1
      My data¶"5",1¶"6",1                        ❘ 5:1 6:1
      Stays, 2013¶wait time¶5¶1 200¶1 300        ❘ 5:1 1200:1 1300:1
      ,wait¶p1,5¶p2,6¶p3,7                       ❘ 5:1 6:1 7:1
      ,wait¶Ann,5¶Max,6                          ❘ 5:1 6:1
      """)
  void whatOnlyResemblesAnotherKindIsReadAsItStands(String text, String expected) {
    assertThat(read(READER, lines(text)).distribution()).isEqualTo(Samples.of(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      quoteCharacter = '`',
      textBlock =
          """
      4 120¶2 300¶1 900                          ❘ --column 2 --weight-column 1    ❘ 120:4 300:2 900:1
      4 120¶2 300¶1 900                          ❘ --column 1 --weight-column 2    ❘ 4:120 2:300 1:900
      4 120¶2 300¶1 900                          ❘ --decimal point                 ❘ 4120:1 2300:1 1900:1
      `   1 seconds¶   4 120¶   2 300¶   1 900`  ❘ --column 2 --weight-column 1    ❘ 120:4 300:2 900:1
      `   4 5¶   2 12¶   1 300¶   1 seconds`     ❘ --column 2 --weight-column 1    ❘ 5:4 12:2 300:1
      1 300¶2 12¶7 5                             ❘ --column 2 --weight-column 1    ❘ 5:7 12:2 300:1
      4;5¶2;12¶3;300                             ❘ --column 2 --weight-column 1    ❘ 5:4 12:2 300:3
      `      5 0.25¶     12 0.75`                ❘ --column 1 --weight-column 2    ❘ 5:1 12:3
      `      2 5 min¶      1 1 h`                ❘ --unit minute                   ❘ 5:2 60:1
      day count¶5 120¶6 240                      ❘ --delimiter space               ❘ 5:1 6:2
      minutes¶1 120¶2 300                        ❘ --delimiter space               ❘ 120:1 300:1
      120 300                                    ❘ --delimiter space               ❘ 120:1 300:1
      120 300 900                                ❘ --decimal point                 ❘ 120300900:1
      120,300,900                                ❘ --delimiter ,                   ❘ 120:1 300:1 900:1
      1,5¶1,25¶2,5                               ❘ --decimal comma                 ❘ 2:2 3:1
      0,5¶1,5¶2,12                               ❘ --column 2                      ❘ 5:2 12:1
      0;3¶1;5¶2;1                                ❘ --column 1 --weight-column 2    ❘ 1:5 2:1
      `     1→5¶     2→5¶     3→12`              ❘ --column 2                      ❘ 5:2 12:1
      "1" 5¶"2" 5¶"3" 12                         ❘ --column 2                      ❘ 5:2 12:1
      ,days¶1,40¶2,20¶3,5                        ❘ --column 1 --weight-column 2    ❘ 1:8 2:4 3:1
      ,days¶1,40¶2,20¶3,5                        ❘ --column 2                      ❘ 40:1 20:1 5:1
      t¶5¶#DIV/0!                                ❘ --skip-invalid                  ❘ 5:1
      ,days¶0,50¶12,4¶5,3                        ❘ --column 1 --weight-column 2    ❘ 12:4 5:3
      ;wait¶11,5;0,75¶4,5;0,25                   ❘ --column 1 --weight-column 2    ❘ 12:3 5:1
      ,minutes¶12,1¶5,1¶300,1                    ❘ --column 1 --weight-column 2    ❘ 5:1 12:1 300:1
      user,0¶5,4¶12,3                            ❘ --column 2                      ❘ 4:1 3:1
      ,0¶5,4¶12,3                                ❘ --column 1 --weight-column 2    ❘ 5:4 12:3
      N;Dauer¶101;5¶102;12                       ❘ --column 2                      ❘ 5:1 12:1
      N;Dauer¶1;5¶2;12                           ❘ --weight-column 1               ❘ 5:1 12:2
      wait,count¶5,1¶5,2¶12,3                    ❘ --column 1                      ❘ 5:2 12:1
      day,probability¶5,0.9¶12,0.99¶300,1        ❘ --cumulative                    ❘ 5:90 12:9 300:1
      day,probability¶5,0.5¶12,0.75              ❘ --no-cumulative                 ❘ 5:2 12:3
      5;0,9¶12;0,99¶300;1                        ❘ --cumulative                    ❘ 5:90 12:9 300:1
      day,percent¶5,90¶12,99¶300,100             ❘ --cumulative                    ❘ 5:90 12:9 300:1
      le,count¶10,90¶100,99¶30,98¶+Inf,99        ❘ --cumulative                    ❘ 10:90 30:8 100:1
      le,count¶10,7¶30,7                         ❘ --cumulative                    ❘ 10:1
      up to (ms),count¶10,1¶30,3                 ❘ --no-cumulative                 ❘ 10:1 30:3
      day,cdf¶5,0.75¶12,0.25                     ❘ --no-cumulative                 ❘ 5:3 12:1
      t,P(T>t)¶5,0.75¶12,0.25                    ❘ --no-cumulative                 ❘ 5:3 12:1
      t¶5¶-3                                     ❘ --skip-invalid                  ❘ 5:1
      t¶950¶1.200                                ❘ --decimal comma                 ❘ 950:1 1200:1
      t¶5¶7,3¶9                                  ❘ --decimal comma                 ❘ 5:1 8:1 9:1
      probability¶25¶75                          ❘ --column 1                      ❘ 25:1 75:1
      300 seconds¶5¶12                           ❘ --unit second                   ❘ 5:1 12:1 300:1
      wait¶5¶2 h                                 ❘ --unit hour                     ❘ 5:1 2:1
      wait,count¶0:05:00,2¶0:12:00,1             ❘ --unit minute                   ❘ 5:2 12:1
      wait;0¶0 days 00:05:00;2¶0 days 00:12:00;1 ❘ --unit minute                   ❘ 5:2 12:1
      "wait"¶"1" "00:05:00"¶"2" "00:12:00"       ❘ --unit minute                   ❘ 5:1 12:1
      """)
  void asksAndItsAdviceWorks(String text, String advice, String expected) {
    assertRefused(() -> read(READER, lines(text)), advice);
    assertThat(read(flags(advice), lines(text)).distribution()).isEqualTo(Samples.of(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      quoteCharacter = '`',
      textBlock =
          """
      ,days¶0,50¶1,20¶2,5     ❘               ❘ --column 1 --weight-column 2 ❘ --column 1 --weight-column 2 ❘ 1:4 2:1
      ,wait¶5,3¶12,4¶300,1    ❘               ❘ took column 1 as row labels  ❘ --column 1 --weight-column 2 ❘ 5:3 12:4 300:1
      day,cdf¶5,0.5¶12,1      ❘ --column day  ❘ --weight-column              ❘ --weight-column cdf          ❘ 5:1 12:1
      2,5¶7,25                ❘               ❘ --decimal comma              ❘ --decimal comma              ❘ 3:1 8:1
      t¶5.125¶1.200           ❘               ❘ --decimal comma              ❘ --decimal comma              ❘ 5125:1 1200:1
      x,count¶2,1¶9,3         ❘               ❘ --column and --weight-column ❘ --column 2 --weight-column 1 ❘ 1:2 3:9
      wait_s¶90¶2 min         ❘ --unit minute ❘ --unit second                ❘ --unit second                ❘ 90:1 120:1
      """)
  void aNoticeGivesAdviceThatWorks(
      String text, String first, String notice, String second, String expected) {
    assertThat(read(flags(first), lines(text)).notices()).anyMatch(line -> line.contains(notice));
    assertThat(read(flags(second), lines(text)).distribution()).isEqualTo(Samples.of(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      quoteCharacter = '`',
      textBlock =
          """
      count 8.0¶mean 44.5¶std 103.3¶min 5.0                       ❘              ❘ a summary is not data
      ,count,mean,std,min,50%,max¶minutes,8,44.5,103.3,5,8.5,300  ❘              ❘ a summary is not data
      "","x"¶"Min.",5¶"1st Qu.",5¶"Median",8.5¶"Max.",300         ❘              ❘ a summary is not data
      "","  t"¶"","Min. : 5"¶"","Median : 8"¶"","Mean : 44"¶"","Max. :300" ❘     ❘ a summary is not data
      ,ms¶p50,5¶p90,12¶p99.9,300                                  ❘              ❘ a summary is not data
      Min. 1st Qu. Median Mean 3rd Qu. Max.¶5 5 8.5 44.5 12 300   ❘              ❘ a summary is not data
      50%,5¶90%,12¶99%,300                                        ❘              ❘ a summary is not data
      ,minutes¶0.5,8¶0.9,12¶0.99,300                              ❘              ❘ a summary is not data
      percentile,ms¶50,5¶90,12¶99,300                             ❘ --column ms  ❘ a summary is not data
      duration¶about 300 seconds¶5                                ❘              ❘ line 2: the duration "about 300 seconds"
      duration¶<b>300 seconds</b>¶5                               ❘              ❘ line 2: the duration "<b>300 seconds</b>"
      duration¶>300 days¶5                                        ❘              ❘ line 2: the duration ">300 days"
      bin,count¶0-10,5¶10-20,3                                    ❘              ❘ line 2: the duration "0-10" is not a number but a range
      minutes,count¶"(0, 10]",5¶"(10, 20]",3                      ❘              ❘ line 2: the duration "(0, 10]" is not a number but a range
      t¶5¶6                                                       ❘ --cumulative ❘ needs a column of weights
      le,count¶5,1¶9,2¶5,1¶9,4                                    ❘ --cumulative ❘ line 4: this duration already has a running total at line 2
      le,count¶5,1¶9,2¶+Inf,5                                     ❘ --cumulative ❘ line 4: a bucket with no end holds a weight of 3
      `      1 wait¶      1 soon¶      2 5`                       ❘              ❘ line 2: the duration "soon"
      sep="¶t¶5                                                   ❘              ❘ line 1: a quote cannot be the delimiter
      [{"t": 5}, {"t": 9}]                                        ❘              ❘ this is JSON
      {¶ "t": [5,¶ 9]¶}                                           ❘              ❘ this is JSON
      [5, 12, 300]                                                ❘              ❘ this is JSON
      idle_bucket{job="a",le="1"} 4¶idle_bucket{job="a",le="9"} 7 ❘ --column 2   ❘ this is Prometheus text
      a b c¶5 1 2¶6 1¶7 1 2¶8 1 2                                 ❘ --column a   ❘ line 3: the row has 2 cells
      t¶5¶#VALUE!                                                 ❘              ❘ line 3: the duration "#VALUE!"
      """)
  void refusesWhatIsNotData(String text, String options, String message) {
    assertRefused(() -> read(flags(options), lines(text)), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t¶5¶12x",
        "t¶5¶~30",
        "t,n¶5,1¶9¶5,1",
        "t,n¶5,1¶9,x",
        "t,n¶5,3¶+Inf,1",
        "t,cdf¶5,0.3¶Inf,1"
      })
  void neverAdvisesLeavingOutARowThatSeemsToHoldADuration(String text) {
    assertThatThrownBy(() -> read(READER, lines(text)))
        .hasMessageContaining("line 3")
        .hasMessageNotContaining("--skip");
    assertThat(read(READER.skipInvalid(), lines(text)).distribution()).isEqualTo(Samples.of("5:1"));
  }

  @Test
  void aShortRowIsReadIfItHasTheCellsThatAreNeeded() {
    Reading reading =
        read(READER.column("t"), "id,t,note\n1,5,a\n2,300\n3,5,b\n4,5,c\nTotal,315\n");
    assertThat(reading.distribution()).isEqualTo(Samples.of("5:3 300:1"));
    assertThat(reading.notices())
        .hasSize(2)
        .anyMatch(line -> line.contains("short rows, first at line 3"));
    assertThat(read(READER.column("t"), "note,t\n\"one, two\nthree\",5\n").notices()).isEmpty();
  }

  @Test
  void runningTotalsAreJudgedOnTheWholeInput() {
    String rising =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(day -> day + "," + day / 1000.0 + "\n")
            .collect(Collectors.joining("", "day,weight\n", ""));
    assertRefused(() -> read(READER, rising), "--cumulative");
    assertThat(read(READER.cumulative(true), rising).distribution())
        .isEqualTo(Distributions.uniform(1, 1000));
    assertThat(read(READER, rising + "1001,0.5\n").rows()).isEqualTo(1001);
  }

  @Test
  void aLongRiseOfCountsIsReadAsItStandsWithANotice() {
    String text =
        IntStream.rangeClosed(1, 10)
            .mapToObj(day -> day + "," + 7 * day + "\n")
            .collect(Collectors.joining("", "day,count\n", ""));
    assertThat(read(READER, text).distribution().exactMean().intValue()).isEqualTo(7);
    assertThat(read(READER, text).notices()).singleElement().asString().contains("--cumulative");
    assertThat(read(READER.cumulative(true), text).distribution())
        .isEqualTo(Distributions.uniform(1, 10));
  }

  @Test
  void aFilteredSeriesIsReadAndCountsSortedByValueGetANotice() {
    Random random = new Random(35);
    for (int trial = 0; trial < 20; trial++) {
      long[] waits =
          LongStream.generate(() -> 1 + (long) Math.exp(3 + random.nextGaussian()))
              .limit(2000)
              .toArray();
      String series =
          IntStream.range(1, waits.length)
              .filter(i -> waits[i] > 10)
              .mapToObj(i -> 2 * i + "," + waits[i] + "\n")
              .collect(Collectors.joining());
      assertThat(read(READER, ",minutes\n" + series).input().columns())
          .isEqualTo(Map.of("duration", "minutes"));
      Distribution counted = Distribution.ofSamples(waits);
      String counts =
          counted
              .days()
              .mapToObj(day -> day + "," + Math.round(2000 * counted.mass(day)) + "\n")
              .collect(Collectors.joining());
      assertThat(read(READER, ",minutes\n" + counts).notices())
          .anyMatch(line -> line.contains("--column 1 --weight-column 2"));
    }
  }

  @Test
  void aListTooLongToSeePastMustBeTheOnlyRow() {
    String list = "5,7,".repeat(50_000) + "\n";
    assertThat(read(READER, list).distribution()).isEqualTo(Samples.of("5:1 7:1"));
    assertRefused(() -> read(READER, list + list), "line 2", "a second row");
  }

  @Test
  void readsTheTableOfHdrHistogram() {
    String text =
        """
               Value     Percentile TotalCount 1/(1-Percentile)

               5.000 0.000000000000         90           1.00
              12.000 0.990000000000         99         100.00
             300.000 0.995000000000        100         200.00
             300.000 1.000000000000        100
        #[Mean    =        8.5, StdDeviation   =        2.1]
        #[Max     =      300.0, Total count    =        100]
        """;
    Reading reading = read(flags("--column Value --weight-column TotalCount --cumulative"), text);
    assertThat(reading.distribution()).isEqualTo(Samples.of("5:90 12:9 300:1"));
    assertThat(reading.notices()).contains("left out 2 comments");
  }

  @Test
  void adviceThatNamesOnlyTheOptionWorksToo() {
    String declared = "sep=\"\nday;count\n5;1\n";
    assertRefused(() -> read(READER, declared), "--delimiter");
    assertThat(read(READER.delimiter(';'), declared).distribution()).isEqualTo(Samples.of("5:1"));

    String dates = "a,b\n2024-03-01,2024-03-06\n";
    assertRefused(() -> read(READER.column("a"), dates), "--start-column and --end-column");
    assertThat(read(flags("--start-column a --end-column b --unit day"), dates).distribution())
        .isEqualTo(Samples.of("5:1"));

    Charset wide = Charset.forName("UTF-32LE");
    assertRefused(() -> read(READER, "5\n".getBytes(wide)), "--encoding");
    assertThat(read(READER.encoding(wide), "5\n".getBytes(wide)).distribution())
        .isEqualTo(Samples.of("5:1"));
  }

  @Test
  void aSpaceAfterAQuoteIsReadOnAnyLine() {
    for (int before : new int[] {1, 100_000}) {
      String text = "id,t\n" + "a,5\n".repeat(before) + "\"b\" ,7\nc,5\n";
      assertThat(read(READER.column("t"), text).distribution())
          .isEqualTo(Samples.of("7:1 5:" + (before + 1)));
      assertRefused(() -> read(READER.column("t"), text + "d,x"), "line " + (before + 4));
    }
  }

  @Test
  void saysWhatWasRead() {
    Reading counted = read(READER, "Wait (min),count\n0,40\n5,4\n300,1\n");
    assertThat(counted.input().summary())
        .isEqualTo(
            "read 5 observations from \"Wait (min)\" with weights in \"count\": 5 to 300 minutes, called days in the results");
    assertThat(counted.input().columns())
        .isEqualTo(Map.of("duration", "Wait (min)", "weight", "count"));
    assertThat(counted.notices()).containsExactly("left out 40 zero durations");
    assertThat(read(flags("--unit hour --step 0.5"), "1.5\n").input().summary())
        .isEqualTo("read 1 observation from column 1: 1.5 to 1.5 hours");
    Reading shares = read(READER, "day,cdf\n5,90\n12,100\n");
    assertThat(shares.input().observations()).isEqualTo(2);
    assertThat(shares.input().columns()).containsEntry("cumulativeWeight", "cdf");
    assertThat(new Reading(shares.distribution(), 7, List.of()).input().observations())
        .isEqualTo(7);
  }
}
