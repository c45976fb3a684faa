package org.skirental.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.cli.Run.ski;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
  private static final String LOG = "idle\n" + "2.5\n2.5\n2.5\n2.5\n90\n".repeat(45);

  @Test
  void scoresEachRowAgainstTheFirstTimeout() throws IOException {
    String options = "--timeout 3e1 --timeout 1 --algorithm learner,window --width 2 --json";
    JsonNode json = ski(LOG, "backtest - --buy-cost 10 " + options).json();
    JsonNode rows = json.get("algorithms");
    assertThat(rows.fieldNames())
        .toIterable()
        .containsExactly("3e1", "1", "learner", "main", "window-end", "trust", "window");
    assertThat(rows.at("/3e1/cost").doubleValue()).isEqualTo(10);
    assertThat(rows.at("/trust/saving").doubleValue()).isCloseTo(0.55, within(1e-12));
    assertThat(rows.at("/trust/interval/0").doubleValue()).isCloseTo(0.55, within(1e-12));
    assertThat(rows.at("/window-end/rentDays").doubleValue()).isEqualTo(4.5);
    assertThat(rows.at("/window/policy")).hasSize(21);
    assertThat(json.at("/hindsight/rentDays").doubleValue()).isEqualTo(2.5);
    assertThat(json.at("/input/step").doubleValue()).isEqualTo(0.1);
  }

  @Test
  void saysWhatToUseOrThatNothingIsClearlyBetter() {
    assertThat(ski(LOG, "backtest - --buy-cost 10").out())
        .contains("Use 'trust'", "next timeout is 2.5.");
    assertThat(ski(LOG, "backtest - --buy-cost 10 --timeout 2.5").out()).contains("No row beats");
  }

  /** In the second and third, only the last row shows the decimal mark. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.25\n7\nNA\n0\n1.125\n9.5",
        "idle\n1.250\n7\n1.125\n9.5",
        "host;idle\na;1,250\nb;7\nc;1,125\nd;9,5",
        "idle\n1250ms\n7s\n1125ms\n9500ms"
      })
  void keepsTheOrderAndTheUnroundedDurations(String log) throws IOException {
    String options = "--step 1 --every 1 --history 1 --timeout 99 --json --unit s";
    String column = log.startsWith("host") ? " --column idle" : "";
    JsonNode rows = ski(log, "backtest - --buy-cost 4 " + options + column).json();
    assertThat(rows.at("/algorithms/99/cost").doubleValue()).isEqualTo(17.625 / 3);
    // After a short stay Algorithm 1 waits for 4, and after a long one for 2.
    assertThat(rows.at("/algorithms/main/cost").doubleValue()).isEqualTo((8 + 1.125 + 8) / 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      day,count¶3,4¶9,1 | --every 1                        | histogram
      3¶4+¶9            | --every 1                        | censored
      t,ok¶3,1¶4,0      | --every 1 --event-column ok      | censored
      3¶4               | --history 9                      | has 2 stays
      3¶4               | --every 0                        | at least 1
      3¶4               | --every 1 --timeout soon         | 'soon' is not a number
      3¶4               | --every 1 --timeout -1           | must not be negative
      3¶4               | --every 1 --algorithm best       | guarded
      3¶4               | --every 1 --algorithm minimax    | needs --radius
      """)
  void refusesWithTheReason(String log, String options, String cause) {
    Run result = ski(log.replace('¶', '\n'), "backtest - --buy-cost 9 " + options);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void decideSaysHowMuchOfItsTimeoutIsTheSafetyWait() {
    assertThat(ski(LOG, "decide - --buy-cost 1 --step 0.01 --unit s").out())
        .contains("Up to 0.1 seconds of the timeout is a safety wait", "--step", "backtest");
    assertThat(ski(LOG, "decide - --buy-cost 9 --algorithm trust").out()).doesNotContain("safety");
    assertThat(ski(LOG, "decide - --buy-cost 1").err()).contains("above 1", "smaller --step");
  }

  @Test
  void theGeneralBoundIsCappedByTheWorstLoss() throws IOException {
    String days = IntStream.range(1, 3000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    JsonNode json =
        ski(days, "decide - --buy-cost 5 --algorithm window-end --radius 10 --json").json();
    assertThat(json.get("guaranteeIsExact").booleanValue()).isFalse();
    assertThat(json.at("/guarantee/4/1")).isEqualTo(json.get("worstCaseLoss"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"decide", "backtest", "compare", "stress"})
  void helpHasTheMainOptionsFirst(String command) {
    assertThat(ski("", command + " --help").out())
        .containsSubsequence("--buy-cost=", "--algorithm=", "--lambda=", "--column=", "Examples:");
  }
}
