package org.skirental.proof.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WellFormednessTest {
  /**
   * Each statement is true whatever its distribution is. The hole takes a sound and a bad value.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      value = {
        "a share; p = mix(b > 1e6 ? %s : 1, 1, 3); mean(p); 0; 2",
        "the last share; p = mix(1/2, 1, b > 1e6 ? %s : 0, 2, 3); mean(p); 1/2; 2/3",
        "a day; p̂ = point(b > 1e6 ? %s : 1); mean(p̂); 2; 0",
        "a number for a day; p = b > 1e6 ? %s : 1; mean(p); 2; 0",
        "a range; p = uniform(2, b > 1e6 ? %s : 3); mean(p); 2; 1",
        "a first day; p = uniform(%s, 3); mean(p); 1; 0",
        "a move; p = moved(moved(p̂, t -> t + 1), t -> t - %s); mean(p); 1; 2",
        "a hazard; p = fromHazard(3, t -> t/%s); mean(p); 2; 1",
        "a witness of another name; q = point(%s); loss(3, q); 1; 0",
        "a part; q = mix(1/2, 1, uniform(%s, 2)); emd(q, 1); 1; -1",
        "one in the formula; c = 1; emd(mix(%s, 1, 3), 1); 1; 2",
        "a family; P(j) = point(j - %s); least(1, 3, j -> OPT(P(j))); 0; 1",
        "a policy; coin = mix(%s, 0, 5); cost(coin); 1/2; -1",
        "a guard; c = 1; (b > %s ? mean(mix(2/b, 1, 2)) : 0); 2; 1.5"
      })
  void onlyADistributionIsTakenForOne(
      String name, String let, String term, String sound, String bad) {
    assertThat(tried(let, term, sound).failure()).isEmpty();
    assertThat(tried(let, term, bad).failure()).contains("is not shown to be a distribution");
  }

  @Test
  void aStepCanShowItAndThenItsDebtsAreTheStatements() {
    var argument = new Argument(Theories.empty(), "Tried", "mean(p) < mean(p) + 1");
    argument.let("p = point(ceil(ln(b)))");
    assertThat(argument.prove().failure()).startsWith("p is not shown");
    argument.call("step", "ln(b) > 0");
    argument.call("byHand", "plain to see");
    argument.call("step", "b > 0");
    Argument.Result result = argument.prove();
    assertThat(result.fact()).isPresent();
    assertThat(result.isClosed()).isFalse();
  }

  @Test
  void aStepAboutOneDaySpeaksForEachHazard() {
    var argument = new Argument(Theories.empty(), "Tried", "mean(p) < mean(p) + 1");
    argument.declare("whole", "j >= 0");
    argument.let("p = fromHazard(3, t -> pow(1/2, t))");
    assertThat(argument.prove().failure()).startsWith("p is not shown");
    argument.call("step", "0 <= pow(1/2, j) <= 1");
    argument.call("induction", "j");
    argument.call("definition", "pow(1/2, j)");
    assertThat(argument.prove().witnesses()).hasSize(1);
  }

  private static Argument.Result tried(String let, String term, String value) {
    String filled = term.replace("%s", value);
    Argument argument = new Argument(Theories.empty(), "Tried", filled + " < " + filled + " + 1");
    argument.let(let.replace("%s", value));
    return argument.prove();
  }
}
