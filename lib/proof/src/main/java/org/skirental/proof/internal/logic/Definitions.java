package org.skirental.proof.internal.logic;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is assumed of each operation that is not plain arithmetic. In these formulas {@code it} is
 * the operation's value, and k is any whole number.
 */
public final class Definitions {
  private record Law(List<String> operands, Formula formula) {
    static Law of(String operands, String formula) {
      return new Law(List.of(operands.split(", ", -1)), Formula.of(formula));
    }

    Term at(Term it, List<Term> values, Term k) {
      Scope scope = Vocabulary.ALL.with("it", it).with("k", k);
      scope = scope.with("proper", 1, (user, d) -> Draws.proper(d.get(0)));
      for (int i = 0; i < values.size(); i++) {
        String name = operands.get(i);
        scope = name.equals("b") ? scope.set(name, values.get(i)) : scope.with(name, values.get(i));
      }
      return scope.read(formula, Term.Sort.CONDITION);
    }
  }

  /** The solver is told these whenever it meets the operation. */
  private static final Map<Operator, Law> ALWAYS =
      Map.of(
          Operator.NEVER, Law.of("", "it >= 1"),
          Operator.FLOOR, Law.of("u", "it <= u < it + 1"),
          Operator.ROOT, Law.of("u", "u < 0 || it >= 0 && it*it == u"),
          Operator.WHOLE_ROOT, Law.of("u", "u < 1 || it >= 1 && it*it <= u < (it + 1)*(it + 1)"),
          Operator.OPTIMUM, Law.of("b, d", "it >= 0"),
          Operator.FIRST_DAY, Law.of("d, γ", "it >= 0"),
          Operator.ARGMIN, Law.of("m, n, g", "n < m || m <= it <= n"));

  private static final Map<Operator, Law> ON_REQUEST =
      Map.of(
          Operator.OPTIMUM,
          Law.of("b, d", "!proper(d) || k < 0 || cost(it, d) <= cost(k, d)"),
          Operator.FIRST_DAY,
          Law.of("d, γ", "γ < 0 || tail(it, d) <= γ && (!(0 <= k < it) || tail(k, d) > γ)"),
          Operator.ARGMIN,
          Law.of("m, n, g", "!(m <= k <= n) || g(it) <= g(k)"),
          Operator.POWER,
          Law.of("r, n", "n < 0 || it == (n == 0 ? 1 : r*pow(r, n - 1))"),
          Operator.HAZARD,
          Law.of(
              "n, h",
              "!(0 <= k < n)"
                  + " || tail(k, it) == (k == 0 ? 1 : tail(k - 1, it)*(1 - min(pos(h(k)), 1)))"));

  private static final Law UNIFORM_MEAN =
      Law.of(
          "m, n, g",
          "n < m || (n - m + 1)*it == (n - m)*mean(uniform(m, n - 1), t -> g(t)) + g(n)");

  private Definitions() {}

  static Stream<Formula> formulas() {
    return Stream.of(ALWAYS.values(), ON_REQUEST.values(), List.of(UNIFORM_MEAN))
        .flatMap(Collection::stream)
        .map(Law::formula);
  }

  public static Optional<Term> always(Term it) {
    return Optional.ofNullable(ALWAYS.get(it.operator))
        .map(law -> law.at(it, it.operands, Term.ZERO));
  }

  static Optional<Term> onRequest(Term it, Term k) {
    if (it.operator == Operator.MEAN && it.operand(0).operator == Operator.UNIFORM) {
      Term range = it.operand(0);
      return Optional.of(
          UNIFORM_MEAN.at(it, List.of(range.operand(0), range.operand(1), it.operand(1)), k));
    }
    if (it.operator == Operator.OVER_PLAN) {
      // The optimal plan does no more work than another.
      List<Term> ends = it.operands.subList(0, 2);
      return Optional.of(
          Term.implies(
              Operator.AND.of(Draws.proper(ends.get(0)), Draws.proper(ends.get(1))),
              Operator.AT_MOST.of(
                  Vocabulary.ALL.apply("emd", ends), Draws.work(ends.get(0), ends.get(1)))));
    }
    return Optional.ofNullable(ON_REQUEST.get(it.operator)).map(law -> law.at(it, it.operands, k));
  }
}
