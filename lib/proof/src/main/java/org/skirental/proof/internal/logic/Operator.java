package org.skirental.proof.internal.logic;

import static org.skirental.proof.internal.logic.Term.Sort.CONDITION;
import static org.skirental.proof.internal.logic.Term.Sort.DISTRIBUTION;
import static org.skirental.proof.internal.logic.Term.Sort.FUNCTION;
import static org.skirental.proof.internal.logic.Term.Sort.REAL;
import static org.skirental.proof.internal.logic.Term.Sort.WHOLE;

import java.util.ArrayList;
import java.util.List;
import org.skirental.proof.internal.logic.Term.Sort;

/** What terms are made of, each with the sorts of its operands. */
public enum Operator {
  CONSTANT,
  VARIABLE,
  /** A function's argument, labelled with the number of functions between it and its own. */
  BOUND,
  /** A function, of its body. */
  LAMBDA,
  /** An abbreviation: what it means, and then its arguments, which only the library looks at. */
  NAMED,

  PLUS(REAL, REAL),
  MINUS(REAL, REAL),
  TIMES(REAL, REAL),
  /** Nothing is known of a division by 0. */
  DIVIDE(REAL, REAL),
  CHOICE(CONDITION, REAL, REAL),
  AT_MOST(REAL, REAL),
  LESS(REAL, REAL),
  EQUAL(REAL, REAL),
  AND(CONDITION, CONDITION),
  OR(CONDITION, CONDITION),
  NOT(CONDITION),

  // Definitions says what is known of these.
  NEVER,
  FLOOR(REAL),
  ROOT(REAL),
  WHOLE_ROOT(REAL),
  POWER(REAL, WHOLE),
  LOGARITHM(REAL),
  /** Of a buy cost and a distribution. */
  OPTIMUM(REAL, DISTRIBUTION),
  FIRST_DAY(DISTRIBUTION, REAL),
  ARGMIN(WHOLE, WHOLE, FUNCTION),

  // Draws says what is known of these.
  MEAN(DISTRIBUTION, FUNCTION),
  /** The mean over the moves of an optimal transport plan, of a function of both ends. */
  OVER_PLAN(DISTRIBUTION, DISTRIBUTION, FUNCTION),
  POINT(WHOLE),
  UNIFORM(WHOLE, WHOLE),
  /** Shares and parts in turn, and then the part that has the rest. */
  MIX,
  MOVED(DISTRIBUTION, FUNCTION),
  HAZARD(WHOLE, FUNCTION);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Sort> signature;

  Operator(Sort... signature) {
    this.signature = List.of(signature);
  }

  /** Applies this operator. A whole number that stands for a distribution is certain of itself. */
  public Term of(Term... operands) {
    List<Sort> sorts = this == MIX ? mixture(operands.length / 2) : signature;
    if (sorts.size() != operands.length) {
      throw new IllegalArgumentException("it should have " + sorts.size() + " arguments");
    }
    Term[] checked = operands.clone();
    for (int i = 0; i < checked.length; i++) {
      boolean isDay = sorts.get(i) == DISTRIBUTION && checked[i].isNumber();
      checked[i] = isDay ? POINT.of(checked[i]) : checked[i].expect(sorts.get(i));
      if (sorts.get(i) == FUNCTION) {
        Term body = checked[i].operand(0);
        Term value = this == OVER_PLAN ? body.expect(FUNCTION).operand(0) : body;
        value.expect(this == MOVED ? WHOLE : REAL);
      }
    }
    return Term.of(this, "", List.of(checked));
  }

  private static List<Sort> mixture(int shares) {
    List<Sort> sorts = new ArrayList<>();
    for (int i = 0; i < shares; i++) {
      sorts.addAll(List.of(REAL, DISTRIBUTION));
    }
    sorts.add(DISTRIBUTION);
    return sorts;
  }
}
