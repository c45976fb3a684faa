package org.skirental.proof.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.proof.internal.evaluate.Evaluation;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Samples;
import org.skirental.proof.internal.evaluate.Valuation;

/** Holds all that the logic assumes against literal sums in fractions, on seeded valuations. */
class DefinitionsTest {
  private static final Term K = Term.variable("k", Term.Sort.WHOLE);
  private static final Scope SCOPE = Vocabulary.ALL.with("k", K);
  private static final List<Valuation> WORLDS =
      Samples.of(List.of(Vocabulary.PREDICTION, Vocabulary.TRUTH, Vocabulary.POLICY, K))
          .filter(it -> it.rental.buyCost() <= 21 && it.whole("k") >= 0)
          .limit(120)
          .toList();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K̂",
        "optimum(mix(1/3, uniform(1, s), 2*ceil(b)))",
        "U",
        "firstDay(p, 0)",
        "argmin(1, s + 3, t -> abs(t - k))",
        "pow(1 - 1/b, k)",
        "mean(uniform(2, k + 3), t -> f(s, t))",
        "fromHazard(s + 5, t -> 1/(t + 1))",
        "η",
        "emd(p, moved(p, t -> min(t, k + 1)))",
        "emd(mix(1/3, p, 1/5, 7, p̂), mix(1/3, p, 1/5, k + 1, p))"
      })
  void eachDefinitionIsTrue(String term) {
    Term law = Definitions.onRequest(Draws.expanded(read(term)), K).orElseThrow();
    assertThat(WORLDS).hasSize(120).allMatch(it -> holds(law, it));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"never", "floor(b/3)", "sqrt(b)", "s", "K̂", "U", "argmin(1, s, t -> abs(t - k))"})
  void whatTheSolverIsAlwaysToldIsTrue(String term) {
    Term law = Definitions.always(Draws.expanded(read(term))).orElseThrow();
    assertThat(WORLDS).allMatch(it -> holds(law, it));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loss(A)",
        "cost(uniform(k, k + s), mix(1/4, p̂, moved(p, t -> t + k)))",
        "mean(p, t -> mean(p̂, u -> (t - u)*(t + k)/3 - [u <= t]*s))",
        "mean(p, t -> mean(uniform(t, t + 2), u -> u*t))",
        "mean(uniform(1, 3), j -> cost(A, mix(1/b, j, 9)))",
        "overPlan(p̂, p, (u, v) -> 2*u - v/b + pos(u - v)*k + u*v)",
        "emd(p̂, k + 1)"
      })
  void splittingAMeanKeepsItsValue(String text) {
    Term term = read(text);
    assertThat(WORLDS).allMatch(it -> holds(Operator.EQUAL.of(term, Draws.expanded(term)), it));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"p", "A", "uniform(2, k + 2)", "mix(1/2, k, p̂)", "fromHazard(4, t -> 1/3)"})
  void everyDrawIsInItsRange(String text) {
    Term t = Term.fresh();
    Term inRange = Operator.CHOICE.of(Draws.range(read(text), t), Term.ONE, Term.ZERO);
    Term chance = Operator.MEAN.of(read(text), Term.lambda(t, inRange));
    assertThat(WORLDS).allMatch(it -> holds(Operator.EQUAL.of(chance, Term.ONE), it));
  }

  @Test
  void aDistributionMayNotDependOnItsOwnDraw() {
    Fact fact =
        Solver.run(
            Duration.ofSeconds(30), z3 -> Fact.arithmetic(z3, List.of(), List.of(), Term.TRUE));
    assertThatThrownBy(() -> fact.averaged(K, read("uniform(1, k)")))
        .hasMessageContaining("its own draw");
    assertThatThrownBy(() -> fact.averaged(K, Vocabulary.PREDICTION, K, Vocabulary.TRUTH))
        .hasMessageContaining("two variables");
  }

  @Test
  void aFingerprintSeesThroughNamesButNotPastASortOrAHypothesis() {
    Term real = Term.variable("k", Term.Sort.REAL);
    Term positive = read("k > 0");
    assertThat(fingerprint(List.of(), read("loss(k) >= 0")))
        .isEqualTo(fingerprint(List.of(), read("cost(k, p) - OPT(p) >= 0")));
    assertThat(
            List.of(
                fingerprint(List.of(), positive),
                fingerprint(List.of(positive), positive),
                fingerprint(List.of(), Operator.LESS.of(Term.ZERO, real))))
        .doesNotHaveDuplicates();
  }

  @Test
  void theManualListsEveryAbbreviationAndEveryLaw() throws IOException {
    String page = Files.readString(Path.of("../../docs/proofs.md")).replace("\\|", "|");
    Stream<Formula> abbreviations =
        Vocabulary.ALL.names().values().stream()
            .filter(Abbreviation.class::isInstance)
            .map(it -> ((Abbreviation) it).formula);
    assertThat(Stream.concat(abbreviations, Definitions.formulas()).map(Formula::typed))
        .hasSizeGreaterThan(40)
        .allSatisfy(formula -> assertThat(page.contains(formula)).as(formula).isTrue());
  }

  private static String fingerprint(List<Term> hypotheses, Term conclusion) {
    return Fact.stated("", hypotheses, conclusion).fingerprint();
  }

  private static Term read(String text) {
    return SCOPE.read(Formula.of(text).syntax());
  }

  private static boolean holds(Term condition, Valuation valuation) {
    return new Evaluation(new Implementations(), valuation).read(condition).holds();
  }
}
