package org.skirental.proof.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.proof.internal.evaluate.Samples;
import org.skirental.proof.internal.evaluate.Valuation;

/**
 * Tries to prove something false with each rule and each definition. Each attempt has a true twin
 * with the same proof, so that it is the falsehood that is refused.
 */
class LogicAgainstEvaluationTest {
  private final Theory theory = Theories.empty();

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      value = {
        "reals are not whole; K <= 0 || K >= 1; z <= 0 || z >= 1; ",
        "a division by 0; z == 0 || z/z == 1; z/z == 1; ",
        "only equal arguments; K != n || cost(K) == cost(n); cost(K) == cost(n); ",
        "means differ by distribution; cost(K, p) == cost(K); cost(K) == ĉost(K); ",
        "bound names; mean(p, t -> t) == mean(p, K -> K); mean(p, t -> K) == mean(p, K -> K); ",
        "no mean of a product; mean(p, t -> z*t) == z*mean(p); mean(p, t -> t*t) == mean(p)*mean(p); ",
        "no mean of a divisor; mean(p, t -> t/2) == mean(p)/2; mean(p, t -> 2/t) == 2/mean(p); ",
        "draws commute; cost(A) == mean(p, t -> mean(A, k -> f(k, t))); cost(A) == mean(p, k -> mean(A, t -> f(k, t))); ",
        "two draws are two; mean(p, t -> mean(p, u -> t - u)) == 0; mean(p, t -> mean(p, u -> abs(t - u))) == 0; ",
        "marginals; overPlan(p̂, p, (u, v) -> u) == mean(p̂); overPlan(p̂, p, (u, v) -> v) == mean(p̂); ",
        "a plan is not independent; emd(p̂, 3) == mean(p̂, t -> abs(t - 3)); η == mean(p̂, u -> mean(p, v -> abs(u - v))); ",
        "mix; mean(mix(1/4, 4, 8)) == 7; mean(mix(1/4, 4, 8)) == 5; ",
        "moved; mean(moved(p, t -> 2*t)) == 2*mean(p); mean(moved(p, t -> t*t)) == mean(p); ",
        "floor; z - 1 < floor(z) <= z; floor(z) < z; ",
        "sqrt; sqrt(z)*sqrt(z) == z; sqrt(z - 1)*sqrt(z - 1) == z - 1; ",
        "s; s*s <= b; s*s == b; ",
        "never is not small; never >= 1; never >= b; ",
        "signs; 0 <= Q(K) <= 1 && η >= 0; Q(K) > 0; ",
        "Average; cost(K) >= 1; cost(K) >= 2; average f(K, y) >= 1",
        "stays end by never; cost(never) == mean(p); cost(never - 1) == mean(p); average f(never, y) == y",
        "a draw may be 0; mean(A) >= 0; mean(A) >= 1; average a >= 0",
        "a draw may pass never; mean(A) >= 0; mean(A) <= never; average a >= 0",
        "a plan's ends; mean(p) - mean(p̂) <= ηRight; mean(p̂) - mean(p) <= ηRight; average y - x <= pos(y - x)",
        "a coefficient that is averaged; mean(p, t -> t*t) >= mean(p); mean(p)*mean(p) >= mean(p, t -> t*t); average y*y >= y",
        "an empty range; mean(uniform(1, n), t -> t) <= n || n < 1; n >= 1; average i <= n",
        "a negative share; z > 1 || mean(mix(z, 1, 2)) >= 1; mean(mix(z, 1, 2)) >= 1; average m >= 1",
        "optimum; ĉost(K̂) <= ĉost(K); ĉost(K̂) < ĉost(K) || K == K̂; definition K̂ @ K",
        "whose optimum; ĉost(K̂) <= ĉost(K); cost(K̂) <= cost(K); definition K̂ @ K",
        "no negative threshold; K < 3 || ĉost(K̂) <= ĉost(K - 3); ĉost(K̂) <= ĉost(K - 3); definition K̂ @ K - 3",
        "optimum needs a distribution; z > 1 || OPT(mix(z, 2, 1)) <= b; OPT(mix(z, 2, 1)) <= b; definition OPT(mix(z, 2, 1)) @ 0",
        "first day; Q̂(U) <= 1/s; Q̂(U) < 1/s; definition U @ 0",
        "before the first day; K >= U || Q̂(K) > 1/s; K > U || Q̂(K) > 1/s; definition U @ K",
        "no negative level; Q̂(firstDay(p̂, z)) <= z; Q̂(firstDay(p̂, z - 1)) <= z - 1; definition firstDay(p̂, z) + firstDay(p̂, z - 1) @ 0",
        "argmin; K > s || H(z) <= K/2 + μ(K)*z; H(z) <= K/2 + μ(K)*z; definition H(z) @ K",
        "argmin of nothing; n < 1 || argmin(1, n, t -> t) <= n; argmin(1, n, t -> t) <= n; ",
        "power; n > 0 || pow(z, n) == 1; pow(z, n) == 1; definition pow(z, n) @ 0",
        "no negative power; n < 1 || pow(z, n - 1) == (n == 1 ? 1 : z*pow(z, n - 2)); pow(z, n - 1) == (n == 1 ? 1 : z*pow(z, n - 2)); definition pow(z, n - 1) @ 0",
        "uniform; mean(uniform(n, n)) == n; mean(uniform(n, n)) == n + 1; definition mean(uniform(n, n)) @ 0",
        "hazard; n < 2 || tail(1, h) == tail(0, h)/2; tail(1, h) == tail(0, h)/2; definition h @ 1",
        "no plan is less; emd(mix(1/2, 1, 9), mix(1/2, 9, 1)) <= 8; emd(mix(1/2, 1, 9), mix(1/2, 9, 1)) >= 8; definition emd(mix(1/2, 1, 9), mix(1/2, 9, 1)) @ 0",
        "parts need the same shares; emd(mix(1/2, 1, 9), mix(1/4, 1, 9)) <= 4; emd(mix(1/2, 1, 9), mix(1/4, 1, 9)) <= 1; definition emd(mix(1/2, 1, 9), mix(1/4, 1, 9)) @ 0",
        "a map is a plan; emd(p, moved(p, t -> t + 2)) <= mean(p, t -> abs(t - (t + 2))); emd(p, moved(p, t -> t + 2)) <= 0; definition emd(p, moved(p, t -> t + 2)) @ 0",
        "tangent; z == 0 || ln(z) <= z - 1; ln(z) <= z - 1; logarithm z",
        "product; z == 0 || ln(z*z) == 2*ln(z); ln(z*z) == 2*ln(z); logarithm z @ z",
        "two negative factors; z <= 1 || ln((z - 1)*(z - 1)) == 2*ln(z - 1); z == 1 || ln((z - 1)*(z - 1)) == 2*ln(z - 1); logarithm z - 1 @ z - 1",
        "Induct; pow(2, n) >= 1; pow(2, n) >= 2; induction pow(2, n)",
        "a step with no base; pow(2, n) >= n && pow(2, n) >= 1; pow(2, n) <= 0; induction pow(2, n)"
      })
  @Tag("slow")
  void provesTheTruthAndRefusesItsTwin(String name, String truth, String falsehood, String reason) {
    Argument argument = written(truth, reason);
    assertThat(argument.prove().failure()).isEmpty();
    // The library shares no reasoning with the logic, so it must agree wherever the truth is
    // defined.
    Statement statement = argument.statement();
    List<Valuation> valuations =
        Samples.of(statement.variables())
            .limit(150)
            .filter(it -> isDefined(statement, it))
            .toList();
    assertThat(valuations)
        .isNotEmpty()
        .allSatisfy(it -> assertThat(statement.violation(it)).isEmpty());
    assertThat(written(falsehood, reason).prove().fact()).isEmpty();
  }

  @Test
  void aCitationNeedsItsHypothesis() {
    Argument lemma = new Argument(theory, "Positive", "z > -1");
    lemma.declare("real", "z >= 0");
    assertThat(lemma.prove().fact()).isPresent();
    assertThat(citing("s - 5 > -1", "Positive", "z = s - 5").failure()).contains("is false");
  }

  @Test
  void aWholeVariableTakesOnlyAWholeTerm() {
    assertThat(written("K == floor(K)", null).prove().fact()).isPresent();
    assertThat(citing("s == floor(s)", "Tried", "K = s").fact()).isPresent();
    assertThat(citing("b == floor(b)", "Tried", "K = b").fact()).isEmpty();
    assertThat(citing("b >= 0", "Tried", "K = b").failure()).contains("K must be whole");
  }

  @Test
  void aStatementForWholeBuyCostsIsNotOneForAll() {
    Argument lemma = new Argument(theory, "Whole", "b >= 2");
    lemma.declare("whole", "b > 1");
    assertThat(lemma.prove().fact()).isPresent();
    assertThat(citing("b >= 2", "Whole").fact()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"p = point(1), only a number", "never = 1, no variable never"})
  void neitherADistributionNorNeverTakesAValue(String value, String reason) {
    assertThat(written("cost(never) == mean(p)", "average f(never, y) == y").prove().fact())
        .isPresent();
    assertThat(citing("b > 1", "Tried", value).failure()).contains(reason);
  }

  @Test
  void aHypothesisMayNotDependOnWhatIsAveraged() {
    Argument argument = new Argument(theory, "Tried", "mean(p) <= 5");
    argument.call("when", "y <= 5");
    argument.call("step", "y <= 5");
    argument.call("step", "b > 1");
    argument.call("averageStep", "1");
    assertThat(argument.prove().failure()).contains("step 2", "a hypothesis depends on y");
  }

  @ParameterizedTest
  @CsvSource({"y <= 5 || y >= 6", "y != 0"})
  void onlyEquationsAndInequalitiesAreAveraged(String formula) {
    assertThat(written("b > 1", "average " + formula).prove().failure())
        .contains("can be averaged");
  }

  @Test
  void aHypothesisOnNGoesThroughTheInductionWithIt() {
    // From 5 on, each step keeps 2^n ≤ 0. Only the base is missing, since 4 is not in the range.
    Argument argument = written("pow(2, n) <= 0", "induction pow(2, n)");
    argument.call("given", "n >= 5");
    assertThat(argument.prove().fact()).isEmpty();
  }

  @Test
  void thereIsNoInductionOnAReal() {
    Argument argument = written("z >= 0", null);
    argument.call("induction", "z");
    assertThat(argument.prove().failure()).contains("a whole variable is needed");
  }

  @Test
  void aStepCannotUseItselfOrALaterOne() {
    Argument argument = new Argument(theory, "Tried", "b > 1");
    argument.call("step", "s >= 1");
    argument.call("from", "1");
    assertThat(argument.prove().failure()).contains("there is no step 1 before it");
  }

  @Test
  void anAbbreviationCannotChangeThePapersTermsOrUseItself() {
    assertThatThrownBy(() -> theory.define("loss(K) = 0")).hasMessageContaining("not a new name");
    assertThatThrownBy(() -> new Argument(theory, "Tried", "b > 1").let("η = 0"))
        .hasMessageContaining("not a new name");
    theory.define("c = c + 1");
    assertThatThrownBy(() -> new Argument(theory, "Tried", "c > 0").prove())
        .hasMessageContaining("c is unknown");
    assertThatThrownBy(() -> new Argument(theory, "Tried", "b > 1 // && b < 0"))
        .hasMessageContaining("no comment");
  }

  private static boolean isDefined(Statement statement, Valuation valuation) {
    try {
      return statement.in(valuation).isPresent();
    } catch (IllegalArgumentException | ArithmeticException e) {
      return false;
    }
  }

  private Argument.Result citing(String formula, String id, String... values) {
    Argument argument = new Argument(theory, "Citing", formula);
    argument.call("cite", id, values);
    return argument.prove();
  }

  /** A reason is a rule's name, and then its arguments with an @ between them. */
  private Argument written(String formula, String reason) {
    Argument argument = new Argument(theory, "Tried", formula);
    List.of("K >= 0", "n >= 0").forEach(it -> argument.declare("whole", it));
    argument.declare("real", "z >= 0");
    argument.let("h = fromHazard(n, t -> 1/2)");
    argument.call("drawn", "a", "A");
    argument.call("drawn", "i", "uniform(1, n)");
    argument.call("drawn", "m", "mix(z, 1, 2)");
    if (reason != null) {
      String[] words = reason.split(" ", 2);
      List<String> call = new ArrayList<>(List.of(words[1].split("@", -1)));
      call.add(0, words[0].equals("induction") ? "definition" : words[0]);
      argument.call(call);
      if (words[0].equals("induction")) {
        argument.call("induction", "n");
      }
    }
    return argument;
  }
}
