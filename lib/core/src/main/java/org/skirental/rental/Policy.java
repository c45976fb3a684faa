package org.skirental.rental;

/**
 * When to stop renting and buy. A policy is fixed before the duration is known.
 *
 * @see Rental
 */
public sealed interface Policy permits DeterministicPolicy, RandomizedPolicy {
  /** Returns the paper's A_K: rent for {@code days} days, then buy. */
  static Threshold rentFor(long days) {
    return new Threshold(days);
  }

  /** Returns the policy that buys at the start of {@code day}, having rented until then. */
  static Threshold buyOnDay(long day) {
    if (day < 1) {
      throw new IllegalArgumentException("the day of buying must be 1 or later, but is " + day);
    }
    return new Threshold(day - 1);
  }

  /** Returns the paper's A_∞. */
  static NeverBuy neverBuy() {
    return new NeverBuy();
  }
}
