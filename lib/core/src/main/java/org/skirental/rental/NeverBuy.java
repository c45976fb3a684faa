package org.skirental.rental;

import java.util.OptionalLong;

/** The paper's A_∞: rent for as long as the stay lasts. */
public record NeverBuy() implements DeterministicPolicy {
  @Override
  public OptionalLong rentDays() {
    return OptionalLong.empty();
  }

  @Override
  public NeverBuy delayedBy(long days) {
    return this;
  }

  @Override
  public String toString() {
    return "never buy";
  }
}
