package org.skirental.construction;

import static org.skirental.construction.LowerBounds.require;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * Our prediction on which every deterministic algorithm loses at least 2s − 18 within a distance of
 * 1, where s = ⌊√b⌋. So none has a better constant than Window-end's 2.
 *
 * <p>It has a mass of 1/b on each of days 1 to 4s, s/b more on day s, and the rest on day 4b. From
 * day s to day 4s its cost curve is nearly flat. Against a threshold K, the truth spends half its
 * work on pushing the s days up to K over K's cliff. It spends the other half on gathering s − 1
 * other days onto a rival threshold. Each is worth about s.
 */
public final class DeterministicLowerBound {
  private static final long MAX_BUY_COST = 10_000_000;

  private final Rental rental;
  private final long b;
  private final long s;

  private DeterministicLowerBound(long buyCost) {
    rental = Rental.withBuyCost(buyCost);
    b = buyCost;
    s = rental.delay();
  }

  /** Returns the construction for a whole b from 25 to 10^7. */
  public static DeterministicLowerBound of(long buyCost) {
    require(
        buyCost >= 25 && buyCost <= MAX_BUY_COST,
        "this lower bound needs b from 25 to 10^7, but b = " + buyCost);
    return new DeterministicLowerBound(buyCost);
  }

  /** Returns the prediction. */
  public Distribution prediction() {
    return withDays(LongStream.rangeClosed(1, 4 * s));
  }

  /** Returns a truth within a distance of 1 that is bad for this policy. */
  public Distribution truthAgainst(DeterministicPolicy policy) {
    long threshold = policy.rentDays().orElse(4 * b);
    long rival = threshold < s || threshold >= 3 * s ? s : threshold + 1;
    return withDays(
        LongStream.rangeClosed(1, 4 * s)
            .map(
                day -> {
                  if (threshold - s < day && day <= threshold) {
                    return threshold + 1;
                  }
                  return rival < day && day < rival + s ? rival : day;
                }));
  }

  /**
   * Returns the least that any policy loses on the truth against it, exactly. From 5s on that truth
   * stays the same, and the cost rises until day 4b. Time is linear in b.
   */
  public BigFraction certificate() {
    return Stream.<DeterministicPolicy>concat(
            LongStream.rangeClosed(0, 5 * s).mapToObj(Policy::rentFor),
            Stream.of(Policy.neverBuy()))
        .map(policy -> rental.exactLoss(policy, truthAgainst(policy)))
        .reduce(Exact::min)
        .orElseThrow();
  }

  /** Gives each of these days a weight of 1 in b, beside the two atoms that never move. */
  private Distribution withDays(LongStream light) {
    return Distribution.ofCounts(
        LongStream.concat(light, LongStream.of(s, 4 * b)).toArray(),
        LongStream.concat(LongStream.generate(() -> 1).limit(4 * s), LongStream.of(s, b - 5 * s))
            .toArray());
  }
}
