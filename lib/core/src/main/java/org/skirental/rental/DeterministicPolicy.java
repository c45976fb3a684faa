package org.skirental.rental;

import java.util.OptionalLong;

/** A threshold or never buying. Policies are ordered by when they buy, with never last. */
public sealed interface DeterministicPolicy extends Policy, Comparable<DeterministicPolicy>
    permits Threshold, NeverBuy {
  /** Returns K, the days rented before buying, or nothing for never buying. */
  OptionalLong rentDays();

  /** Returns the policy that buys {@code days} later. Never buying stays as it is. */
  DeterministicPolicy delayedBy(long days);

  /** Tells whether this policy has bought by the end of a stay of {@code duration} days. */
  default boolean buysWithin(long duration) {
    return rentDays().orElse(Long.MAX_VALUE) < duration;
  }

  @Override
  default int compareTo(DeterministicPolicy other) {
    return Long.compare(rentDays().orElse(Long.MAX_VALUE), other.rentDays().orElse(Long.MAX_VALUE));
  }
}
