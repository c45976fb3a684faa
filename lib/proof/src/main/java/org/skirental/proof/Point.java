package org.skirental.proof;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * A buy cost and a value for each variable. Formulas are worked out here by the library: s is
 * {@link Rental#delay}, and f is {@link Rental#exactCost}.
 */
public final class Point {
  private final Rental rental;
  private final Map<String, BigFraction> values;

  Point(Rental rental, Map<String, BigFraction> values) {
    this.rental = rental;
    this.values = new LinkedHashMap<>(values);
  }

  /** Returns the problem with this point's b. */
  public Rental rental() {
    return rental;
  }

  /** Returns the value of b, s or a declared variable. */
  public BigFraction real(String name) {
    return switch (name) {
      case "b" -> rental.exactBuyCost();
      case "s" -> BigFraction.of(rental.delay());
      default -> {
        if (!values.containsKey(name)) {
          throw new IllegalArgumentException(name + " is not one of " + values.keySet());
        }
        yield values.get(name);
      }
    };
  }

  /** Returns the value of a variable that is whole. */
  public long whole(String name) {
    return asWhole(name, real(name));
  }

  @Override
  public String toString() {
    var text = new StringBuilder(rental.toString());
    values.forEach((name, value) -> text.append(", " + name + " = " + written(value)));
    return text.toString();
  }

  BigFraction value(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    if (term instanceof Term.Variable variable) {
      return real(variable.name());
    }
    var it = (Term.Operation) term;
    return switch (it.operator()) {
      case PLUS -> value(it.operand(0)).add(value(it.operand(1)));
      case MINUS -> value(it.operand(0)).subtract(value(it.operand(1)));
      case TIMES -> value(it.operand(0)).multiply(value(it.operand(1)));
      case DIVIDE -> Exact.of(value(it.operand(0)).divide(value(it.operand(1))));
      case FLOOR -> BigFraction.of(Exact.floor(value(it.operand(0))));
      case COST ->
          cost(Policy.rentFor(asWhole("a threshold", value(it.operand(0)))), it.operand(1));
      case RENT -> cost(Policy.neverBuy(), it.operand(0));
      case CHOICE -> value(it.operand(holds(it.operand(0)) ? 1 : 2));
      default -> throw new AssertionError(it.operator() + " is not a number");
    };
  }

  boolean holds(Term condition) {
    return holds(condition, comparison -> {});
  }

  /** Also reports each comparison that the answer needed. The last one settled it. */
  boolean holds(Term condition, Consumer<Term.Operation> made) {
    var it = (Term.Operation) condition;
    return switch (it.operator()) {
      case AND -> holds(it.operand(0), made) && holds(it.operand(1), made);
      case OR -> holds(it.operand(0), made) || holds(it.operand(1), made);
      case NOT -> !holds(it.operand(0), made);
      case AT_MOST -> order(it, made) <= 0;
      case LESS -> order(it, made) < 0;
      case EQUAL -> order(it, made) == 0;
      default -> throw new AssertionError(it.operator() + " is not a condition");
    };
  }

  static String written(BigFraction value) {
    return Exact.format(value, 7);
  }

  private int order(Term.Operation comparison, Consumer<Term.Operation> made) {
    made.accept(comparison);
    return value(comparison.operand(0)).compareTo(value(comparison.operand(1)));
  }

  private BigFraction cost(Policy policy, Term stay) {
    return rental.exactCost(policy, Distributions.point(asWhole("a stay", value(stay))));
  }

  private static long asWhole(String name, BigFraction value) {
    if (!value.getDenominator().abs().equals(BigInteger.ONE)) {
      throw new IllegalArgumentException(name + " must be whole, but is " + written(value));
    }
    return Exact.floor(value);
  }
}
