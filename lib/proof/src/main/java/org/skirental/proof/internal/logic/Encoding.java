package org.skirental.proof.internal.logic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RealSort;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A condition as Z3 sees it: real arithmetic, which is decidable. Each variable, mean, floor and so
 * on is an unknown real, and equal arguments give equal values. Of wholeness only this is kept: two
 * whole numbers that are compared are equal or at least 1 apart. So whatever meets the condition
 * also meets its encoding.
 */
public final class Encoding {
  public final Map<Term, Expr<RealSort>> unknowns = new LinkedHashMap<>();
  public final BoolExpr formula;

  private final Context z3;
  private final Set<BoolExpr> facts = new LinkedHashSet<>();
  private final Map<Term, Expr<RealSort>> numbers = new HashMap<>();
  private final Map<Term, List<Use>> uses = new HashMap<>();

  public Encoding(Context z3, Term condition) {
    this.z3 = z3;
    assume(condition);
    formula = z3.mkAnd(facts.toArray(BoolExpr[]::new));
  }

  public Expr<RealSort> constant(BigFraction value) {
    return z3.mkReal(value.getNumerator() + "/" + value.getDenominator());
  }

  private void assume(Term condition) {
    facts.add(condition(Draws.expanded(condition)));
  }

  private BoolExpr condition(Term it) {
    return switch (it.operator) {
      case AND -> z3.mkAnd(condition(it.operand(0)), condition(it.operand(1)));
      case OR -> z3.mkOr(condition(it.operand(0)), condition(it.operand(1)));
      case NOT -> z3.mkNot(condition(it.operand(0)));
      case AT_MOST -> z3.mkLe(gap(it), z3.mkReal(0));
      case LESS -> z3.mkLt(gap(it), z3.mkReal(0));
      case EQUAL -> z3.mkEq(gap(it), z3.mkReal(0));
      default -> throw new NotProved(it + " is not a condition");
    };
  }

  private Expr<RealSort> gap(Term comparison) {
    Expr<RealSort> gap = z3.mkSub(number(comparison.operand(0)), number(comparison.operand(1)));
    if (comparison.operands.stream().allMatch(Term::isWhole)) {
      facts.add(z3.mkOr(z3.mkLe(gap, z3.mkReal(0)), z3.mkGe(gap, z3.mkReal(1))));
      facts.add(z3.mkOr(z3.mkGe(gap, z3.mkReal(0)), z3.mkLe(gap, z3.mkReal(-1))));
    }
    return gap;
  }

  private Expr<RealSort> number(Term it) {
    if (!numbers.containsKey(it)) {
      numbers.put(
          it,
          switch (it.operator) {
            case CONSTANT -> constant((BigFraction) it.label);
            case PLUS -> z3.mkAdd(number(it.operand(0)), number(it.operand(1)));
            case MINUS -> z3.mkSub(number(it.operand(0)), number(it.operand(1)));
            case TIMES -> z3.mkMul(number(it.operand(0)), number(it.operand(1)));
            case DIVIDE -> z3.mkDiv(number(it.operand(0)), number(it.operand(1)));
            case CHOICE ->
                z3.mkITE(condition(it.operand(0)), number(it.operand(1)), number(it.operand(2)));
            default -> unknown(it);
          });
    }
    return numbers.get(it);
  }

  private Expr<RealSort> unknown(Term it) {
    Expr<RealSort> value = z3.mkRealConst("u" + unknowns.size());
    unknowns.put(it, value);
    numbers.put(it, value);
    Definitions.always(it).ifPresent(this::assume);

    Use use = Use.of(it);
    for (Use other : use.joining(uses)) {
      facts.add(z3.mkImplies(condition(use.agrees(other)), z3.mkEq(value, number(other.term()))));
    }
    return value;
  }
}
