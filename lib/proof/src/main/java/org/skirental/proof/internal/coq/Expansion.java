package org.skirental.proof.internal.coq;

import static org.skirental.proof.internal.logic.Operator.MEAN;
import static org.skirental.proof.internal.logic.Operator.OVER_PLAN;
import static org.skirental.proof.internal.logic.Operator.PLUS;
import static org.skirental.proof.internal.logic.Operator.POINT;
import static org.skirental.proof.internal.logic.Operator.TIMES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.skirental.proof.internal.coq.Notation.Text;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/** Splits means as {@link Draws#expanded} does, and proves to Coq that each term stays the same. */
final class Expansion {
  /** What a term equals, and why. There is no proof where Coq has only names to unfold. */
  record Equal(Term term, Optional<String> proof) {
    Equal(Term term, String proof) {
      this(term, Optional.of(proof));
    }
  }

  private final CoqWriter source;
  private final Map<Term, Equal> known = new HashMap<>();

  Expansion(CoqWriter source) {
    this.source = source;
  }

  Equal of(Term term) {
    if (term.operator == Operator.NAMED) {
      return of(term.operand(0));
    }
    if (!known.containsKey(term)) {
      Equal result = inside(term);
      Optional<Equal> step = rewritten(result.term);
      if (step.isPresent()) {
        result = then(then(result, step.get()), of(step.get().term));
      }
      known.put(term, stated(term, result));
    }
    return known.get(term);
  }

  /** Turns a proof of a condition into one of its expansion. */
  String forward(Term condition, String proof) {
    return of(condition).proof.map(it -> source.call("cast", it, proof)).orElse(proof);
  }

  /** The reverse. */
  String backward(Term condition, String proof) {
    return of(condition)
        .proof
        .map(it -> source.call("cast (eq_sym", it + ")", proof))
        .orElse(proof);
  }

  private Equal stated(Term term, Equal equal) {
    if (equal.proof.isEmpty()) {
      return equal;
    }
    List<Term> free = CoqWriter.numbers(term.variables);
    String claim = source.call("eq", term, equal.term);
    String lemma = source.lemma(source.binders(free, false), claim, equal.proof.get());
    return new Equal(equal.term, source.call(lemma, free.toArray()));
  }

  private Equal then(Equal first, Equal second) {
    return first.proof.isPresent() && second.proof.isPresent()
        ? new Equal(second.term, source.call("eq_trans", first.proof.get(), second.proof.get()))
        : new Equal(second.term, first.proof.or(second::proof));
  }

  private Equal inside(Term term) {
    if (term.operator == Operator.LAMBDA) {
      Term t = Notation.unused(term);
      Equal body = of(term.at(t));
      Term result = Term.lambda(t, body.term);
      String each = "(fun" + source.binders(List.of(t), false) + " =>";
      return new Equal(
          result, body.proof.map(it -> source.call("pointwise", term, result, each, it + ")")));
    }
    Term result = term.map(it -> of(it).term);
    if (term.operands.stream().allMatch(it -> of(it).proof.isEmpty())) {
      return new Equal(result, Optional.empty());
    }
    var shape = new StringBuilder("(eq_refl (fun");
    List<Text> holes = new ArrayList<>();
    List<String> proofs = new ArrayList<>();
    for (Term operand : term.operands) {
      holes.add(Text.atom("h" + holes.size()));
      shape.append(" (h%d : %s)".formatted(proofs.size(), Notation.type(operand)));
      proofs.add(of(operand).proof.orElseGet(() -> source.call("eq_refl", operand)));
    }
    shape.append(" => ").append(Notation.applied(term.operator, holes).text()).append("))");
    return new Equal(
        result,
        proofs.stream().reduce(shape.toString(), (g, u) -> source.call("apply_equal", g, u)));
  }

  /** Takes one step at the root of a term whose operands are expanded. */
  private Optional<Equal> rewritten(Term term) {
    return switch (term.operator) {
      case MEAN -> mean(term.operand(0), term.operand(1), Notation.unused(term));
      case OVER_PLAN -> overPlan(term, term.operand(0), term.operand(1), term.operand(2));
      default -> Optional.empty();
    };
  }

