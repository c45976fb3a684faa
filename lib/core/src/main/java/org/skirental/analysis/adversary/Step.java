package org.skirental.analysis.adversary;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One thing the adversary can buy: carrying an atom on to day {@code to}, at a cost in distance and
 * for a gain in regret, both per unit of mass. Steps sort steepest first, exactly.
 *
 * @param gain the whole part of the gain
 * @param extra the fractional part of the gain, which is zero or that of b
 * @param slope gain over distance, rounded
 */
record Step(int atom, long to, long distance, long gain, BigFraction extra, double slope)
    implements Comparable<Step> {
  BigFraction exactSlope() {
    return extra.add(gain).divide(distance);
  }

  /** Returns the sign of this slope minus the other's. */
  int compareSlope(Step other) {
    if (Math.abs(slope - other.slope) > 1e-14 * slope) {
      return Double.compare(slope, other.slope);
    }
    if (!extra.isZero()
        || !other.extra.isZero()
        || (double) gain * (double) other.distance > 1e32) {
      return exactSlope().compareTo(other.exactSlope());
    }
    // Ties are common, so they are settled without fractions. These products may overflow, but
    // they agree to 13 digits, so their difference fits and comes out right.
    return Long.signum(gain * other.distance - other.gain * distance);
  }

  @Override
  public int compareTo(Step other) {
    int order = other.compareSlope(this);
    return order != 0 ? order : Integer.compare(atom, other.atom);
  }
}
