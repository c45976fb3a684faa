package org.skirental.proof;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.rental.Rental;

/** A buy cost and a value for each variable, at which {@link Proof#matching} asks the library. */
public final class Point {
  private final Valuation valuation;

  Point(Valuation valuation) {
    this.valuation = valuation;
  }

  /** Returns the problem with this point's b. */
  public Rental rental() {
    return valuation.rental;
  }

  /** Returns the value of b, s or a declared variable. */
  public BigFraction real(String name) {
    return name.equals("s") ? BigFraction.of(whole(name)) : valuation.number(name);
  }

  /** Returns the value of a variable that is whole. */
  public long whole(String name) {
    return name.equals("s") ? valuation.rental.delay() : valuation.whole(name);
  }

  @Override
  public String toString() {
    return valuation.toString();
  }
}
