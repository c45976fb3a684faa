package org.skirental.proof.internal.logic;

import java.util.List;

/**
 * What terms are made of. Each letter of a signature is an operand: n a number, w a number that is
 * whole by its form, c a condition, d a distribution, and g a function of whole numbers.
 */
public enum Operator {
  CONSTANT(""),
  VARIABLE(""),
  /** A function's argument, labelled with the number of functions between it and its own. */
  BOUND(""),
  /** A function, of its body. */
  LAMBDA("*"),
  /** An abbreviation: what it means, and then its arguments, which only the library looks at. */
  NAMED("*"),

  PLUS("nn"),
  MINUS("nn"),
  TIMES("nn"),
  /** Nothing is known of a division by 0. */
  DIVIDE("nn"),
  CHOICE("cnn"),
  AT_MOST("nn"),
  LESS("nn"),
  EQUAL("nn"),
  AND("cc"),
  OR("cc"),
  NOT("c"),

  // Definitions says what is known of these.
  NEVER(""),
  FLOOR("n"),
  ROOT("n"),
  WHOLE_ROOT("n"),
  POWER("nw"),
  LOGARITHM("n"),
  /** Of a buy cost and a distribution. */
  OPTIMUM("nd"),
  FIRST_DAY("dn"),
  ARGMIN("wwg"),

  // Draws says what is known of these.
  MEAN("dg"),
  /** The mean over the moves of an optimal transport plan, of a function of both ends. */
  OVER_PLAN("ddg"),
  POINT("w"),
  UNIFORM("ww"),
  /** Shares and parts in turn, and then the part that has the rest. */
  MIX("*"),
  MOVED("dg"),
  HAZARD("wg");

  private final String signature;

  Operator(String signature) {
    this.signature = signature;
  }

  /** Applies this operator. A whole number that stands for a distribution is certain of itself. */
  public Term of(Term... operands) {
    String kinds = this == MIX ? "nd".repeat(operands.length / 2) + "d" : signature;
    if (kinds.length() != operands.length) {
      throw new IllegalArgumentException("it should have " + kinds.length() + " arguments");
    }
    Term[] checked = operands.clone();
    for (int i = 0; i < checked.length; i++) {
      boolean isDay = kinds.charAt(i) == 'd' && checked[i].isNumber();
      checked[i] = isDay ? POINT.of(checked[i]) : checked[i].expect(kinds.charAt(i));
      if (kinds.charAt(i) == 'g') {
        Term body = checked[i].operand(0);
        (this == OVER_PLAN ? body.expect('g').operand(0) : body).expect(this == MOVED ? 'w' : 'n');
      }
    }
    return Term.of(this, "", List.of(checked));
  }
}
