package org.skirental.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the steps of one proof share: the range of b, the variables, and the definitions. */
final class Setting {
  /** A condition, and the variables that it was the first to name. */
  private record Declaration(List<Term.Variable> variables, Term condition) {}

  private final List<Declaration> declarations = new ArrayList<>();
  private Scope scope = Scope.BUILT_IN;

  void restrictBuyCost(Formula formula) {
    Term condition = scope.condition(formula);
    if (condition.variables().findAny().isPresent()) {
      throw formula.error("forEvery takes conditions on b and s alone");
    }
    declarations.add(new Declaration(List.of(), condition));
  }

  void declare(Formula formula, boolean whole) {
    List<Term.Variable> variables =
        scope.newNames(formula).stream().map(name -> new Term.Variable(name, whole)).toList();
    if (variables.isEmpty()) {
      throw formula.error("there is no new variable; a further hypothesis belongs in when(...)");
    }
    for (Term.Variable variable : variables) {
      scope = scope.with(variable.name(), variable);
    }
    declarations.add(new Declaration(variables, scope.condition(formula)));
  }

  void define(Formula formula) {
    scope = scope.define(formula);
  }

  Step step(List<Formula> when, Formula conclusion) {
    return step(when, conclusion.text(), scope.condition(conclusion));
  }

  /** Returns a step whose conclusion is a number, to be compared with the library's. */
  Step quantity(List<Formula> when, Formula number) {
    return step(when, number.text(), scope.number(number));
  }

  /**
   * Leaves out the variables that the step does not need, so that a counterexample is short. That
   * drops hypotheses, which can only make the step stronger.
   */
  private Step step(List<Formula> when, String text, Term conclusion) {
    Deque<Term> hypotheses = new ArrayDeque<>(when.stream().map(scope::condition).toList());
    Set<Term.Variable> needed = new HashSet<>();
    Stream.concat(Stream.of(conclusion), hypotheses.stream())
        .flatMap(Term::variables)
        .forEach(needed::add);
    List<Term.Variable> variables = new ArrayList<>();
    for (int i = declarations.size() - 1; i >= 0; i--) {
      Declaration declaration = declarations.get(i);
      if (declaration.variables().isEmpty()
          || !Collections.disjoint(declaration.variables(), needed)) {
        hypotheses.addFirst(declaration.condition());
        declaration.condition().variables().forEach(needed::add);
        variables.addAll(0, declaration.variables());
      }
    }
    return new Step(text, variables, List.copyOf(hypotheses), conclusion);
  }
}
