package org.skirental.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealSort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * A step as Z3 sees it.
 *
 * <p>Every unknown is real, since polynomial inequalities are decidable over the reals and not over
 * the integers. Of wholeness only this is kept: two whole numbers that are compared are equal or at
 * least 1 apart. That is weaker than being whole, so a proof stays valid.
 */
final class Encoding {
  private final Context z3;

  /** The variables, and one more unknown for each floor. */
  final Map<Term, Expr<RealSort>> unknowns = new LinkedHashMap<>();

  /** The hypotheses, with the meaning of s and of each floor, the gaps, and positive divisors. */
  final BoolExpr given;

  final BoolExpr conclusion;

  /** Can be met if a divisor may fail to be positive. The rest means nothing in that case. */
  final BoolExpr badDivisor;

  private final Set<BoolExpr> facts = new LinkedHashSet<>();
  private final Set<BoolExpr> positiveDivisors = new LinkedHashSet<>();
  private final IdentityHashMap<Term, Ratio> numbers = new IdentityHashMap<>();

  Encoding(Context z3, Step step) {
    this.z3 = z3;
    Expr<RealSort> b = number(Term.Variable.B).numerator();
    Expr<RealSort> s = number(Term.Variable.S).numerator();
    step.variables().forEach(this::number);
    Expr<RealSort> one = z3.mkReal(1);
    Expr<RealSort> next = z3.mkAdd(s, one);
    facts.add(z3.mkAnd(z3.mkLt(one, b), z3.mkLe(one, s)));
    facts.add(z3.mkAnd(z3.mkLe(z3.mkMul(s, s), b), z3.mkLt(b, z3.mkMul(next, next))));

    // What has no division in it comes first, since it alone may vouch for the divisors.
    step.hypotheses().stream().filter(term -> !term.divides()).forEach(this::assume);
    BoolExpr undivided = all(facts);
    step.hypotheses().forEach(this::assume);
    conclusion = condition(step.conclusion());
    given = z3.mkAnd(all(facts), all(positiveDivisors));
    badDivisor = z3.mkAnd(undivided, z3.mkNot(all(positiveDivisors)));
  }

  /** Returns what puts a point's values in for the unknowns, and works out the result. */
  UnaryOperator<Expr<?>> at(Point point) {
    Expr<?>[] from = unknowns.values().toArray(Expr<?>[]::new);
    List<Expr<?>> to = new ArrayList<>();
    unknowns.keySet().forEach(unknown -> to.add(constant(point.value(unknown))));
    return expression -> expression.substitute(from, to.toArray(Expr<?>[]::new)).simplify();
  }

  RatNum constant(BigFraction value) {
    BigFraction exact = Exact.of(value);
    return z3.mkReal(exact.getNumerator() + "/" + exact.getDenominator());
  }

  Ratio number(Term term) {
    Ratio known = numbers.get(term);
    if (known == null) {
      known = encode(term);
      numbers.put(term, known);
    }
    return known;
  }

  private void assume(Term hypothesis) {
    facts.add(condition(hypothesis));
  }

  private BoolExpr all(Collection<BoolExpr> conditions) {
    return z3.mkAnd(conditions.toArray(BoolExpr[]::new));
  }

  private Ratio encode(Term term) {
    if (term instanceof Term.Constant constant) {
      return Ratio.of(z3, constant(constant.value()));
    }
    if (term instanceof Term.Variable variable) {
      return unknown(term, variable.name());
    }
    var it = (Term.Operation) term;
    Term first = it.operand(0);
    return switch (it.operator()) {
      case PLUS -> number(first).plus(number(it.operand(1)));
      case MINUS -> number(first).minus(number(it.operand(1)));
      case TIMES -> number(first).times(number(it.operand(1)));
      case DIVIDE -> {
        Ratio divisor = number(it.operand(1));
        positiveDivisors.add(z3.mkGt(divisor.numerator(), z3.mkReal(0)));
        yield number(first).dividedBy(divisor);
      }
      case FLOOR -> floor(it);
      case COST ->
          number(it.operand(1))
              .orElse(
                  condition(Term.Operator.AT_MOST.of(it.operand(1), first)),
                  number(first).plus(number(Term.Variable.B)));
      case RENT -> number(first);
      case CHOICE -> number(it.operand(1)).orElse(condition(first), number(it.operand(2)));
      default -> throw new AssertionError(it.operator() + " is not a number");
    };
  }

  private Ratio unknown(Term term, String name) {
    return Ratio.of(z3, unknowns.computeIfAbsent(term, key -> z3.mkRealConst(name)));
  }

  private Ratio floor(Term.Operation term) {
    Ratio value = number(term.operand(0));
    Ratio floor = unknown(term, "floor " + unknowns.size());
    Ratio part = value.minus(floor);
    facts.add(z3.mkGe(part.numerator(), z3.mkReal(0)));
    facts.add(z3.mkLt(part.minus(number(Term.of(1))).numerator(), z3.mkReal(0)));
    return floor;
  }

  private BoolExpr condition(Term term) {
    var it = (Term.Operation) term;
    return switch (it.operator()) {
      case AND -> z3.mkAnd(condition(it.operand(0)), condition(it.operand(1)));
      case OR -> z3.mkOr(condition(it.operand(0)), condition(it.operand(1)));
      case NOT -> z3.mkNot(condition(it.operand(0)));
      default -> comparison(it);
    };
  }

  private BoolExpr comparison(Term.Operation term) {
    // The divisors are positive, so this has the sign of the difference. A whole number has none.
    Expr<RealSort> gap = number(term.operand(0)).minus(number(term.operand(1))).numerator();
    Expr<RealSort> zero = z3.mkReal(0);
    if (term.operands().stream().allMatch(Term::isWhole)) {
      facts.add(z3.mkOr(z3.mkLe(gap, zero), z3.mkGe(gap, z3.mkReal(1))));
      facts.add(z3.mkOr(z3.mkGe(gap, zero), z3.mkLe(gap, z3.mkReal(-1))));
    }
    return switch (term.operator()) {
      case AT_MOST -> z3.mkLe(gap, zero);
      case LESS -> z3.mkLt(gap, zero);
      case EQUAL -> z3.mkEq(gap, zero);
      default -> throw new AssertionError(term.operator() + " is not a condition");
    };
  }
}
