package org.skirental.proof.internal.derive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.proof.internal.evaluate.Values;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.print.Typeset;

/** Says what is wrong with a line that did not follow, or what is missing from it. */
record Diagnosis(Derivation derivation, Line line) {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Returns the first thing that it finds, of those a writer would want to hear first. */
  String of(NotProved refusal) {
    Statement goal = derivation.read(line.formula(), line.when());
    return quickCounterexample(goal)
            .map(found -> "fails: " + found)
            .or(() -> refusal.kind == NotProved.Kind.DOES_NOT_FOLLOW ? gap(goal) : Optional.empty())
            .orElse(
                "is not proved: "
                    + refusal.getMessage()
                    + (refusal.kind == NotProved.Kind.UNDECIDED
                        ? ". Split it into smaller steps"
                        : ""))
        + attempt(solver -> shortfall(solver, goal)).orElse("");
  }

  /** Sets what the reasons give beside what the line needs. */
  private Optional<String> shortfall(Solver solver, Statement goal) {
    List<String> given = new ArrayList<>();
    for (Reason reason : line.reasons()) {
      if (reason instanceof Reason.Definition) {
        given.add("the " + reason.words(Typeset::plain));
      } else {
        derivation
            .facts(solver, line, reason)
            .forEach(it -> given.add(written(named(it.conclusion, goal))));
      }
    }
    String both = ". Its reasons give %s. It needs %s";
    return Optional.of(both.formatted(String.join("; ", given), Typeset.plain(goal.formula)))
        .filter(it -> !given.isEmpty());
  }

  /** Splits each mean, and writes its parts with the goal's names for them where it has any. */
  private static Term named(Term term, Statement goal) {
    if (term.operator != Operator.MEAN && term.operator != Operator.OVER_PLAN) {
      return term.operator == Operator.NAMED ? term : term.map(it -> named(it, goal));
    }
    boolean isPlan = term.operator == Operator.OVER_PLAN;
    String drawn =
        isPlan ? "x" : Map.of("p̂", "x", "p", "y").getOrDefault(written(term.operand(0)), "t");
    Term x = Term.variable(drawn, Term.Sort.WHOLE);
    Term y = Term.variable("y", Term.Sort.WHOLE);
    Term body = isPlan ? term.operand(2).at(x).at(y) : term.operand(1).at(x);
    return Draws.linearly(
        body,
        isPlan ? List.of(x, y) : List.of(x),
        part -> {
          Term function = Term.lambda(x, isPlan ? Term.lambda(y, part) : part);
          Term mean = term.map(it -> it.operator == Operator.LAMBDA ? function : it);
          Predicate<Term> isSame = it -> Draws.expanded(it).equals(Draws.expanded(mean));
          return goal.conclusion.outermost(isSame).stream()
              .findFirst()
              .orElse(Term.variable("E(" + written(part) + ")", Term.Sort.REAL));
        });
  }

  static String ofAverage(Statement each) {
    return "averages \"%s\", which %s"
        .formatted(
            each.formula.typed(),
            quickCounterexample(each)
                .map(found -> "fails: " + found)
                .orElseGet(
                    () ->
                        "does not follow by arithmetic alone. Make it a step with reasons, and average that"
                            + attempt(solver -> missingSign(solver, each)).orElse("")));
  }

  /** The solver does not work out that a name such as h = floor(s/2) is at least 0. */
  private static Optional<String> missingSign(Solver solver, Statement each) {
    for (Term name : each.quantities()) {
      Term sign = Operator.AT_MOST.of(Term.ZERO, name);
      Term granted = Term.implies(sign, each.conclusion);
      if (follows(() -> Fact.arithmetic(solver, List.of(), each.hypotheses, granted))) {
        return Optional.of(
            ". It lacks an earlier step that says \"%s >= 0\"".formatted(name.label));
      }
    }
    return Optional.empty();
  }

  /** Asks Z3 briefly, and then tries every sample, however long that takes on a slow machine. */
  static Optional<String> counterexample(Statement statement) {
    return attempt(statement::leastCounterexample)
        .or(() -> sampled(statement, valuation -> true, statement::violation));
  }

  /** A line that has failed anyway is not worth minutes of long sums. */
  private static Optional<String> quickCounterexample(Statement statement) {
    return attempt(statement::leastCounterexample)
        .or(
            () -> {
              long end = System.nanoTime() + PATIENCE.toNanos();
              return sampled(
                  statement, it -> System.nanoTime() - end < 0, statement::checkableViolation);
            });
  }

  private static Optional<String> sampled(
      Statement statement,
      Predicate<Valuation> inTime,
      Function<Valuation, Optional<String>> violation) {
    try {
      // A reader can check a small buy cost by hand.
      return Stream.concat(
              statement.samples(inTime.and(it -> it.rental.buyCost() <= 100)),
              statement.samples(inTime.and(it -> it.rental.buyCost() > 100)))
          .flatMap(it -> violation.apply(it).stream())
          .findFirst();
    } catch (IllegalArgumentException | ArithmeticException | Implementations.Disagreement e) {
      return Optional.empty();
    }
  }

