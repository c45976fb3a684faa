package org.skirental.workbook.internal.claims;

import static org.skirental.number.Exact.fraction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.construction.Examples;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/** Predictions that sit on the algorithms' ties, or make their bounds tight. */
public final class EdgeCases {
  /** Too small for a double to notice beside a probability. */
  private static final BigFraction HAIR = fraction(1, 10).pow(30);

  private static final int STAIRS_PER_BUY_COST = 20;

  private final Rental rental;
  private final BigFraction buyCost;
  private final long b;
  private final long s;
  private final Map<Distribution, String> found = new LinkedHashMap<>();

  private EdgeCases(Rental rental) {
    this.rental = rental;
    buyCost = rental.exactBuyCost();
    b = rental.breakEvenDay();
    s = rental.delay();
  }

  /** Returns each prediction with its name, in a fixed order. */
  public static Map<Distribution, String> of(Rental rental) {
    var cases = new EdgeCases(rental);
    cases.addTies();
    cases.addTightOnes();
    return cases.found;
  }

  private void addTies() {
    long[] days =
        LongStream.of(1, 2, s, b / 2, b - s, b - 1, b, b + 1).filter(t -> t > 0).toArray();
    for (long day : days) {
      add(Distributions.point(day));
      // Waiting for this atom costs just what buying at once does.
      BigFraction worthWaiting = BigFraction.of(day).divide(buyCost);
      around("day " + day + " just worth waiting for", day, worthWaiting, Map.of(5 * b, 1));
      BigFraction allButLevel = fraction(s - 1, s);
      around("a tail of 1/s after day " + day, day, allButLevel, Map.of(day + b / 2, 1));
      around("the same, past K̂ = " + day, day, allButLevel, Map.of(day + 2 * b, 1));
      around("1/40 on day " + day, day, fraction(1, 40), Map.of(400 * b, 1));
      around("1/2 on day " + day, day, fraction(1, 2), Map.of(2 * b - day + 1, 1));
      around("the mean at b", day, fraction(1, 2), Map.of(Math.max(1, 2 * b - day), 1));
      around("1/3 on day " + day, day, fraction(1, 3), Map.of(b + 1, 100 * b, 9 * b, 1));
    }
    // K̂ is this day, on either side of b, and of the prefix that Algorithm 4 tests there.
    for (long optimum = Math.max(2, b - 1); optimum <= b + 1; optimum++) {
      for (BigFraction early : List.of(fraction(1, 50), fraction(1, 3), fraction(1, 2))) {
        around("K̂ near " + optimum, 1, early, Map.of(optimum, 1000 * b, 9 * b, 1));
      }
    }
    // A fifth ends on day 1, and day b brings that to a third.
    var rest = Map.of(1L, 3_000 * b, b + 1, 10_000 * b - 1, 9 * b, 1L);
    around("1/3 by day b", b, fraction(2, 15), rest);
  }

  private void addTightOnes() {
    around("1/40 on day 1, and the rest just past b", 1, fraction(1, 40), Map.of(b + 1, 1));
    add(Distribution.ofSamples(2, 2 * b));
    add(Distribution.ofCounts(new long[] {1, 2 * b}, new long[] {9, 1}));
    // Just under 1/s is truncated, and all of it ends on the day that Algorithm 1 buys.
    around("truncated for nothing", 1, fraction(s - 1, s), Map.of(s + 2, 1));
    if (buyCost.equals(BigFraction.of(s * s)) && s % 2 == 0 && s >= 4 && s <= 1_000) {
      found.put(Examples.tight(b).prediction(), "tight");
    }
    if (b >= STAIRS_PER_BUY_COST) {
      found.put(staircase(), "staircase");
    }
  }

  /** Is {@link Examples#lingering} with its early mass gathered on a few days. */
  private Distribution staircase() {
    long gap = b / STAIRS_PER_BUY_COST;
    double staying = 1 - 1.001 * (double) gap / rental.buyCost();
    Map<Long, Long> counts = new TreeMap<>();
    long total = 1_000_000_000_000L;
    long left = total;
    long day = 0;
    while ((double) left * staying * (double) s > (double) total) {
      long next = (long) ((double) left * staying);
      day += gap;
      counts.put(day, left - next);
      left = next;
    }
    counts.put(day + b - 1, left);
    return Distribution.of(counts);
  }

  /** Puts a share on one day and the rest elsewhere, and then a hair more, and a hair less. */
  private void around(String name, long day, BigFraction share, Map<Long, ? extends Number> rest) {
    for (int side : new int[] {0, 1, -1}) {
      BigFraction mass = Exact.of(share).add(HAIR.multiply(side));
      if (mass.signum() > 0 && mass.compareTo(BigFraction.ONE) < 0) {
        found.putIfAbsent(
            Distributions.mixture(mass, Distributions.point(day), Distribution.of(rest)),
            name + (side == 0 ? "" : side > 0 ? ", and a hair more" : ", less a hair"));
      }
    }
  }

  private void add(Distribution prediction) {
    found.putIfAbsent(prediction, prediction.toString());
  }
}
