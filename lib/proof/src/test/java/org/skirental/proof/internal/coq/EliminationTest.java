package org.skirental.proof.internal.coq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.skirental.proof.internal.coq.Constraint.Sign;
import org.skirental.proof.internal.logic.NotProved;

/** The search alone. That Coq accepts what it finds is tested with the launcher. */
class EliminationTest {
  private static final Polynomial X = Polynomial.of(List.of(1));
  private static final Polynomial Y = Polynomial.of(List.of(2));

  @Test
  void aCertificateUsesOnlyTheBoundsThatMatter() {
    var positive = new Constraint(X, Sign.POSITIVE);
    var reciprocal = new Constraint(X.times(Y).plus(number(-1)), Sign.ZERO);
    var belowTwo = new Constraint(X.plus(Y).negated().plus(number(2)), Sign.POSITIVE);
    var idle = new Constraint(Polynomial.of(List.of(3, 3)).plus(X), Sign.NONNEGATIVE);
    assertThat(refute(idle, positive, reciprocal, belowTwo).uses())
        .containsExactlyInAnyOrder(positive, reciprocal, belowTwo);
  }

  @Test
  void anIrrationalDoubleRootIsNoObstacle() {
    Polynomial root = X.times(X).plus(number(-2));
    var negative = new Constraint(root.times(root).negated(), Sign.POSITIVE);
    assertThat(refute(negative).uses()).containsExactly(negative);
  }

  @Test
  void boundsThatCanBeMetHaveNoCertificate() {
    var root = new Constraint(X.times(X).plus(number(-2)), Sign.ZERO);
    assertThatThrownBy(() -> refute(root, new Constraint(X, Sign.POSITIVE)))
        .isInstanceOf(NotProved.class)
        .hasMessageContaining("does not follow");
  }

  private static Certificate refute(Constraint... bounds) {
    try (var queries = new SolverQueries(Instant.MAX)) {
      return new Elimination(queries).refute(List.of(bounds));
    }
  }

  private static Polynomial number(int value) {
    return Polynomial.of(BigFraction.of(value));
  }
}
