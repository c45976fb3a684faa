package org.skirental.analysis.internal;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.rental.Rental;

/** The price of a unit of error, for a policy that waits out a window. */
public final class Slope {
  private Slope() {}

  /** Returns μ(D) = (b + D)/(D + 1), for any width D. */
  public static BigFraction at(Rental rental, long width) {
    return rental.exactBuyCost().add(width).divide(width + 1);
  }
}
