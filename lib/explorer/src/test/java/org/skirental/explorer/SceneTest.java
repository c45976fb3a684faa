package org.skirental.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.number.Exact.fraction;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.construction.Examples;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

class SceneTest {
  private static final Map<String, String> FIELDS =
      Map.of(
          "b", "100",
          "prediction", "1",
          "radius", "1",
          "lambda", "0.5",
          "algorithm", "main",
          "unit", "day",
          "step", "1");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "5: 2|12: 1",
        "day: weight|5:2||12 : 1",
        "5:200|12:100",
        "5: 0,5|12: 25%",
        "day,weight|5,2|12,1",
        "\ufeffminutes;count|5;0.5|12;0.25||",
        "5\t2/3|12\t1/3|40\t0",
        "5|12|4.2",
        "wait|5|5|12",
        "5 12 5",
        "5, 12, 5e0"
      })
  void readsThePlainForms(String rows) {
    assertThat(scene("prediction", rows.replace("|", "\r\n")).prediction)
        .isEqualTo(Distribution.ofSamples(5, 5, 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "prediction# ''# there is no data",
        "prediction# 5: 1|6# line 2: the row has 1 cell",
        "prediction# 5: -1|6: 2# is negative",
        "prediction# 5: 0# every weight is 0",
        "prediction# 1e16# at most 10^15",
        "prediction# 5: 1/0# not a number",
        "prediction# 3|<b>1</b># not a number",
        "prediction# 5:30|12:05# the colons are ambiguous",
        "b# 1# above 1",
        "b# 1# at most 10^12",
        "b# 1e13# at most 10^12",
        "unit# fortnight# no unit 'fortnight'",
        "step# 0# the step must be",
        "radius# -1# must not be negative",
        "radius# 1e999999# not a number",
        "lambda# 2# from 0 to 1",
        "algorithm# best# no algorithm 'best'"
      })
  void namesTheFieldAndTheCause(String field, String text, String cause) {
    assertThatThrownBy(() -> scene(field, text.replace('|', '\n')))
        .isInstanceOfSatisfying(FieldException.class, e -> assertThat(e.field).isEqualTo(field))
        .hasMessageContaining(cause);
  }

  @Test
  void refusesInputPastItsLimits() {
    assertThatThrownBy(() -> scene("prediction", rows(1_001, "%d"))).hasMessageContaining("1,000");
    assertThatThrownBy(() -> scene("prediction", rows(900, "%d: 1/%<d")))
        .hasMessageContaining("probability's denominator");
    assertThatThrownBy(() -> scene("prediction", "1\n".repeat(5_000_001)))
        .hasMessageContaining("10 million");
  }

  @Test
  void saysWhatToDoAndWhatItCanCost() {
    assertThat(scene("prediction", "2: 1\n200: 1").answer())
        .containsEntry("worstLoss", fraction(17, 2))
        .containsEntry(
            "sentence",
            "Rent 12 days, then buy: at b = 100 days, that costs 57 on average if the forecast is"
                + " right, and at most 8.5 more than the best plan if it is off by up to η = 1.");
  }

  @Test
  void aStepScalesTheSceneAndTheUnitNamesIt() {
    var scaled =
        Map.of(
            "b",
            "1",
            "prediction",
            "0.02: 1\n2: 1",
            "radius",
            "0.01",
            "step",
            "0.01",
            "unit",
            "second");
    var answer = new Scene(name -> scaled.getOrDefault(name, FIELDS.get(name))).answer();
    assertThat(answer).containsEntry("worstLoss", fraction(17, 200));
    assertThat(answer.get("sentence").toString())
        .startsWith("Rent 0.12 seconds, then buy: at b = 1 second, that costs 0.57 on average");
  }

  @Test
  void staysThatOutlastTheDataSurviveTheAddress() {
    Object rows = Forecast.read("5\n8+\n9\n20+", Map.of(), "30").get("rows");
    assertThat(rows).isEqualTo("5: 0.25\n9: 0.375\n20+: 0.375");
    assertThat(scene("prediction", rows.toString()).prediction)
        .isEqualTo(Distribution.of(Map.of(5, 2, 9, 3, 120, 3)));
  }

  @Test
  void aWeightSurvivesTheAddress() {
    var random = new Random(0);
    for (int i = 0; i < 500; i++) {
      BigFraction weight =
          fraction(1 + random.nextInt(999), 1 + random.nextInt(64))
              .multiply(BigFraction.of(10).pow(random.nextInt(31) - 15));
      assertThat(Exact.of(TypedNumbers.number(TypedNumbers.text(Exact.of(weight)))))
          .isEqualTo(weight);
    }
  }

  @Test
  void everyPresetOpensAndTheTightOneIsExact() {
    Map<Object, Scene> scenes = new HashMap<>();
    for (Map<String, Object> preset : Presets.all()) {
      scenes.put(
          preset.get("id"),
          new Scene(name -> preset.getOrDefault(name, FIELDS.get(name)).toString()));
    }
    assertThat(scenes.values()).allMatch(scene -> scene.answer().containsKey("worstLoss"));
    assertThat(scenes.get("tight").prediction).isEqualTo(Examples.tight(100).prediction());
  }

  private static String rows(long count, String format) {
    return LongStream.rangeClosed(1, count)
        .mapToObj(format::formatted)
        .collect(Collectors.joining("\n"));
  }

  private static Scene scene(String field, String text) {
    return new Scene(name -> name.equals(field) ? text : FIELDS.get(name));
  }
}