  private Optional<String> gap(Statement goal) {
    return attempt(solver -> unmetHypothesis(solver, goal))
        .or(() -> attempt(solver -> missingStep(solver, goal)))
        .or(() -> attempt(solver -> unmentioned(solver, goal)))
        .map(gap -> "does not follow: " + gap);
  }

  private Optional<String> unmetHypothesis(Solver solver, Statement goal) {
    List<Fact> premises = derivation.premises(solver, line);
    List<Term> granted = new ArrayList<>(goal.hypotheses);
    List<String> needs = new ArrayList<>();
    for (Reason reason : line.reasons()) {
      for (Fact fact : derivation.facts(solver, line, reason)) {
        for (Term needed : fact.hypotheses) {
          if (!follows(() -> Fact.arithmetic(solver, premises, granted, needed))) {
            granted.add(needed);
            needs.add(
                "its reason \"%s\" needs %s"
                    .formatted(reason.words(Typeset::plain), written(needed)));
          }
        }
      }
    }
    if (!needs.isEmpty()
        && follows(() -> Fact.arithmetic(solver, premises, granted, goal.conclusion))) {
      return Optional.of(String.join(", and ", needs) + ", which is not shown");
    }
    return Optional.empty();
  }

  private Optional<String> missingStep(Solver solver, Statement goal) {
    List<Fact> given = derivation.premises(solver, line);
    for (var step : derivation.steps.entrySet()) {
      List<Fact> premises = new ArrayList<>(given);
      premises.addAll(step.getValue());
      if (follows(() -> derivation.derive(solver, line, goal, premises))) {
        return Optional.of("it needs step %d; add .from(%<d)".formatted(step.getKey()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> unmentioned(Solver solver, Statement goal) {
    Term known =
        Operator.AND.of(
            Term.all(goal.hypotheses),
            Term.all(derivation.premises(solver, line).stream().map(Fact::formula).toList()));
    Set<Term> spokenOf = opaque(known);
    List<String> missing =
        goal.conclusion.outermost(it -> it.isNumber() && (isOpaque(it) || isQuantity(it))).stream()
            .filter(it -> !spokenOf.containsAll(opaque(it)))
            .map(Diagnosis::written)
            .toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("no reason says enough of " + String.join(" or ", missing));
  }

  private static boolean isQuantity(Term term) {
    return term.label instanceof Abbreviation name
        && !List.of("min", "max", "abs", "pos").contains(name.name);
  }

  private static Set<Term> opaque(Term term) {
    return Draws.expanded(term).outermost(Diagnosis::isOpaque);
  }

  private static boolean isOpaque(Term term) {
    return switch (term.operator) {
      case MEAN, OVER_PLAN, POWER, LOGARITHM -> true;
      default -> false;
    };
  }

  private static boolean follows(Runnable derivation) {
    try {
      derivation.run();
      return true;
    } catch (NotProved e) {
      return false;
    }
  }

  private static Optional<String> attempt(Function<Solver, Optional<String>> search) {
    try {
      return Solver.run(PATIENCE, search);
    } catch (NotProved
        | IllegalArgumentException
        | ArithmeticException
        | Implementations.Disagreement e) {
      return Optional.empty();
    }
  }

  /** Writes a term with its abbreviations, and with more brackets than it needs. */
  private static String written(Term term) {
    if (term.operator == Operator.CHOICE
        && term.operands.subList(1, 3).equals(List.of(Term.ONE, Term.ZERO))) {
      return "[" + written(term.operand(0)) + "]";
    }
    String sign =
        switch (term.operator) {
          case PLUS -> " + ";
          case MINUS -> " − ";
          case TIMES -> "·";
          case DIVIDE -> "/";
          case AT_MOST -> " ≤ ";
          case LESS -> " < ";
          case EQUAL -> " = ";
          case AND -> " and ";
          case OR -> " or ";
          default -> "";
        };
    if (!sign.isEmpty()) {
      boolean binds =
          term.operator != Operator.PLUS
              && term.operator != Operator.AND
              && (term.isNumber() || term.operator == Operator.OR);
      return term.operands.stream()
          .map(
              it ->
                  binds && it.operands.size() == 2 && it.label.equals("")
                      ? "(" + written(it) + ")"
                      : written(it))
          .collect(Collectors.joining(sign));
    }
    List<Term> arguments =
        term.operator == Operator.NAMED || term.operator == Operator.OPTIMUM
            ? term.operands.subList(1, term.operands.size())
            : term.operands;
    String head =
        switch (term.operator) {
          case CONSTANT -> Values.written(term.label);
          case VARIABLE -> term.toString();
          case NAMED -> Typeset.plain(term.label.toString());
          case BOUND -> "t";
          case LAMBDA -> "t ↦ ";
          case LOGARITHM -> "ln";
          case POWER -> "pow";
          case ROOT -> "sqrt";
          default -> term.operator.name().toLowerCase(Locale.ROOT);
        };
    return arguments.isEmpty()
        ? head
        : arguments.stream()
            .map(Diagnosis::written)
            .collect(Collectors.joining(", ", head + "(", ")"));
  }
}
