package org.skirental.proof.internal.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.declare.Setting.Declaration;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Glossary;

/** Takes a proof through the rules, a line at a time. */
final class Derivation {
  /** A formula under {@code average} that does not hold for every draw by arithmetic. */
  static final class FailedAverage extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Statement statement;

    FailedAverage(Statement statement) {
      super(null, null, false, false);
      this.statement = statement;
    }
  }

  /** What each step has shown: one fact for each link of its chain. */
  final Map<Integer, List<Fact>> steps = new HashMap<>();

  private final Theory theory;
  private final Setting setting;
  private final Scope scope;
  private final Statement statement;
  private final Set<Fact> used = new LinkedHashSet<>();
  private final Map<Term, Optional<Fact>> signs = new HashMap<>();

  Derivation(Theory theory, Setting setting, Statement statement) {
    this.theory = theory;
    this.setting = setting;
    this.statement = statement;
    scope = setting.fixedScope();
  }

  /** Returns what a formula says as a line: the statement's hypotheses hold in it too. */
  Statement read(Formula formula, List<Formula> when) {
    return new Statement(setting, theory.implementations, formula, when, statement.hypotheses);
  }

  Fact derive(Solver solver, Line line) {
    Statement goal = read(line.formula(), line.when());
    List<Fact> premises = premises(solver, line);
    Fact fact = derive(solver, line, goal, premises);
    used.addAll(premises);
    used.add(fact);
    steps.computeIfAbsent(line.number(), number -> new ArrayList<>()).add(fact);
    return fact;
  }

  Fact derive(Solver solver, Line line, Statement goal, List<Fact> given) {
    List<Fact> premises = new ArrayList<>(given);
    premises.addAll(signs(solver, goal.conclusion));
    given.forEach(premise -> premises.addAll(signs(solver, premise.conclusion)));
    for (Reason reason : line.reasons()) {
      if (reason instanceof Reason.ByHand it) {
        premises.add(Fact.byHand(it.reason(), goal.hypotheses, goal.conclusion));
      }
    }
    for (Reason reason : line.reasons()) {
      if (reason instanceof Reason.Induction it) {
        return Fact.induction(
            solver,
            premises,
            goal.hypotheses,
            goal.conclusion,
            scope.read(it.variable(), Term.Sort.REAL));
      }
    }
    return Fact.arithmetic(solver, premises, goal.hypotheses, goal.conclusion);
  }

  /** Returns every line and every reason so far, the shortest first. */
  List<Fact> used() {
    return used.stream()
        .sorted(Comparator.comparingInt(it -> Glossary.parts(List.of(it.conclusion)).size()))
        .toList();
  }

  List<Fact> premises(Solver solver, Line line) {
    return line.reasons().stream().flatMap(it -> facts(solver, line, it).stream()).toList();
  }

  List<Fact> facts(Solver solver, Line line, Reason reason) {
    if (reason instanceof Reason.Cite it) {
      return List.of(instance(theory.get(it.id()).fact(), it.values(), it.id()));
    }
    if (reason instanceof Reason.From it) {
      return it.steps().stream()
          .flatMap(
              step -> step(step).stream().map(fact -> instance(fact, it.values(), "step " + step)))
          .toList();
    }
    if (reason instanceof Reason.Average it) {
      Statement each = read(it.formula(), line.when());
      try {
        return List.of(
            averaged(
                Fact.arithmetic(solver, List.of(), each.hypotheses, each.conclusion),
                numbers(it.over())));
      } catch (NotProved e) {
        throw e.kind == NotProved.Kind.DOES_NOT_FOLLOW ? new FailedAverage(each) : e;
      }
    }
    if (reason instanceof Reason.AverageStep it) {
      return step(it.step()).stream().map(fact -> averaged(fact, numbers(it.over()))).toList();
    }
    if (reason instanceof Reason.Definition it) {
      return definitions(it);
    }
    if (reason instanceof Reason.Logarithm it) {
      List<Term> u = numbers(it.arguments());
      return List.of(u.size() == 1 ? Fact.logarithm(u.get(0)) : Fact.logarithm(u.get(0), u.get(1)));
    }
    return List.of();
  }

  private List<Fact> step(int number) {
    if (number < 1 || !steps.containsKey(number)) {
      throw new NotProved("there is no step " + number + " before it");
    }
    return steps.get(number);
  }

  /** A variable that is given no value takes what its name means here. */
  private Fact instance(Fact fact, List<Formula> values, String source) {
    Map<String, Term> given = new HashMap<>();
    for (Formula value : values) {
      var it = new Abbreviation(value, scope);
      given.put(it.name, it.apply(scope, List.of()).operand(0));
    }
    Map<Term, Term> all = new HashMap<>();
    for (Term variable : fact.formula().variables) {
      String name = variable.toString();
      if (given.containsKey(name)) {
        all.put(variable, given.remove(name));
      } else if (variable.isNumber() && !scope.knows(name, 0)) {
        throw new NotProved(
            source + " needs a value for " + name + ", written \"" + name + " = …\"");
      } else if (variable.isNumber()) {
        all.put(variable, scope.apply(name, List.of()));
      }
    }
    if (!given.isEmpty()) {
      throw new NotProved(source + " has no variable " + String.join(", ", given.keySet()));
    }
    return fact.at(all);
  }

  /** Averages over the last draw first. Where both x and y are drawn, they are a move. */
  private Fact averaged(Fact fact, List<Term> only) {
    List<Declaration> draws =
        setting.about(List.of(fact.conclusion)).stream()
            .filter(it -> it.kind() == Setting.Kind.DRAWN)
            .filter(it -> only.isEmpty() || only.containsAll(it.variables()))
            .toList();
    if (draws.isEmpty()) {
      throw new NotProved("what it averages has no x, y or other drawn variable");
    }
    Fact result = fact;
    for (int i = draws.size() - 1; i >= 0; i--) {
      Declaration it = draws.get(i);
      if (i == 1 && it.variables().get(0).toString().equals("y")) {
        Declaration x = draws.get(0);
        return result.averaged(
            x.variables().get(0), x.source(scope), it.variables().get(0), it.source(scope));
      }
      result = result.averaged(it.variables().get(0), it.source(scope));
    }
    return result;
  }

  private List<Fact> definitions(Reason.Definition reason) {
    Term term = Draws.expanded(scope.read(reason.term().syntax()));
    List<Term> points = reason.points().isEmpty() ? List.of(Term.ZERO) : numbers(reason.points());
    List<Fact> facts =
        term.outermost(it -> Fact.definition(it, Term.ZERO).isPresent()).stream()
            .flatMap(it -> points.stream().flatMap(k -> Fact.definition(it, k).stream()))
            .toList();
    if (facts.isEmpty()) {
      throw new NotProved("nothing in " + reason.term().typed() + " has a definition to ask for");
    }
    return facts;
  }

  /** Derives that each chance in a term is from 0 to 1, and each work at least 0. */
  private List<Fact> signs(Solver solver, Term term) {
    Predicate<Term> isMean =
        it -> it.operator == Operator.MEAN || it.operator == Operator.OVER_PLAN;
    return Draws.expanded(term).outermost(isMean).stream()
        .flatMap(mean -> signs.computeIfAbsent(mean, it -> sign(solver, it)).stream())
        .toList();
  }

  private static Optional<Fact> sign(Solver solver, Term mean) {
    Term x = Term.fresh();
    Term y = Term.fresh();
    boolean isPlan = mean.operator == Operator.OVER_PLAN;
    Term body = isPlan ? mean.operand(2).at(x).at(y) : mean.operand(1).at(x);
    if (body.operator != Operator.CHOICE) {
      return Optional.empty();
    }
    boolean isChance = body.operand(1).equals(Term.ONE) && body.operand(2).equals(Term.ZERO);
    if (!isChance
        && Stream.of("abs", "pos")
            .noneMatch(
                name ->
                    body.equals(
                        Draws.expanded(Vocabulary.ALL.apply(name, List.of(body.operand(1))))))) {
      return Optional.empty();
    }
    Term atLeast = Operator.AT_MOST.of(Term.ZERO, body);
    Term claim = isChance ? Operator.AND.of(atLeast, Operator.AT_MOST.of(body, Term.ONE)) : atLeast;
    Fact each = Fact.arithmetic(solver, List.of(), List.of(), claim);
    return Optional.of(
        isPlan
            ? each.averaged(x, mean.operand(0), y, mean.operand(1))
            : each.averaged(x, mean.operand(0)));
  }

  private List<Term> numbers(List<Formula> formulas) {
    return formulas.stream().map(it -> scope.read(it, Term.Sort.REAL)).toList();
  }
}
