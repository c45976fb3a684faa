package org.skirental.proof.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The form that means are brought to, which decides what the solver can see to be equal. */
class DrawsTest {
  // Expansions are remembered, so each test has variables that no other has met.
  private final String suffix = Term.fresh().toString();
  private final Scope scope =
      Vocabulary.ALL
          .with("k", Term.fresh())
          .with("z", Term.variable("z" + suffix, Term.Sort.REAL))
          .with("d", Term.variable("d" + suffix, Term.Sort.DISTRIBUTION))
          .with("e", Term.variable("e" + suffix, Term.Sort.DISTRIBUTION));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mean(d, t -> k); k",
        "mean(d, t -> t + k - t*t); mean(d, t -> t) + k - mean(d, t -> t*t)",
        "mean(d, t -> z*t*k); z*mean(d, t -> t)*k",
        "mean(d, t -> t/z + z/t); mean(d, t -> t)/z + mean(d, t -> z/t)",
        "mean(k, t -> t*t); k*k",
        "mean(moved(d, t -> t*t), t -> z/t); mean(d, t -> z/(t*t))",
        "mean(mix(z, d, e)); z*mean(d, t -> t) + (1 - z)*mean(e, t -> t)",
        "mean(e, u -> mean(d, t -> floor(t/u))); mean(d, t -> mean(e, u -> floor(t/u)))",
        "mean(d, t -> mean(e, u -> floor(t/u))); mean(d, t -> mean(e, u -> floor(t/u)))",
        "mean(d, t -> mean(d, u -> floor(t/u))); mean(d, t -> mean(d, u -> floor(t/u)))",
        "mean(uniform(1, k), u -> mean(d, t -> floor(t/u))); mean(d, t -> mean(uniform(1, k), u -> floor(t/u)))",
        "mean(d, t -> mean(uniform(1, t), u -> floor(t/u))); mean(d, t -> mean(uniform(1, t), u -> floor(t/u)))",
        "overPlan(d, e, (x, y) -> x - y); mean(d, t -> t) - mean(e, t -> t)",
        "overPlan(d, e, (x, y) -> z*(x*y)); z*overPlan(d, e, (x, y) -> x*y)",
        "overPlan(d, k, (x, y) -> floor(x/y)); mean(d, x -> floor(x/k))"
      })
  void aMeanIsSplitAsFarAsItGoes(String mean, String split) {
    assertThat(Draws.expanded(read(mean))).isEqualTo(read(split));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mix(z, d, 3); mix(z, d, 5); 2*(1 - z)",
        "mix(1/2, 1, 9); mix(1/4, 1, 9); 4",
        "mix(1/2, 1, 9); 5; 4",
        "5; mix(1/2, 1, 9); 4"
      })
  void partsArePairedOnlyIfTheirSharesAreTheSame(String from, String to, String work) {
    assertValid(Operator.EQUAL.of(Draws.work(distribution(from), distribution(to)), read(work)));
  }

  @Test
  void aMixtureIsProperOnlyIfItsPartsAre() {
    Term proper = Draws.proper(read("mix(z, uniform(3, k), d)"));
    Term expected = read("0 <= z <= 1 && k >= 3");
    assertValid(Operator.AND.of(Term.implies(proper, expected), Term.implies(expected, proper)));
  }

  private static void assertValid(Term condition) {
    boolean deniable =
        Solver.run(Duration.ofSeconds(30), z3 -> z3.isSatisfiable(Operator.NOT.of(condition)));
    assertThat(deniable).as("%s", condition).isFalse();
  }

  private Term distribution(String text) {
    Term term = read(text);
    return term.isNumber() ? Operator.POINT.of(term) : term;
  }

  private Term read(String text) {
    return scope.read(Formula.of(text).syntax());
  }
}
