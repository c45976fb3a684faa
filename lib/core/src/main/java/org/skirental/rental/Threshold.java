package org.skirental.rental;

import java.util.OptionalLong;
import org.skirental.distribution.Distribution;

/**
 * The paper's A_K: rent for K days, and buy at the start of day K + 1.
 *
 * @param days K, from 0 to {@link #MAX_DAYS}
 */
public record Threshold(long days) implements DeterministicPolicy {
  /** The largest threshold. It leaves room to delay past the largest day. */
  public static final long MAX_DAYS = 2 * Distribution.MAX_DAY;

  /** Refuses a threshold out of range. */
  public Threshold {
    if (days < 0 || days > MAX_DAYS) {
      throw new IllegalArgumentException("a threshold must be from 0 to 2·10^18, but is " + days);
    }
  }

  @Override
  public OptionalLong rentDays() {
    return OptionalLong.of(days);
  }

  @Override
  public Threshold delayedBy(long delay) {
    if (delay < -days || delay > MAX_DAYS - days) {
      throw new IllegalArgumentException(
          "a delay of " + delay + " takes the threshold " + days + " outside 0 to 2·10^18");
    }
    return new Threshold(days + delay);
  }

  /** Returns this threshold, or the other policy if that buys sooner. */
  public Threshold orEarlier(DeterministicPolicy other) {
    return other instanceof Threshold that && that.days < days ? that : this;
  }

  @Override
  public String toString() {
    return days == 0
        ? "buy at once"
        : "rent " + days + (days == 1 ? " day" : " days") + ", then buy";
  }
}
