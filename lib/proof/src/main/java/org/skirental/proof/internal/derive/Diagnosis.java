package org.skirental.proof.internal.derive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Valuation;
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
  String of(String refusal) {
    Statement goal = derivation.read(line.formula(), line.when());
    return quickCounterexample(goal)
        .map(found -> "fails: " + found)
        .or(() -> refusal.equals(Fact.DOES_NOT_FOLLOW) ? gap(goal) : Optional.empty())
        .orElse(
            "is not proved: "
                + refusal
                + (refusal.contains("no answer") || refusal.contains("unknown")
                    ? ". Split it into smaller steps"
                    : ""));
  }

  static String ofAverage(Statement each) {
    return "averages \"%s\", which %s"
        .formatted(
            each.formula.typed(),
            quickCounterexample(each)
                .map(found -> "fails: " + found)
                .orElse(
                    "does not follow by arithmetic alone. Make it a step with reasons, and average that"));
  }

  /** Asks Z3 briefly, and then tries every sample, however long that takes on a slow machine. */
  static Optional<String> counterexample(Statement statement) {
    return attempt(statement::leastCounterexample).or(() -> sampled(statement, world -> true));
  }

  /** A line that has failed anyway is not worth minutes of long sums. */
  private static Optional<String> quickCounterexample(Statement statement) {
    return attempt(statement::leastCounterexample)
        .or(
            () -> {
              long end = System.nanoTime() + PATIENCE.toNanos();
              return sampled(statement, world -> System.nanoTime() - end < 0);
            });
  }

  private static Optional<String> sampled(Statement statement, Predicate<Valuation> inTime) {
    try {
      // A reader can check a small buy cost by hand.
      return Stream.concat(
              statement.samples(inTime.and(it -> it.rental.buyCost() <= 100)),
              statement.samples(inTime.and(it -> it.rental.buyCost() > 100)))
          .flatMap(it -> statement.violation(it).stream())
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
        Derivation.outermost(
                goal.conclusion, it -> it.isNumber() && (isOpaque(it) || isQuantity(it)))
            .stream()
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
    return Derivation.outermost(Draws.expanded(term), Diagnosis::isOpaque);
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
        term.operator == Operator.NAMED
            ? term.operands.subList(1, term.operands.size())
            : term.operands;
    String head =
        switch (term.operator) {
          case CONSTANT -> Valuation.written(term.label);
          case VARIABLE -> term.toString();
          case NAMED -> Typeset.plain(term.label.toString());
          case BOUND -> "t";
          case LAMBDA -> "t ↦ ";
          case LOGARITHM -> "ln";
          case POWER -> "pow";
          default -> term.operator.name().toLowerCase(Locale.ROOT);
        };
    return arguments.isEmpty()
        ? head
        : arguments.stream()
            .map(Diagnosis::written)
            .collect(Collectors.joining(", ", head + "(", ")"));
  }
}
