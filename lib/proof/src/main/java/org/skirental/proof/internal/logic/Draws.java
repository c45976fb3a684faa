package org.skirental.proof.internal.logic;

import static org.skirental.proof.internal.logic.Operator.AND;
import static org.skirental.proof.internal.logic.Operator.AT_MOST;
import static org.skirental.proof.internal.logic.Operator.DIVIDE;
import static org.skirental.proof.internal.logic.Operator.MEAN;
import static org.skirental.proof.internal.logic.Operator.MINUS;
import static org.skirental.proof.internal.logic.Operator.MIX;
import static org.skirental.proof.internal.logic.Operator.MOVED;
import static org.skirental.proof.internal.logic.Operator.NEVER;
import static org.skirental.proof.internal.logic.Operator.OVER_PLAN;
import static org.skirental.proof.internal.logic.Operator.PLUS;
import static org.skirental.proof.internal.logic.Operator.POINT;
import static org.skirental.proof.internal.logic.Operator.TIMES;
import static org.skirental.proof.internal.logic.Operator.VARIABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What is assumed of distributions, and of means over them. Every support is finite and whole. */
public final class Draws {
  private Draws() {}

  /** Returns an equal term with no abbreviation, in which each mean is split as far as it goes. */
  public static Term expanded(Term term) {
    if (term.expanded == null) {
      term.expanded = expand(term);
    }
    return term.expanded;
  }

  /** Returns a condition that every draw t from a proper distribution meets. */
  public static Term range(Term distribution, Term t) {
    Term d = expanded(distribution);
    return switch (d.operator) {
      case VARIABLE ->
          d.equals(Vocabulary.POLICY) ? AT_MOST.of(Term.ZERO, t) : between(Term.ONE, t, NEVER.of());
      case POINT -> Operator.EQUAL.of(t, d.operand(0));
      case UNIFORM -> between(d.operand(0), t, d.operand(1));
      case HAZARD -> between(Term.ONE, t, d.operand(0));
      case MIX ->
          parts(d).stream().map(part -> range(part, t)).reduce(Operator.OR::of).orElseThrow();
      default -> Term.TRUE;
    };
  }

  /** Returns the condition that it is a distribution at all: not empty, and no share negative. */
  public static Term proper(Term distribution) {
    Term d = expanded(distribution);
    List<Term> conditions = new ArrayList<>();
    switch (d.operator) {
      case UNIFORM -> conditions.add(AT_MOST.of(d.operand(0), d.operand(1)));
      case HAZARD -> conditions.add(AT_MOST.of(Term.ONE, d.operand(0)));
      case MOVED -> conditions.add(proper(d.operand(0)));
      case MIX -> {
        shares(d).forEach(share -> conditions.add(AT_MOST.of(Term.ZERO, share)));
        parts(d).forEach(part -> conditions.add(proper(part)));
      }
      default -> {}
    }
    return Term.all(conditions);
  }

  /**
   * Returns the work of one plan: leave what is equal, follow a map, pair the parts of mixtures
   * that have the same shares, and otherwise draw the two ends independently.
   */
  static Term work(Term from, Term to) {
    if (from.equals(to)) {
      return Term.ZERO;
    }
    if (from.operator == MIX && to.operator == MIX && shares(from).equals(shares(to))) {
      return blend(from, i -> work(parts(from).get(i), parts(to).get(i)));
    }
    Term x = Term.fresh();
    Term end =
        to.operator == MOVED && to.operand(0).equals(from) ? POINT.of(to.operand(1).at(x)) : to;
    Term y = Term.fresh();
    Term length = Vocabulary.ALL.apply("abs", List.of(MINUS.of(x, y)));
    return MEAN.of(from, Term.lambda(x, MEAN.of(end, Term.lambda(y, length))));
  }

  private static Term expand(Term term) {
    Term x = Term.fresh();
    Term y = Term.fresh();
    return switch (term.operator) {
      case NAMED -> expanded(term.operand(0));
      case LAMBDA -> Term.lambda(x, expanded(term.at(x)));
      case MEAN -> mean(expanded(term.operand(0)), x, expanded(term.operand(1).at(x)));
      case OVER_PLAN -> {
        Term body = expanded(term.operand(2).at(x).at(y));
        yield overPlan(expanded(term.operand(0)), expanded(term.operand(1)), x, y, body);
      }
      default -> term.map(Draws::expanded);
    };
  }

  private static Term mean(Term d, Term t, Term body) {
    Term u = Term.fresh();
    return switch (d.operator) {
      case POINT -> expanded(body.with(Map.of(t, d.operand(0))));
      case MOVED -> mean(d.operand(0), u, expanded(body.with(Map.of(t, d.operand(1).at(u)))));
      case MIX -> linearly(body, List.of(t), part -> blend(d, i -> mean(parts(d).get(i), t, part)));
      default ->
          linearly(
              body,
              List.of(t),
              // Independent draws commute. One order is chosen, so that equal means look alike.
              part ->
                  part.operator == MEAN && comesFirst(part.operand(0), d)
                      ? mean(part.operand(0), u, mean(d, t, part.operand(1).at(u)))
                      : MEAN.of(d, Term.lambda(t, part)));
    };
  }

  /** The plan's marginals are its two distributions. */
  private static Term overPlan(Term from, Term to, Term x, Term y, Term body) {
    return linearly(
        body,
        List.of(x, y),
        part -> {
          if (!part.mentions(y) || to.operator == POINT) {
            return mean(from, x, mean(to, y, part));
          }
          return part.mentions(x)
              ? OVER_PLAN.of(from, to, Term.lambda(x, Term.lambda(y, part)))
              : mean(to, y, part);
        });
  }

  /** Takes a mean through sums, and past the factors that do not depend on what is drawn. */
  public static Term linearly(Term body, List<Term> drawn, UnaryOperator<Term> mean) {
    if (drawn.stream().noneMatch(body::mentions)) {
      return body;
    }
    IntFunction<Boolean> isFixed = i -> drawn.stream().noneMatch(body.operand(i)::mentions);
    boolean splits =
        body.operator == PLUS
            || body.operator == MINUS
            || (body.operator == TIMES && (isFixed.apply(0) || isFixed.apply(1)))
            || (body.operator == DIVIDE && isFixed.apply(1));
    return splits ? body.map(operand -> linearly(operand, drawn, mean)) : mean.apply(body);
  }

  public static boolean comesFirst(Term inner, Term outer) {
    return inner.operator == VARIABLE
        && (outer.operator != VARIABLE || inner.toString().compareTo(outer.toString()) < 0);
  }

  private static Term blend(Term mix, IntFunction<Term> value) {
    List<Term> shares = shares(mix);
    return IntStream.range(0, shares.size())
        .mapToObj(i -> TIMES.of(shares.get(i), value.apply(i)))
        .reduce(PLUS::of)
        .orElseThrow();
  }

  public static List<Term> shares(Term mix) {
    List<Term> shares = new ArrayList<>();
    for (int i = 0; i < mix.operands.size() - 1; i += 2) {
      shares.add(mix.operand(i));
    }
    shares.add(shares.stream().reduce(Term.ONE, MINUS::of));
    return shares;
  }

  public static List<Term> parts(Term mix) {
    int size = mix.operands.size();
    return IntStream.range(0, size)
        .filter(i -> i % 2 == 1 || i == size - 1)
        .mapToObj(mix::operand)
        .toList();
  }

  private static Term between(Term low, Term t, Term high) {
    return AND.of(AT_MOST.of(low, t), AT_MOST.of(t, high));
  }
}
