package org.skirental.proof.internal.derive;

import static org.skirental.proof.internal.logic.Operator.AND;
import static org.skirental.proof.internal.logic.Operator.AT_MOST;
import static org.skirental.proof.internal.logic.Operator.NOT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;

/**
 * Shows that each distribution in a statement is one: that no share is negative, and that its days
 * start at 1 if it stands for stays. Without that, a lower bound might have no witness.
 */
public final class WellFormedness {
  private static final Object COST = Vocabulary.ALL.meaning("cost", 2);
  private static final Object TAIL = Vocabulary.ALL.meaning("tail", 2);

  private final Statement statement;
  private final Map<Term, Term> known = new HashMap<>();

  /** The distributions that have a name and no parameter, and whether each stands for stays. */
  private final Map<Term, Boolean> named = new LinkedHashMap<>();

  /** What was derived, and the named distributions of stays that it shows to exist. */
  record Shown(List<Fact> facts, List<Term> witnesses) {}

  WellFormedness(Statement statement) {
    this.statement = statement;
  }

  /**
   * Derives each condition by arithmetic, with as few of the proof's own facts as it can. A fixed
   * p̂ or p must always exist. Any other need not where a guard, as in n &lt; 1 || …, leaves it
   * unused.
   */
  Shown derive(Solver solver, List<Fact> used, List<Fact> last) {
    Term all = all(statement.terms().stream().map(this::needs));
    List<List<Fact>> tries = new ArrayList<>(List.of(List.of()));
    used.forEach(it -> tries.add(List.of(it)));
    tries.add(last);
    var shown = new Shown(new ArrayList<>(), new ArrayList<>());
    String suspect = "one of its distributions";
    for (Term name : List.copyOf(named.keySet())) {
      if (follows(solver, tries, exists(name, named.get(name)), shown.facts)) {
        shown.witnesses.addAll(named.get(name) ? List.of(name) : List.of());
      } else if (isFixed(name)) {
        throw missing(name.label.toString());
      } else {
        suspect = name.label.toString();
      }
    }
    if (!follows(solver, tries, all, shown.facts)) {
      throw missing(suspect);
    }
    return shown;
  }

  private static NotProved missing(String name) {
    return new NotProved(
        name
            + " is not shown to be a distribution: its shares and hazards must be from 0 to 1, no range"
            + " may be empty, and stays start at day 1. Add a hypothesis, or a step that shows it");
  }

  private boolean follows(Solver solver, List<List<Fact>> tries, Term condition, List<Fact> facts) {
    if (condition.equals(Term.TRUE)) {
      return true;
    }
    for (List<Fact> some : tries) {
      List<Fact> premises = some.stream().flatMap(it -> atEachDraw(it, condition)).toList();
      try {
        return facts.add(Fact.arithmetic(solver, premises, statement.hypotheses, condition));
      } catch (NotProved e) {
        if (e.kind != NotProved.Kind.DOES_NOT_FOLLOW) {
          throw e;
        }
      }
    }
    return false;
  }

  /** A step about one whole variable of its own can speak for each draw in a condition. */
  private Stream<Fact> atEachDraw(Fact fact, Term condition) {
    Term stated =
        Term.all(statement.terms().stream().filter(it -> it.sort == Term.Sort.CONDITION).toList());
    List<Term> own = fact.formula().variables.stream().filter(it -> !stated.mentions(it)).toList();
    Stream<Term> draws =
        condition.variables.stream().filter(it -> it.isWhole() && !stated.mentions(it));
    return Stream.concat(
        Stream.of(fact),
        own.size() == 1 && own.get(0).isWhole()
            ? draws.map(t -> fact.at(Map.of(own.get(0), t)))
            : Stream.empty());
  }

  /** Returns what a term needs in order to have a value. Its new variables stand for every draw. */
  private Term needs(Term it) {
    Term found = known.get(it);
    if (found == null) {
      found = work(it);
      known.put(it, found);
    }
    return found;
  }

