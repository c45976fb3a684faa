package org.skirental.proof.internal.logic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.skirental.proof.internal.logic.Operator.AT_MOST;
import static org.skirental.proof.internal.logic.Operator.LESS;
import static org.skirental.proof.internal.logic.Operator.LOGARITHM;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * For all values of its variables, if its hypotheses hold then so does its conclusion. Only the
 * rules below make one, and each throws {@link NotProved} if it does not apply. Immutable.
 */
public final class Fact {
  /**
   * Something that was taken as true: a statement, which the ledger must find proved with this very
   * fingerprint, or a step by hand, which has none.
   */
  public record Debt(String name, Optional<String> fingerprint) {}

  /** The rules. TAKEN is a statement or a step by hand, and so has a debt. */
  public enum Rule {
    TAKEN,
    ARITHMETIC,
    INDUCT,
    LOGARITHM,
    DEFINITION,
    CITE,
    AVERAGE
  }

  /**
   * How a fact was made, so that Coq can make it again. No rule reads it.
   *
   * @param variables what was given a value, drawn, or inducted on
   * @param terms their values or their distributions, or else a law's arguments
   */
  public record Origin(Rule rule, List<Fact> premises, List<Term> variables, List<Term> terms) {
    private static final Origin NONE = law(Rule.TAKEN);

    private static Origin law(Rule rule, Term... terms) {
      return new Origin(rule, List.of(), List.of(), List.of(terms));
    }
  }

  public static final String DOES_NOT_FOLLOW = "it does not follow from its reasons";

  public final List<Term> hypotheses;
  public final Term conclusion;
  public final List<Debt> debts;
  public final Origin origin;

  private Fact(List<Term> hypotheses, Term conclusion, List<Debt> debts) {
    this(hypotheses, conclusion, debts, Origin.NONE);
  }

  private Fact(List<Term> hypotheses, Term conclusion, List<Debt> debts, Origin origin) {
    this.origin = origin;
    this.hypotheses = List.copyOf(hypotheses);
    this.conclusion = conclusion;
    this.debts = debts;
  }

  /** Takes a statement as true, and records the debt. */
  public static Fact stated(String id, List<Term> hypotheses, Term conclusion) {
    String fingerprint = new Fact(hypotheses, conclusion, List.of()).fingerprint();
    return new Fact(hypotheses, conclusion, List.of(new Debt(id, Optional.of(fingerprint))));
  }

  /** Takes a step as true, and records a debt that nothing can pay. */
  public static Fact byHand(String reason, List<Term> hypotheses, Term conclusion) {
    return new Fact(hypotheses, conclusion, List.of(new Debt(reason, Optional.empty())));
  }

  /** Arithmetic: Z3 finds no way for the premises and hypotheses to hold and the conclusion not. */
  public static Fact arithmetic(
      Solver solver, List<Fact> premises, List<Term> hypotheses, Term conclusion) {
    List<Term> denial = new ArrayList<>(hypotheses);
    premises.forEach(premise -> denial.add(premise.formula()));
    denial.add(Operator.NOT.of(conclusion));
    if (solver.isSatisfiable(Term.all(denial))) {
      throw new NotProved(NotProved.Kind.DOES_NOT_FOLLOW, DOES_NOT_FOLLOW);
    }
    var debts = premises.stream().flatMap(premise -> premise.debts.stream()).distinct();
    var origin = new Origin(Rule.ARITHMETIC, List.copyOf(premises), List.of(), List.of());
    return new Fact(hypotheses, conclusion, debts.toList(), origin);
  }

  /** Induct: as {@link #arithmetic}, where for n ≥ 1 all of the same may be assumed at n − 1. */
  public static Fact induction(
      Solver solver, List<Fact> premises, List<Term> hypotheses, Term conclusion, Term n) {
    requireWholeVariable(n);
    Fact before =
        new Fact(hypotheses, conclusion, List.of()).at(Map.of(n, Operator.MINUS.of(n, Term.ONE)));
    var assumed = new Fact(List.of(AT_MOST.of(Term.ONE, n)), before.formula(), List.of());
    var all = Stream.concat(premises.stream(), Stream.of(assumed)).toList();
    var origin = new Origin(Rule.INDUCT, List.copyOf(premises), List.of(n), List.of());
    return new Fact(
        hypotheses, conclusion, arithmetic(solver, all, hypotheses, conclusion).debts, origin);
  }