  private Optional<Equal> mean(Term d, Term g, Term t) {
    Term body = g.at(t);
    if (d.operator == POINT) {
      return by(g.at(d.operand(0)), "mean_point", d.operand(0), g);
    }
    if (d.operator == Operator.MOVED) {
      Term moved = MEAN.of(d.operand(0), Term.lambda(t, g.at(d.operand(1).at(t))));
      return by(moved, "mean_moved", d.operand(0), d.operand(1), g);
    }
    if (!body.mentions(t)) {
      return by(body, "mean_fixed", d, body, source.total(d));
    }
    Optional<Equal> split =
        linearly(
            body,
            it -> !it.mentions(t),
            d,
            it -> Term.lambda(t, it),
            it -> MEAN.of(d, Term.lambda(t, it)));
    if (split.isEmpty() && d.operator == Operator.MIX) {
      List<Term> parts = Draws.parts(d);
      Term sum =
          IntStream.range(0, parts.size())
              .mapToObj(i -> TIMES.of(Draws.shares(d).get(i), MEAN.of(parts.get(i), g)))
              .reduce(PLUS::of)
              .orElseThrow();
      return Optional.of(
          new Equal(
              sum,
              source.blend(
                  d, "mean_both", (w, i) -> source.call("mean_part", w, parts.get(i), g))));
    }
    if (split.isEmpty() && body.operator == MEAN && Draws.comesFirst(body.operand(0), d)) {
      Term u = Notation.unused(d, body, t);
      Term swapped = Term.lambda(u, MEAN.of(d, Term.lambda(t, body.operand(1).at(u))));
      return by(
          MEAN.of(body.operand(0), swapped),
          "mean_swap",
          d,
          body.operand(0),
          Term.lambda(t, body.operand(1)));
    }
    return split;
  }

  private Optional<Equal> overPlan(Term term, Term from, Term to, Term g) {
    Term x = Notation.unused(term);
    Term y = Notation.unused(term, x);
    Term body = g.at(x).at(y);
    if (!body.mentions(y)) {
      Term first = Term.lambda(x, body);
      return by(MEAN.of(from, first), "plan_from", source.total(from), source.total(to), first);
    }
    if (!body.mentions(x)) {
      Term second = Term.lambda(y, body);
      return by(MEAN.of(to, second), "plan_to", source.total(from), source.total(to), second);
    }
    if (to.operator == POINT) {
      Term first = Term.lambda(x, g.at(x).at(to.operand(0)));
      return by(MEAN.of(from, first), "plan_point", source.total(from), to.operand(0), g);
    }
    UnaryOperator<Term> both = it -> Term.lambda(x, Term.lambda(y, it));
    return linearly(
        body,
        it -> !it.mentions(x) && !it.mentions(y),
        source.call("plan", from, to),
        it -> source.call("on_move", both.apply(it)),
        it -> OVER_PLAN.of(from, to, both.apply(it)));
  }

  /** Takes a mean over a list through a sum, or past a fixed factor. */
  private Optional<Equal> linearly(
      Term body,
      Predicate<Term> isFixed,
      Object list,
      Function<Term, ?> function,
      UnaryOperator<Term> mean) {
    Operator operator = body.operator;
    if (!List.of(PLUS, Operator.MINUS, TIMES, Operator.DIVIDE).contains(operator)) {
      return Optional.empty();
    }
    Term u = body.operand(0);
    Term v = body.operand(1);
    if (operator == PLUS || operator == Operator.MINUS) {
      return by(
          body.map(mean), CoqWriter.law("mean", body), list, function.apply(u), function.apply(v));
    }
    if (isFixed.test(v)) {
      Object factor = operator == TIMES ? v : source.call("/", v);
      return by(operator.of(mean.apply(u), v), "mean_right", list, function.apply(u), factor);
    }
    return operator == TIMES && isFixed.test(u)
        ? by(TIMES.of(u, mean.apply(v)), "mean_left", list, u, function.apply(v))
        : Optional.empty();
  }

  private Optional<Equal> by(Term result, String lemma, Object... arguments) {
    return Optional.of(new Equal(result, source.call(lemma, arguments)));
  }
}
