package org.skirental.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A number or a condition, with all definitions expanded. It has two meanings, which a proof holds
 * against each other: the solver's in {@link Encoding}, and the library's in {@link Point}.
 */
sealed interface Term {
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    FLOOR,
    /** f_K(t), of a threshold and a stay. */
    COST,
    /** f_∞(t), of a stay. */
    RENT,
    /** A condition, the number if it holds, and the number if not. */
    CHOICE,
    AT_MOST,
    LESS,
    EQUAL,
    AND,
    OR,
    NOT;

    Term of(Term... operands) {
      return new Operation(this, List.of(operands));
    }
  }

  record Constant(BigFraction value) implements Term {
    @Override
    public boolean isWhole() {
      return value.getDenominator().equals(BigInteger.ONE);
    }
  }

  record Variable(String name, boolean isWhole) implements Term {
    static final Variable B = new Variable("b", false);
    static final Variable S = new Variable("s", true);
  }

  record Operation(Operator operator, List<Term> operands) implements Term {
    Term operand(int index) {
      return operands.get(index);
    }

    @Override
    public boolean isWhole() {
      return switch (operator) {
        case PLUS, MINUS, TIMES, RENT -> operands.stream().allMatch(Term::isWhole);
        case FLOOR -> true;
        case CHOICE -> operand(1).isWhole() && operand(2).isWhole();
        default -> false;
      };
    }

    @Override
    public boolean isCondition() {
      return switch (operator) {
        case AT_MOST, LESS, EQUAL, AND, OR, NOT -> true;
        default -> false;
      };
    }
  }

  static Term of(long value) {
    return new Constant(BigFraction.of(value));
  }

  /** Tells whether this is a whole number by its form alone, whatever the variables are. */
  boolean isWhole();

  default boolean isCondition() {
    return false;
  }

  default boolean divides() {
    return this instanceof Operation it
        && (it.operator() == Operator.DIVIDE || it.operands().stream().anyMatch(Term::divides));
  }

  /** Returns the variables other than b and s, with repeats. */
  default Stream<Variable> variables() {
    if (this instanceof Operation operation) {
      return operation.operands().stream().flatMap(Term::variables);
    }
    return this instanceof Variable variable
            && !variable.equals(Variable.B)
            && !variable.equals(Variable.S)
        ? Stream.of(variable)
        : Stream.empty();
  }
}