  /** Logarithm: ln uv = ln u + ln v. */
  public static Fact logarithm(Term u, Term v) {
    Term sum = Operator.PLUS.of(LOGARITHM.of(u), LOGARITHM.of(v));
    return new Fact(
        List.of(LESS.of(Term.ZERO, u), LESS.of(Term.ZERO, v)),
        Operator.EQUAL.of(LOGARITHM.of(Operator.TIMES.of(u, v)), sum),
        List.of(),
        Origin.law(Rule.LOGARITHM, u, v));
  }

  /** Logarithm: ln u ≤ u − 1. */
  public static Fact logarithm(Term u) {
    Term tangent = AT_MOST.of(LOGARITHM.of(u), Operator.MINUS.of(u, Term.ONE));
    return new Fact(
        List.of(LESS.of(Term.ZERO, u)), tangent, List.of(), Origin.law(Rule.LOGARITHM, u));
  }

  /** Returns the definition of an expanded term at the whole number k, if it has one. */
  public static Optional<Fact> definition(Term term, Term k) {
    require(term.standsAlone() && k.isWhole(), "a definition is taken at a whole number");
    return Definitions.onRequest(term, k)
        .map(law -> new Fact(List.of(), law, List.of(), Origin.law(Rule.DEFINITION, term, k)));
  }

  /** Cite: puts numbers in for variables, in the hypotheses as well as in the conclusion. */
  public Fact at(Map<Term, Term> values) {
    values.forEach(
        (variable, value) -> {
          require(
              variable.operator == Operator.VARIABLE && variable.isNumber(),
              "only a number can be given a value");
          require(value.isNumber() && value.standsAlone(), variable + " must be a number");
          require(value.isWhole() || !variable.isWhole(), variable + " must be whole by its form");
        });
    var instances = hypotheses.stream().map(hypothesis -> hypothesis.with(values)).toList();
    List<Term> given = List.copyOf(values.keySet());
    var origin =
        new Origin(Rule.CITE, List.of(this), given, given.stream().map(values::get).toList());
    return new Fact(instances, conclusion.with(values), debts, origin);
  }

  /** Average: what holds for every draw t from a distribution holds between the means. */
  public Fact averaged(Term t, Term distribution) {
    return averaged(
        List.of(t),
        List.of(distribution),
        side -> Operator.MEAN.of(distribution, Term.lambda(t, side)));
  }

  /** Average: the same for every move x → y of the optimal plan. */
  public Fact averaged(Term x, Term from, Term y, Term to) {
    require(!x.equals(y), "a move needs two variables");
    return averaged(
        List.of(x, y),
        List.of(from, to),
        side -> Operator.OVER_PLAN.of(from, to, Term.lambda(x, Term.lambda(y, side))));
  }

  public Term formula() {
    return Term.implies(Term.all(hypotheses), conclusion);
  }

  /** Returns a digest of what this says, with every abbreviation written out. */
  public String fingerprint() {
    Term formula = Draws.expanded(formula());
    String text = formula + " for " + formula.variables.stream().map(it -> it.label).toList();
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  /** Whether it rests on a step by hand, which is a debt that nothing pays. */
  public boolean hasStepByHand() {
    return debts.stream().anyMatch(debt -> debt.fingerprint().isEmpty());
  }

  private Fact averaged(List<Term> drawn, List<Term> sources, UnaryOperator<Term> mean) {
    List<Term> kept = new ArrayList<>(hypotheses);
    for (int i = 0; i < drawn.size(); i++) {
      requireWholeVariable(drawn.get(i));
      require(
          drawn.stream().noneMatch(sources.get(i)::mentions),
          "a distribution depends on its own draw");
      kept.removeAll(List.of(Draws.range(sources.get(i), drawn.get(i))));
      kept.add(Draws.proper(sources.get(i)));
    }
    for (Term t : drawn) {
      require(!Term.all(kept).mentions(t), "a hypothesis depends on " + t + ", which is averaged");
    }
    var origin = new Origin(Rule.AVERAGE, List.of(this), drawn, sources);
    return new Fact(kept, betweenMeans(conclusion, mean), debts, origin);
  }

  private static Term betweenMeans(Term condition, UnaryOperator<Term> mean) {
    return switch (condition.operator) {
      case NAMED -> betweenMeans(condition.operand(0), mean);
      case AND -> condition.map(part -> betweenMeans(part, mean));
      case AT_MOST, LESS, EQUAL -> condition.map(mean);
      default -> throw new NotProved("only equations and inequalities can be averaged");
    };
  }

  private static void requireWholeVariable(Term term) {
    require(term.operator == Operator.VARIABLE && term.isWhole(), "a whole variable is needed");
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new NotProved(reason);
    }
  }
}
