package org.skirental.proof.internal.coq;

import java.util.HashMap;
import java.util.Map;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/** The expanded conditions that have a proof at some point of a Coq term. */
final class Hypotheses {
  private final CoqWriter source;
  private final Map<Term, String> proofs = new HashMap<>();

  Hypotheses(CoqWriter source) {
    this.source = source;
  }

  Hypotheses with(Term condition, String proof) {
    proofs.putIfAbsent(condition, proof);
    if (condition.operator == Operator.AND) {
      with(condition.operand(0), source.call("proj1", proof));
      with(condition.operand(1), source.call("proj2", proof));
    }
    return this;
  }

  String prove(Term condition) {
    if (proofs.containsKey(condition)) {
      return proofs.get(condition);
    }
    if (condition.equals(Term.TRUE)) {
      return "(Rle_refl 0)";
    }
    if (condition.operator != Operator.AND) {
      throw new NotProved("a rule has dropped a hypothesis");
    }
    return source.call("conj", prove(condition.operand(0)), prove(condition.operand(1)));
  }

  /** Proves that no mass of a proper distribution is negative, and each draw is in its range. */
  String draws(Term d) {
    return switch (d.operator) {
      case VARIABLE -> {
        String name = CoqWriter.WORLD.get(d);
        yield name.equals("thresholds")
            ? "(draws_policy thresholds_is)"
            : source.call("draws_stays", name + "_is", name + "_ends");
      }
      case POINT -> source.call("draws_point", source.whole(d.operand(0)));
      case UNIFORM ->
          source.call(
              "draws_uniform",
              source.whole(d.operand(0)),
              source.whole(d.operand(1)),
              prove(Draws.proper(d)));
      case HAZARD ->
          source.call(
              "draws_hazard", d.operand(1), source.whole(d.operand(0)), prove(Draws.proper(d)));
      case MOVED -> {
        Term t = Notation.unused(d);
        String whole = source.function(t, source.whole(d.operand(1).at(t)));
        yield source.call("draws_moved", d.operand(1), draws(d.operand(0)), whole);
      }
      default ->
          source.blend(
              d,
              "draws_both",
              (w, i) -> source.call("draws_share", positive(w), draws(Draws.parts(d).get(i))));
    };
  }

  /** Exhibits the plan whose work the definition of {@code emd} gives. */
  String plan(Term from, Term to) {
    if (from.equals(to)) {
      return source.call("reaches_same", draws(from));
    }
    if (from.operator == Operator.MIX
        && to.operator == Operator.MIX
        && Draws.shares(from).equals(Draws.shares(to))) {
      return source.blend(
          from,
          "reaches_both",
          (w, i) ->
              source.call(
                  "reaches_share",
                  positive(w),
                  plan(Draws.parts(from).get(i), Draws.parts(to).get(i))));
    }
    return to.operator == Operator.MOVED && to.operand(0).equals(from)
        ? source.call("reaches_moved", to.operand(1), draws(from))
        : source.call("reaches_any", distribution(from), distribution(to));
  }

  /** Gives the two proofs that a lemma asks of a distribution. */
  String distribution(Term d) {
    return source.total(d) + " " + draws(d);
  }

  private String positive(Term share) {
    return prove(Operator.AT_MOST.of(Term.ZERO, share));
  }
}
