package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;
import static org.skirental.proof.internal.logic.Operator.AND;
import static org.skirental.proof.internal.logic.Operator.AT_MOST;
import static org.skirental.proof.internal.logic.Operator.EQUAL;
import static org.skirental.proof.internal.logic.Operator.LESS;
import static org.skirental.proof.internal.logic.Operator.NOT;
import static org.skirental.proof.internal.logic.Operator.OR;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.logic.Definitions;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Use;

/**
 * An arithmetic step, as conditions on polynomials. It has all that {@code Encoding} tells Z3, each
 * with its proof. Here a choice and a reciprocal are unknowns too.
 */
final class ArithmeticStep {
  private final CoqWriter source;
  private final Map<Term, Supplier<String>> facts = new LinkedHashMap<>();

  /** The facts that a case is first tried with. The others would mostly split it for nothing. */
  private final Set<Term> foremost = new HashSet<>();

  private final Set<List<?>> compared = new HashSet<>();
  private final Map<Term, Polynomial> polynomials = new HashMap<>();
  private final Map<Term, List<Use>> uses = new HashMap<>();

  /** For each divisor, a variable that stands for its reciprocal. */
  private final Map<Term, Term> reciprocals = new HashMap<>();

  private final Map<Term, Term> divisors = new HashMap<>();
  private int unknowns;

  ArithmeticStep(CoqWriter source) {
    this.source = source;
  }

  void assume(Term condition, Supplier<String> proof) {
    add(condition, true, proof);
    visit(condition, true);
  }

  /** Returns a proof of False. */
  String refutation(Instant deadline) {
    try (var queries = new SolverQueries(deadline)) {
      var cases =
          new CaseSplitter(
              queries, it -> polynomial(it.operand(1)).plus(polynomial(it.operand(0)).negated()));
      return printed(cases.refute(List.copyOf(facts.keySet()), foremost));
    }
  }

  private void add(Term condition, boolean isForemost, Supplier<String> proof) {
    facts.putIfAbsent(condition, proof);
    if (isForemost) {
      foremost.add(condition);
    }
  }

  private void visit(Term condition, boolean isForemost) {
    if (!compared.add(List.of(condition, isForemost))) {
      return;
    }
    if (!CaseSplitter.isAtom(condition)) {
      condition.operands.forEach(it -> visit(it, isForemost));
      return;
    }
    Term u = condition.operand(0);
    Term v = condition.operand(1);
    condition.operands.forEach(this::polynomial);
    if (u.isWhole() && v.isWhole()) {
      apart(u, v, isForemost && condition.operator != LESS);
      apart(v, u, isForemost && condition.operator != AT_MOST);
    }
    if (condition.operator == EQUAL) {
      add(
          OR.of(condition, OR.of(LESS.of(u, v), LESS.of(v, u))),
          isForemost,
          () -> source.call("law_order", u, v));
    }
  }

  private void apart(Term u, Term v, boolean isForemost) {
    add(
        OR.of(AT_MOST.of(u, v), AT_MOST.of(Operator.PLUS.of(v, Term.ONE), u)),
        isForemost,
        () -> source.call("apart", source.whole(u), source.whole(v)));
  }

  private Polynomial polynomial(Term it) {
    if (!polynomials.containsKey(it)) {
      polynomials.put(
          it,
          switch (it.operator) {
            case CONSTANT -> Polynomial.of((BigFraction) it.label);
            case PLUS -> polynomial(it.operand(0)).plus(polynomial(it.operand(1)));
            case MINUS -> polynomial(it.operand(0)).plus(polynomial(it.operand(1)).negated());
            case TIMES -> polynomial(it.operand(0)).times(polynomial(it.operand(1)));
            case DIVIDE -> polynomial(it.operand(0)).times(reciprocal(it.operand(1)));
            case CHOICE -> choice(it, it.operand(0), it.operand(1), it.operand(2));
            default -> unknown(it);
          });
    }
    return polynomials.get(it);
  }

  /** An unknown comes after those in its definition, so that it is the one to be solved for. */
  private Polynomial next(Term it) {
    return polynomials.computeIfAbsent(it, term -> Polynomial.of(List.of(++unknowns)));
  }

  private Polynomial choice(Term it, Term c, Term u, Term v) {
    visit(c, true);
    polynomial(u);
    polynomial(v);
    add(
        OR.of(AND.of(c, EQUAL.of(it, u)), AND.of(NOT.of(c), EQUAL.of(it, v))),
        true,
        () -> source.call("law_choice", c, u, v));
    return next(it);
  }

  private static boolean isCount(Term u) {
    return u.isWhole() && u.label instanceof BigFraction value && value.signum() > 0;
  }

