package org.skirental.proof.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The side conditions of the rules, and the debts that they carry along. */
class FactTest {
  private static final Term K = Term.variable("k", Term.Sort.WHOLE);
  private static final Term Z = Term.variable("z", Term.Sort.REAL);

  /** The t of t -> t, torn out of its function. */
  private static final Term LOOSE = read("t -> t").operand(0);

  @Test
  void everyRuleKeepsTheDebtsOfItsPremises() {
    Fact cited = Fact.stated("Lemma", List.of(), read("k >= 0"));
    Fact gap = Fact.byHand("obvious", List.of(), read("k <= 5"));
    Fact both = arithmetic("k*k <= 25", cited, gap, cited);
    Fact inductive =
        Solver.run(
            Duration.ofSeconds(30),
            z3 -> Fact.induction(z3, List.of(both), List.of(), read("k <= 6"), K));
    assertThat(
            List.of(
                both, inductive, both.at(Map.of(K, Term.ONE)), both.averaged(K, Vocabulary.TRUTH)))
        .allSatisfy(
            fact -> {
              assertThat(fact.debts)
                  .extracting(Fact.Debt::name)
                  .containsExactly("Lemma", "obvious");
              assertThat(fact.hasStepByHand()).isTrue();
            });
    assertThat(arithmetic("k >= -1", cited).hasStepByHand()).isFalse();
  }

  @Test
  void aDefinitionIsTakenOnlyOfAClosedTermAtAWholeNumber() {
    Term optimum = Draws.expanded(read("K̂"));
    assertThat(Fact.definition(optimum, K)).isPresent();
    assertThatThrownBy(() -> Fact.definition(optimum, Z)).isInstanceOf(NotProved.class);
    assertThatThrownBy(() -> Fact.definition(Operator.POWER.of(Z, LOOSE), K))
        .isInstanceOf(NotProved.class);
  }

  @Test
  void aValueIsANumberThatNoFunctionCouldCapture() {
    Fact fact = arithmetic("z <= z");
    for (Term value : List.of(Vocabulary.TRUTH, Term.TRUE, LOOSE)) {
      assertThatThrownBy(() -> fact.at(Map.of(Z, value))).hasMessage("z must be a number");
    }
  }

  @Test
  void onlyAWholeVariableIsAveraged() {
    Fact fact = arithmetic("z + k <= z + k");
    for (Term drawn : List.of(Z, read("k + 1"), Term.ONE)) {
      assertThatThrownBy(() -> fact.averaged(drawn, Vocabulary.TRUTH))
          .hasMessage("a whole variable is needed");
    }
  }

  private static Fact arithmetic(String conclusion, Fact... premises) {
    return Solver.run(
        Duration.ofSeconds(30),
        z3 -> Fact.arithmetic(z3, List.of(premises), List.of(), read(conclusion)));
  }

  private static Term read(String text) {
    return Vocabulary.ALL.with("k", K).with("z", Z).read(Formula.of(text).syntax());
  }
}
