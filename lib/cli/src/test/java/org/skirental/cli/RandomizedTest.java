package org.skirental.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.cli.Run.ski;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.analysis.Adversary;
import org.skirental.distribution.Distribution;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/** The expected losses at b = 16 were computed outside this project. */
class RandomizedTest {
  private static final String BIMODAL = "day,count\n2,1\n32,1\n";

  @Test
  void spreadIsAWindowOfEquallyLikelyThresholds() throws IOException {
    JsonNode json = ski(BIMODAL, "decide - --buy-cost 16 --algorithm spread --json").json();
    assertThat(json.has("rentDays")).isFalse();
    assertThat(json.get("policy")).hasToString("[[2,0.2],[3,0.2],[4,0.2],[5,0.2],[6,0.2]]");
    assertThat(json.get("guarantee").toString()).startsWith("[[0.0,1.0],").contains("[1.0,2.9]");
    assertThat(ski(BIMODAL, "stress - --buy-cost 16 --algorithm spread --radius 1").out())
        .contains("Pick a whole number from 2 to 6 at random", "loses at most 2.9 ");
  }

  @Test
  void theWindowsMeetTheirReferenceValuesWhateverTheRadius() throws IOException {
    String decide = "decide - --buy-cost 16 --json --algorithm window";
    JsonNode json = ski(BIMODAL, decide + " --radius 9").json();
    assertThat(json.get("policy").toString())
        .startsWith("[[2,")
        .contains("[7,")
        .doesNotContain("[8,");
    assertThat(json.get("predictedCost").doubleValue()).isEqualTo(11.25, within(1e-12));
    assertThat(ski(BIMODAL, decide + "-end").json().get("guarantee").toString())
        .contains("[1.0,3.125]");
    assertThat(ski(BIMODAL, decide + "-end --width 1.5 --step 0.5").json().get("rentDays"))
        .hasToString("3.5");
  }

  @ParameterizedTest
  @CsvSource({
    "window --width 0, 2, --width must be a multiple of the step",
    "window-end --width 2.5, 2, --width must be a multiple of the step",
    "window --width 200001, 2, at most 200000 steps",
    "main --width 3, 0, --width has no effect"
  })
  void aWidthThatCannotBeUsedIsNamed(String options, int status, String cause) {
    Run run = ski(BIMODAL, "decide - --buy-cost 16 --algorithm " + options);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void minimaxComesWithItsCertificateInTheUsersUnit() throws IOException {
    String options = "decide - --buy-cost 8 --step 0.5 --algorithm minimax --radius 0.5";
    JsonNode json = ski("1\n16\n", options + " --json").json();
    assertThat(json.get("worstLoss").doubleValue()).isCloseTo(1.985303 / 2, within(1e-6));
    assertThat(json.get("lowerBound").doubleValue()).isCloseTo(1.985303 / 2, within(1e-6));

    // The printed policy, taken back to steps, has that loss.
    var buyDays = new HashMap<Long, Double>();
    for (JsonNode pair : json.get("policy")) {
      buyDays.put(Math.round(pair.get(0).doubleValue() / 0.5) + 1, pair.get(1).doubleValue());
    }
    var adversary = Adversary.against(Rental.withBuyCost(16), Distribution.of(Map.of(2, 1, 32, 1)));
    var worst = adversary.worstCase(RandomizedPolicy.buyingOn(Distribution.of(buyDays)), 1);
    assertThat(worst.loss().doubleValue()).isCloseTo(1.985303, within(1e-6));

    // The tickets cover 1 to 10,000 without a gap, in the policy's own shares.
    var tickets = Pattern.compile("(\\d+)-(\\d+): (\\S+)").matcher(ski("1\n16\n", options).out());
    int given = 0;
    for (JsonNode pair : json.get("policy")) {
      assertThat(tickets.find()).isTrue();
      assertThat(tickets.group(1)).isEqualTo(Integer.toString(given + 1));
      assertThat(Double.parseDouble(tickets.group(3))).isEqualTo(pair.get(0).doubleValue());
      int upTo = Integer.parseInt(tickets.group(2));
      assertThat((upTo - given) / 1e4).isCloseTo(pair.get(1).doubleValue(), within(1e-4));
      given = upTo;
    }
    assertThat(given).isEqualTo(10_000);
  }

  @Test
  void compareListsThemOnlyWhenAsked(@TempDir Path folder) throws IOException {
    String command =
        "compare - "
            + Files.writeString(folder.resolve("truth.csv"), BIMODAL)
            + " --buy-cost 16 --json";
    assertThat(ski(BIMODAL, command).json().get("algorithms")).allMatch(row -> row.has("rentDays"));
    JsonNode rows =
        ski(BIMODAL, command + " --algorithm spread,minimax --radius 0").json().get("algorithms");
    assertThat(rows.at("/spread/loss").doubleValue()).isEqualTo(1);
    assertThat(rows.at("/minimax/policy")).hasToString("[[2,1.0]]");
  }

  @Test
  void aLargePredictionGetsTheFormulaAndIsToldSo() throws IOException {
    JsonNode json = ski(days(2_001), "decide - --buy-cost 100 --json").json();
    assertThat(json.get("guaranteeIsExact").booleanValue()).isFalse();
    assertThat(json.get("guarantee").toString()).contains("[0.0,10.0]", "[1.0,25.0]");
    assertThat(ski(days(2_001), "decide - --buy-cost 100").out()).contains("By the formula");
    assertThat(ski(days(2_001), "decide - --buy-cost 100 --step 2").out())
        .doesNotContain("formula");
  }

  @ParameterizedTest
  @CsvSource({
    "3, decide - --buy-cost 9 --algorithm minimax, needs --radius, --radius 1",
    "3, decide - --buy-cost 401 --algorithm minimax --radius 1, at most 400 steps, --step 50",
    "301, decide - --buy-cost 200 --algorithm minimax --radius 1, at most 300 distinct days, --step 50",
    "3, decide - --buy-cost 1e11 --algorithm spread, at most 10000000000 steps, --step 1e9",
    "3999, stress - --buy-cost 100 --algorithm spread --radius 1, at most 3989 distinct days, --step 10",
    "3, stress - --buy-cost 9, --radius, --radius 1"
  })
  void whatIsRefusedWorksWithTheAdvice(int days, String command, String cause, String advice) {
    Run refused = ski(days(days), command);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).contains(cause, advice.split(" ", -1)[0]);
    assertThat(ski(days(days), command + " " + advice).status()).isZero();
  }

  private static String days(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("\n", "days\n", "\n"));
  }
}