  private Polynomial reciprocal(Term u) {
    if (isCount(u)) {
      return Polynomial.of(((BigFraction) u.label).reciprocal());
    }
    polynomial(u);
    Term it =
        reciprocals.computeIfAbsent(
            u, key -> Term.variable("#/" + reciprocals.size(), Term.Sort.REAL));
    divisors.put(it, u);
    add(
        OR.of(
            EQUAL.of(Operator.TIMES.of(u, it), Term.ONE),
            AND.of(EQUAL.of(u, Term.ZERO), EQUAL.of(it, Term.ZERO))),
        true,
        () -> source.call("law_inverse", u));
    return next(it);
  }

  private Polynomial unknown(Term it) {
    Polynomial value = next(it);
    Definitions.always(it).ifPresent(law -> assume(law, () -> law(it)));
    Use use = Use.of(it);
    use.joining(uses).forEach(other -> congruence(use, other));
    return value;
  }

  private String law(Term it) {
    String law = source.call(CoqWriter.law("law", it), it.operands.toArray());
    return it.operator == Operator.ARGMIN
        ? source.call(law, source.whole(it.operand(0)), source.whole(it.operand(1)))
        : law;
  }

  private void congruence(Use one, Use other) {
    List<Term> holes = new ArrayList<>();
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < one.arguments().size(); i++) {
      holes.add(Use.hole(i));
      pairs.add(EQUAL.of(one.arguments().get(i), other.arguments().get(i)));
    }
    Term same = one.agrees(other);
    visit(same, false);
    add(
        Term.implies(same, EQUAL.of(one.term(), other.term())),
        false,
        () -> {
          var known = new Hypotheses(source).with(same, "same");
          String proof =
              "(eq_refl (fun"
                  + source.binders(holes, false)
                  + " => "
                  + source.print(one.shape()).text()
                  + "))";
          for (Term it : pairs) {
            boolean isPlain = it.operand(0).equals(it.operand(1));
            proof =
                source.call(
                    "apply_equal",
                    proof,
                    isPlain ? source.call("eq_refl", it.operand(0)) : known.prove(it));
          }
          return source.call("if_then", source.assuming("same", same, proof));
        });
  }

  /** Applies the theorem {@code arithmetic}. */
  private String printed(CaseSplitter.Refutation found) {
    Map<Term, Integer> atoms = new LinkedHashMap<>();
    String forms =
        found.facts().stream().map(it -> form(it, atoms)).collect(joining("; ", "[", "]"));
    String clauses =
        found.clauses().stream()
            .map(it -> it.print(atom -> number(atom, atoms)))
            .collect(joining(";\n  ", "[", "]"));
    String[] values = new String[unknowns];
    Arrays.fill(values, "0");
    String comparisons =
        atoms.keySet().stream()
            .map(
                it ->
                    (it.operator == AT_MOST ? "AtMost " : it.operator == LESS ? "Less " : "Equal ")
                        + expr(it.operand(0), values)
                        + " "
                        + expr(it.operand(1), values))
            .collect(joining("; ", "[", "]"));
    return source.call(
        "arithmetic",
        "[" + String.join("; ", values) + "]\n ",
        comparisons + "\n ",
        forms + "\n ",
        clauses + "\n ",
        "ltac:(vm_cast_no_check (eq_refl true))",
        found.facts().stream().map(it -> facts.get(it).get()).collect(joining("\n  ")));
  }

  private static int number(Term atom, Map<Term, Integer> atoms) {
    return atoms.computeIfAbsent(atom, it -> atoms.size() + 1);
  }

  private static String form(Term it, Map<Term, Integer> atoms) {
    String name = it.operator == AND ? "(And " : it.operator == OR ? "(Or " : "(Not ";
    return CaseSplitter.isAtom(it)
        ? "(Atom " + number(it, atoms) + ")"
        : it.operands.stream().map(part -> form(part, atoms)).collect(joining(" ", name, ")"));
  }

  /** Prints a number as an {@code expr}, and fills in the values of its unknowns. */
  private String expr(Term it, String[] values) {
    return switch (it.operator) {
      case CONSTANT -> Polynomial.number((BigFraction) it.label);
      case PLUS, MINUS, TIMES -> {
        String name =
            it.operator == Operator.PLUS
                ? "Plus"
                : it.operator == Operator.MINUS ? "Minus" : "Times";
        yield source.call(name, expr(it.operand(0), values), expr(it.operand(1), values));
      }
      case DIVIDE -> {
        Term v = it.operand(1);
        yield source.call(
            "Times",
            expr(it.operand(0), values),
            isCount(v) ? source.call("Inverse", v) : expr(reciprocals.get(v), values));
      }
      default -> {
        int x = polynomials.get(it).unknowns().get(0);
        values[x - 1] =
            divisors.containsKey(it) ? source.call("/", divisors.get(it)) : source.print(it).at(9);
        yield "(Unknown " + x + ")";
      }
    };
  }
}
