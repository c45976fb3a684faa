package org.skirental.algorithm;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/** The parameter λ, and the two days it sets. They are exact: in doubles ⌈0.14 × 100⌉ is 15. */
record Trust(BigFraction lambda) {
  static Trust of(Number lambda) {
    return new Trust(Exact.probability("λ", lambda));
  }

  static Trust positive(Number lambda) {
    Trust trust = of(lambda);
    if (trust.lambda.isZero()) {
      throw new IllegalArgumentException("λ must be above 0 for this algorithm, but is " + lambda);
    }
    return trust;
  }

  /** Returns ⌈λb⌉. */
  long earlyDay(Rental rental) {
    return Exact.ceiling(lambda.multiply(rental.exactBuyCost()));
  }

  /** Tells whether day ≥ ⌈b/λ⌉, without dividing by a λ that may be 0. */
  boolean isLate(Rental rental, long day) {
    return lambda.multiply(day).compareTo(rental.exactBuyCost()) >= 0;
  }

  /** Returns ⌈b/λ⌉. */
  long lateDay(Rental rental) {
    if (!isLate(rental, Distribution.MAX_DAY)) {
      throw new IllegalArgumentException(
          "b/λ must be at most 10^18, but λ = " + lambda.doubleValue() + " and " + rental);
    }
    return Exact.ceiling(rental.exactBuyCost().divide(lambda));
  }
}
