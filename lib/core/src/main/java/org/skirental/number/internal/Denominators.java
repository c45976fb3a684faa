package org.skirental.number.internal;

import java.math.BigInteger;

/** The common denominator of fractions that arrive one at a time. */
public final class Denominators {
  private Denominators() {}

  /** Returns the least common multiple. Mostly that is {@code common}, which then needs no gcd. */
  public static BigInteger lcm(BigInteger common, BigInteger next) {
    return common.mod(next).signum() == 0 ? common : common.multiply(next.divide(common.gcd(next)));
  }
}
