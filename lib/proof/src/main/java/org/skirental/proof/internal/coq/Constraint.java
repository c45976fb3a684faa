package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** That a polynomial is 0, at least 0 or above 0, and how that follows from given bounds. */
final class Constraint {
  enum Sign {
    ZERO,
    NONNEGATIVE,
    POSITIVE
  }

  final Polynomial polynomial;
  final Sign sign;

  /** A constructor of Arithmetic.v, or nothing if the bound is given. */
  private final String rule;

  private final List<Constraint> parts;

  Constraint(Polynomial polynomial, Sign sign) {
    this(polynomial, sign, "");
  }

  private Constraint(Polynomial polynomial, Sign sign, String rule, Constraint... parts) {
    this.polynomial = polynomial;
    this.sign = sign;
    this.rule = rule;
    this.parts = List.of(parts);
  }

  static Constraint weight(BigFraction positive) {
    String rule = "Weight " + positive.getNumerator().abs() + " " + positive.getDenominator().abs();
    return new Constraint(Polynomial.of(positive), Sign.POSITIVE, rule);
  }

  static Constraint square(Polynomial root) {
    return new Constraint(root.times(root), Sign.NONNEGATIVE, "Square " + root);
  }

  static List<Integer> unknowns(List<Constraint> bounds) {
    return bounds.stream().flatMap(it -> it.polynomial.unknowns().stream()).distinct().toList();
  }

  /** Multiplies an equation. */
  Constraint times(Polynomial any) {
    return new Constraint(polynomial.times(any), Sign.ZERO, "Multiple " + any, this);
  }

  Constraint times(Constraint other) {
    Sign weaker = sign.compareTo(other.sign) < 0 ? sign : other.sign;
    return new Constraint(polynomial.times(other.polynomial), weaker, "Product", this, other);
  }

  Constraint plus(Constraint other) {
    Sign stronger = sign.compareTo(other.sign) > 0 ? sign : other.sign;
    return new Constraint(polynomial.plus(other.polynomial), stronger, "Both", this, other);
  }

  /** Tells whether it compares one unknown with a number. */
  boolean isRange() {
    return polynomial.degree() == 1 && polynomial.unknowns().size() == 1;
  }

  boolean isAbsurd() {
    int actual = polynomial.constant().signum();
    return polynomial.degree() == 0
        && (actual < 0 || sign == (actual == 0 ? Sign.POSITIVE : Sign.ZERO));
  }

  void collectGiven(Set<Constraint> given) {
    if (rule.isEmpty()) {
      given.add(this);
    }
    parts.forEach(it -> it.collectGiven(given));
  }

  String print(List<Constraint> given) {
    return rule.isEmpty()
        ? "(Given " + given.indexOf(this) + ")"
        : parts.stream().map(it -> " " + it.print(given)).collect(joining("", "(" + rule, ")"));
  }
}
