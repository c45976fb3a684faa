package org.skirental.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RealSort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A number for Z3, as a numerator over positive divisors. Z3 would make an unknown of each
 * quotient, and its time is doubly exponential in the unknowns, so denominators are cleared here.
 */
record Ratio(Context z3, Expr<RealSort> numerator, List<Expr<RealSort>> divisors) {
  static Ratio of(Context z3, Expr<RealSort> value) {
    return new Ratio(z3, value, List.of());
  }

  Ratio plus(Ratio other) {
    List<Expr<RealSort>> common = commonWith(other);
    return new Ratio(z3, z3.mkAdd(over(common), other.over(common)), common);
  }

  Ratio minus(Ratio other) {
    List<Expr<RealSort>> common = commonWith(other);
    return new Ratio(z3, z3.mkSub(over(common), other.over(common)), common);
  }

  Ratio times(Ratio other) {
    return new Ratio(z3, z3.mkMul(numerator, other.numerator), joined(divisors, other.divisors));
  }

  /** The caller must show that the numerator of {@code other} is positive. */
  Ratio dividedBy(Ratio other) {
    return new Ratio(
        z3, product(numerator, other.divisors), joined(divisors, List.of(other.numerator)));
  }

  /** Returns this number if the condition holds, and the other if not. */
  Ratio orElse(BoolExpr condition, Ratio other) {
    List<Expr<RealSort>> common = commonWith(other);
    return new Ratio(z3, z3.mkITE(condition, over(common), other.over(common)), common);
  }

  Expr<RealSort> quotient() {
    return z3.mkDiv(numerator, product(z3.mkReal(1), divisors));
  }

  private List<Expr<RealSort>> commonWith(Ratio other) {
    return joined(divisors, without(other.divisors, divisors));
  }

  private Expr<RealSort> over(List<Expr<RealSort>> common) {
    return product(numerator, without(common, divisors));
  }

  private Expr<RealSort> product(Expr<RealSort> first, List<Expr<RealSort>> rest) {
    return rest.stream().reduce(first, (left, right) -> z3.mkMul(left, right));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> List<T> without(List<T> all, List<T> some) {
    List<T> rest = new ArrayList<>(all);
    some.forEach(rest::remove);
    return rest;
  }
}
