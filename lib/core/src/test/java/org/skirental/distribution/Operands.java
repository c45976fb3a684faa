package org.skirental.distribution;

import org.skirental.distribution.internal.FastDistance;

/** Lets the tests of the fast distance read a distribution as {@link EarthMover} does. */
public final class Operands {
  private Operands() {}

  public static FastDistance.Operand of(Distribution distribution) {
    return distribution.atoms().operand;
  }
}
