package org.skirental.construction;

import static org.skirental.construction.LowerBounds.require;

import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.Rental;

/**
 * Our prediction on which every algorithm, even a randomized one that is told η, loses √(2bη) −
 * O(b^(1/3)) within that distance. So none has a better constant than Window's √2.
 *
 * <p>With D = ⌊√(2bη)⌋ − 1, it has a mass of 1/b on each of days 1 to n + D, and the rest b days
 * later. Its cost curve is nearly flat over those days. Truth a, for a from 1 to n, gathers the D
 * days after day a onto it, which saves the threshold a exactly D. A fixed threshold is near few of
 * these places, and n = ⌊(b²η)^(1/3)⌋ balances that against the curve's slope.
 */
public final class RandomizedLowerBound {
  private static final long MAX_BUY_COST = 1_000_000_000;
  private static final long MAX_DAYS = 2_000_000;

  private final Rental rental;
  private final long b;
  private final long width;
  private final long places;

  private RandomizedLowerBound(Rental rental, long width, long places) {
    this.rental = rental;
    this.width = width;
    this.places = places;
    b = rental.breakEvenDay();
  }

  /**
   * Returns the construction for a whole b up to 10^9, and a distance η. Needs D ≥ 1, and n + D at
   * most b and at most two million.
   */
  public static RandomizedLowerBound of(long buyCost, Number radius) {
    Rental rental = Rental.withBuyCost(buyCost);
    BigFraction product = Exact.nonNegative("the radius", radius).multiply(buyCost);
    String given = ", but b = " + buyCost + " and η = " + radius;
    require(
        buyCost <= MAX_BUY_COST
            && product.compareTo(BigFraction.of(2)) >= 0
            && radius.doubleValue() <= (double) buyCost,
        "this lower bound needs b at most 10^9, and η from 2/b to b" + given);
    long width = Exact.floor(Exact.sqrtFromBelow(product.multiply(2))) - 1;
    long places = (long) StrictMath.cbrt(product.multiply(buyCost).doubleValue());
    require(
        places + width <= Math.min(buyCost, MAX_DAYS),
        "this lower bound needs n + D at most b and two million, and it is "
            + (places + width)
            + given);
    return new RandomizedLowerBound(rental, width, places);
  }

  /** Returns n, the number of truths. */
  public long places() {
    return places;
  }

  /** Returns the prediction. */
  public Distribution prediction() {
    return withCounts(day -> 1, 1);
  }

  /** Returns truth a, for a from 1 to n. */
  public Distribution truth(long place) {
    require(
        place >= 1 && place <= places,
        "the place must be from 1 to " + places + ", but is " + place);
    return withCounts(
        day -> day == place ? 1 + width : place < day && day <= place + width ? 0 : 1, 1);
  }

  /**
   * Returns, exactly, the least by which any policy costs more than the threshold a on truth a, on
   * average over a. By Yao's principle, every algorithm loses that much on one of the truths.
   */
  public BigFraction certificate() {
    // Cost is linear in the truth, so the best reply is the optimum of their blend.
    Distribution blend =
        withCounts(
            day -> {
              long takers = Math.min(places, day - 1) - Math.max(1, day - width) + 1;
              return places - takers + (day <= places ? width : 0);
            },
            places);
    CostCurve predicted = rental.costCurve(prediction());
    BigFraction rivals =
        LongStream.rangeClosed(1, places)
            .mapToObj(predicted::exactAt)
            .reduce(BigFraction.ZERO, BigFraction::add);
    return rental.exactOptimalCost(blend).subtract(rivals.divide(places).subtract(width));
  }

  /** Takes the count of each early day, out of {@code copies} times b. */
  private Distribution withCounts(LongUnaryOperator count, long copies) {
    long last = places + width;
    return Distribution.ofCounts(
        LongStream.concat(LongStream.rangeClosed(1, last), LongStream.of(last + b)).toArray(),
        LongStream.concat(
                LongStream.rangeClosed(1, last).map(count), LongStream.of(copies * (b - last)))
            .toArray());
  }
}