  private Term work(Term it) {
    List<Term> parts = it.operands;
    return switch (it.operator) {
      case NAMED -> {
        if (it.label.equals(COST) || it.label.equals(TAIL)) {
          yield all(Stream.of(needs(parts.get(1)), stays(parts.get(2))));
        }
        if (parts.size() == 1 && (it.sort == Term.Sort.DISTRIBUTION || isFixed(it))) {
          named.putIfAbsent(it, isFixed(it));
        }
        Term inside = needs(parts.get(0));
        yield isFixed(it) ? Term.TRUE : inside;
      }
      case AND -> guarded(parts, side -> side);
      case OR -> guarded(parts, NOT::of);
      case CHOICE ->
          all(
              Stream.of(
                  needs(parts.get(0)),
                  when(parts.get(0), needs(parts.get(1))),
                  when(NOT.of(parts.get(0)), needs(parts.get(2)))));
      case OPTIMUM -> stays(parts.get(1));
      case FIRST_DAY -> all(Stream.of(stays(parts.get(0)), needs(parts.get(1))));
      case MEAN, MOVED ->
          all(Stream.of(needs(parts.get(0)), every(parts.get(0), t -> needs(parts.get(1).at(t)))));
      case OVER_PLAN ->
          all(
              Stream.of(
                  stays(parts.get(0)),
                  stays(parts.get(1)),
                  every(
                      parts.get(0),
                      x -> every(parts.get(1), y -> needs(parts.get(2).at(x).at(y))))));
      case ARGMIN ->
          all(
              Stream.of(
                  needs(parts.get(0)),
                  needs(parts.get(1)),
                  every(
                      Operator.UNIFORM.of(parts.get(0), parts.get(1)),
                      i -> needs(parts.get(2).at(i)))));
      case HAZARD -> {
        Term days = Operator.UNIFORM.of(Term.ONE, Operator.MINUS.of(parts.get(0), Term.ONE));
        yield all(
            Stream.of(
                needs(parts.get(0)),
                Draws.proper(it),
                every(days, t -> chance(parts.get(1).at(t)))));
      }
      case UNIFORM, MIX ->
          all(Stream.concat(parts.stream().map(this::needs), Stream.of(Draws.proper(it))));
      default -> all(parts.stream().map(this::needs));
    };
  }

  private Term chance(Term it) {
    return all(Stream.of(needs(it), AT_MOST.of(Term.ZERO, it), AT_MOST.of(it, Term.ONE)));
  }

  private Term stays(Term distribution) {
    Term needs = needs(distribution);
    named.replace(distribution, true);
    return isFixed(distribution) ? needs : all(Stream.of(needs, startsAtOne(distribution)));
  }

  /** One side is needed only where the other, which must have a value, leaves the answer open. */
  private Term guarded(List<Term> sides, UnaryOperator<Term> leavesOpen) {
    boolean swaps = needs(sides.get(1)).equals(Term.TRUE);
    Term guard = sides.get(swaps ? 1 : 0);
    return all(
        Stream.of(needs(guard), when(leavesOpen.apply(guard), needs(sides.get(swaps ? 0 : 1)))));
  }

  private Term exists(Term name, boolean isStays) {
    return all(
        Stream.of(
            needs(name.operand(0)), isStays ? startsAtOne(Setting.distribution(name)) : Term.TRUE));
  }

  private static boolean isFixed(Term it) {
    return it.label instanceof Abbreviation name
        && name.parameters.isEmpty()
        && List.of("p", "p̂").contains(name.name);
  }

  private static Term startsAtOne(Term distribution) {
    return distribution.equals(Vocabulary.PREDICTION) || distribution.equals(Vocabulary.TRUTH)
        ? Term.TRUE
        : every(distribution, t -> AT_MOST.of(Term.ONE, t));
  }

  /** Returns the condition that every draw meets a test. */
  private static Term every(Term d, UnaryOperator<Term> test) {
    return switch (d.operator) {
      case NAMED -> every(d.operand(0), test);
      case POINT -> test.apply(d.operand(0));
      case MOVED -> every(d.operand(0), t -> test.apply(d.operand(1).at(t)));
      case MIX -> all(Draws.parts(d).stream().map(part -> every(part, test)));
      default -> {
        Term t = Term.fresh();
        yield when(Draws.range(d, t), test.apply(t));
      }
    };
  }

  private static Term when(Term condition, Term needs) {
    return needs.equals(Term.TRUE) ? needs : Term.implies(condition, needs);
  }

  private static Term all(Stream<Term> conditions) {
    return conditions
        .filter(it -> !it.equals(Term.TRUE))
        .distinct()
        .reduce(AND::of)
        .orElse(Term.TRUE);
  }
}
