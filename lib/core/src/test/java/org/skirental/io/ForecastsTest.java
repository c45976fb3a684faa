package org.skirental.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.flags;
import static org.skirental.io.Inputs.lines;
import static org.skirental.io.Inputs.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/** Distribution functions, quantiles, buckets and life tables, as forecasting tools save them. */
class ForecastsTest {
  private static final String LIFE_TABLE =
      "--column event_at --event-column observed --censored-column censored --beyond 30";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      short-cdf.csv       |                                                   | 5:2 10:2 20:1 30:1 60:4
      quantiles.csv       | --cumulative                                      | 3:1 12:4 40:3 70:2
      quantiles-long.csv  | --column value --weight-column level --cumulative | 3:10 7:15 12:25 26:25 40:15 70:10
      buckets-as-text.csv | --column le --weight-column Value --cumulative    | 1:401 3:502 5:297 10:302 30:302 120:201
      """)
  void isReadInEverySavedForm(String file, String options, String expected) throws IOException {
    for (byte[] bytes : SavedFilesTest.savedForms(file)) {
      assertThat(read(flags(options).beyond(30), bytes).distribution())
          .isEqualTo(Samples.of(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '❘',
      textBlock =
          """
      day,cdf¶30,0.6¶5,0.2                   ❘              ❘ 5:2 30:4 60:4
      day,cumulative %¶5,20¶30,60            ❘              ❘ 5:2 30:4 60:4
      day,cumulative¶5,20%¶30,60%            ❘              ❘ 5:2 30:4 60:4
      5;0,2¶30;0,6                           ❘ --cumulative ❘ 5:2 30:4 60:4
      day,cdf¶5,0.2¶20,0.6¶30,0.6            ❘              ❘ 5:2 20:4 60:4
      day,cdf¶5,0.5¶30,0.999                 ❘              ❘ 5:500 30:499 60:1
      percentile,ms¶50,5¶90,12¶99,300        ❘ --cumulative ❘ 5:50 12:40 300:9 330:1
      value,q¶5,0.5¶12,0.9                   ❘ --cumulative ❘ 5:5 12:4 42:1
      level,quantile¶0.5,5¶0.9,12            ❘ --cumulative ❘ 5:5 12:4 42:1
      ,minutes¶0.25,8¶0.5,8¶0.9,12           ❘ --cumulative ❘ 8:5 12:4 42:1
      50%,5¶90%,12¶99%,300                   ❘ --cumulative ❘ 5:50 12:40 300:9 330:1
      quantile,value¶0.5,5¶1,12              ❘ --cumulative ❘ 5:1 12:1
      day,cumulative count¶5,20¶30,60        ❘              ❘ 5:1 30:2
      day,cum_count¶5,0.2¶30,0.6             ❘              ❘ 5:1 30:2
      day,total¶5,20¶30,60                   ❘ --column day --weight-column total --cumulative ❘ 5:1 30:2
      le,share¶5,0.2¶30,0.6¶+Inf,0.6         ❘ --cumulative ❘ 5:1 30:2
      day,cdf¶5,0.51¶30,1.02                 ❘              ❘ 5:1 30:1
      """)
  void sharesKeepTheirTailAndCountsAreNormalised(String text, String options, String expected) {
    assertThat(read(flags(options).beyond(30), lines(text)).distribution())
        .isEqualTo(Samples.of(expected));
  }

  @Test
  void aShortCdfIsTheSameAsItsSurvivalCurve() {
    var random = new Random(0);
    for (int trial = 0; trial < 50; trial++) {
      StringBuilder cdf = new StringBuilder("day,cdf\n");
      StringBuilder curve = new StringBuilder("day,share\n");
      for (int day = 1, level = 0; day < 60; day += 6 + random.nextInt(20)) {
        level += 1 + random.nextInt(9);
        cdf.append(day + "," + level + "/100\n");
        curve.append(day + "," + (100 - level) + "/100\n");
      }
      Reading reading = read(READER.beyond(7), cdf.toString());
      Reading other = read(READER.beyond(7).survival(), curve.toString());
      assertThat(reading.distribution()).isEqualTo(other.distribution());
      assertThat(reading.input().outlasting()).isEqualTo(other.input().outlasting());
      assertThat(reading.input().summary()).endsWith("took those to end 7 days after it");
    }
  }

  @Test
  void aTailNeedsItsPlaceButRoundingDoesNot() {
    assertRefused(() -> read(READER, "day,cdf\n5,0.2\n30,0.6"), "--beyond");
    assertThat(read(READER, "day,cdf\n1,0.333\n2,0.666\n3,0.999").distribution())
        .isEqualTo(Samples.of("1:1 2:1 3:1"));
    assertThat(
            read(READER.beyond(9), "day,cdf\n1,0.5\n3,0.9999999999999999").distribution().lastDay())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      quantiles.csv       | pass --cumulative if the levels are running totals, with each share put at its upper quantile
      buckets-as-text.csv | pass --column le --weight-column Value --cumulative if
      bucket-rates.csv    | pass --column le --weight-column Value --cumulative if
      event-table.csv     | pass --event-column observed --censored-column censored if
      """)
  void theErrorOffersTheRightReadingAlone(String file, String advice) throws IOException {
    for (byte[] bytes : SavedFilesTest.savedForms(file)) {
      assertThatThrownBy(() -> read(READER, bytes))
          .hasMessageContaining(advice)
          .hasMessageNotContaining(", or --");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      quantiles-long.csv  | value    | pass --weight-column level --cumulative if
      buckets-as-text.csv | Value    | pass --column le --weight-column Value --cumulative if
      event-table.csv     | event_at | pass --event-column observed --censored-column censored if
      """)
  void aNoticeOffersTheRightReadingAlone(String file, String column, String advice)
      throws IOException {
    for (byte[] bytes : SavedFilesTest.savedForms(file)) {
      assertThat(read(READER.column(column), bytes).notices().get(0))
          .contains(advice)
          .doesNotContain(", or --");
    }
  }

  @Test
  void severalForecastsAreNamedAsSuch() throws IOException {
    var reader = flags("--column value --weight-column level --cumulative --beyond 30");
    String two = new String(SavedFilesTest.savedForms("two-forecasts.csv").get(0), UTF_8);
    String neverCrossing = "level,value\n0.1,3\n0.5,12\n0.1,4\n0.5,13";
    String otherLevels = "level,value\n0.1,3\n0.5,12\n0.2,1\n0.6,4";
    String sameDays = "level,value\n0.1,3\n0.5,12\n0.2,3\n0.6,12";
    for (String text : new String[] {two, neverCrossing, otherLevels, sameDays}) {
      assertThatThrownBy(() -> read(reader, text))
          .hasMessageContaining("seems to hold several forecasts")
          .hasMessageNotContaining("--no-cumulative");
    }
  }

  @Test
  void noiseInTheLastDigitIsNoFall() throws IOException {
    var reader = flags("--column le --weight-column Value --cumulative");
    Distribution p =
        read(reader, SavedFilesTest.savedForms("bucket-rates.csv").get(0)).distribution();
    assertThat(p.days()).containsExactly(1L, 5L, 60L);
    assertThat(p.mass(1)).isCloseTo(3 / 11.0, within(1e-12));
    assertThat(p.mass(5)).isCloseTo(4 / 11.0, within(1e-12));
    assertRefused(() -> read(reader, "le,Value\n1,0.7\n5,0.699999"), "is below that at line 2");
  }

  @Test
  void aLifeTableWithLateEntrantsGetsANotice() throws IOException {
    for (byte[] bytes : SavedFilesTest.savedForms("event-table.csv")) {
      assertThat(read(flags(LIFE_TABLE), bytes).notices()).isEmpty();
    }
    for (byte[] bytes : SavedFilesTest.savedForms("event-table-late.csv")) {
      assertThat(read(flags(LIFE_TABLE), bytes).notices())
          .singleElement()
          .asString()
          .contains("disagrees with \"entrance\" and \"at_risk\"");
    }
    String ofR = "time,n.risk,n.event,n.censor\n3,4,1,0\n5,6,2,1\n9,3,3,0";
    var reader = flags("--column time --event-column n.event --censored-column n.censor");
    assertThat(read(reader, ofR).notices()).singleElement().asString().contains("\"n.risk\"");
    assertThat(read(reader, ofR.replace("3,4,1", "3,7,1")).notices()).isEmpty();
  }

  @Test
  void aLateEntrantThatIsLeftOutSaysWhetherItHadEnded() {
    var reader = flags("--entry-column in");
    assertThat(read(reader, "in,t\n0,9\n4.2,4.7\n6.1,6.2+").notices())
        .anyMatch(it -> it.contains("2 rows") && it.contains("1 had ended, so the estimate loses"));
    assertThat(read(reader, "in,t\n0,9\n6.1,6.2+").notices()).noneMatch(it -> it.contains("loses"));
  }

  @Test
  void theHintForJsonFitsItsShape() throws IOException {
    byte[] array = SavedFilesTest.savedForms("array.json").get(0);
    assertThatThrownBy(() -> read(READER, array)).hasMessageEndingWith("jq '.[]'");
    assertThatThrownBy(() -> read(READER, "[4, null, 7]")).hasMessageEndingWith("jq '.[]'");
    assertThatThrownBy(() -> read(READER, "[[4, 1], [7, 2]]")).hasMessageEndingWith("@csv'");
  }

  @Test
  void weightsOfEveryKindAddUpExactlyOnEarlyAndLateDays() {
    var random = new Random(0);
    Map<Long, BigFraction> sums = new HashMap<>();
    StringBuilder text = new StringBuilder("day,weight\n");
    for (int row = 0; row < 600; row++) {
      long day = 3_900L + random.nextInt(400);
      long digits = 1 + (random.nextLong() >>> (1 + random.nextInt(62)));
      var weight = BigDecimal.valueOf(digits, random.nextBoolean() ? 0 : random.nextInt(80));
      text.append(day + "," + weight.toPlainString() + "\n");
      sums.merge(day, Exact.of(weight), BigFraction::add);
    }
    assertThat(read(flags("--decimal point"), text.toString()).distribution())
        .isEqualTo(Distribution.of(sums));
  }
}
