package org.skirental.proof.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TermTest {
  @Test
  void aTermStandsAloneOnlyWithAllTheFunctionsThatBindIt() {
    // Terms are made only once, so this one has a new variable, and is nested deeper than any
    // other.
    Term k = Term.fresh();
    Term whole =
        Vocabulary.ALL.with("k", k).read(Formula.of("(t, u, v, w, x, y) -> k + t").syntax());
    assertThat(whole.standsAlone()).isTrue();
    Term part = whole;
    while (part.operator == Operator.LAMBDA) {
      part = part.operand(0);
      assertThat(part.standsAlone()).as("%s", part).isFalse();
    }
    assertThat(part.operands).extracting(Term::standsAlone).containsExactly(true, false);
  }

  @Test
  void anAbbreviationsParametersAreNames() {
    var twice = new Abbreviation(Formula.of("twice(u) = 2*u"), Vocabulary.ALL);
    Scope scope = Vocabulary.ALL.with(twice);
    assertThat(Draws.expanded(scope.read(Formula.of("twice(b)").syntax())))
        .isEqualTo(scope.read(Formula.of("2*b").syntax()));
    assertThat(twice).hasToString("twice");
    assertThatThrownBy(() -> new Abbreviation(Formula.of("twice(u + 1) = 2*u"), Vocabulary.ALL))
        .hasMessageContaining("not a new name");
  }
}
