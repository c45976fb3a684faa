package org.skirental.algorithm;

import static org.skirental.number.Exact.fraction;

import java.util.function.ToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * Window: smooth the cost curve first, and then take its minimum. It is ours, not the paper's.
 *
 * <p>For a width D, let R = ⌈(b + D/2)·ln(1 + 2b/D)⌉. Of the windows of thresholds L, …, L + D with
 * L ≤ R, take the earliest with the least mean predicted cost, and draw uniformly from it. It loses
 * at most D/2 + η(b + D)/(D + 1). At D = ⌊√(2b)⌋ that is (√(2b) + 1)·max(η, 1), and no algorithm
 * has a better constant than that √2.
 *
 * <p>The choice is exact, ties included. Time is linear in the number of atoms, whatever b is. The
 * policy has D + 1 thresholds, so for {@link #decide} D may be at most 10^7.
 */
public final class WindowAlgorithm implements Algorithm {
  private static final long MAX_DRAWN_WIDTH = 10_000_000;

  private final ToLongFunction<Rental> width;

  WindowAlgorithm(ToLongFunction<Rental> width) {
    this.width = width;
  }

  @Override
  public RandomizedPolicy decide(Rental rental, Distribution prediction) {
    long width = width(rental);
    if (width > MAX_DRAWN_WIDTH) {
      throw new IllegalArgumentException(
          "Window can draw from a width of at most 10^7, but it is " + width + " at " + rental);
    }
    long start = start(rental, prediction);
    return RandomizedPolicy.buyingOn(Distributions.uniform(start + 1, start + 1 + width));
  }

  /** Returns D. */
  public long width(Rental rental) {
    return width.applyAsLong(rental);
  }

  /** Returns L, the first threshold of the best window. */
  public long start(Rental rental, Distribution prediction) {
    return BestWindow.start(rental, prediction, width(rental), latestStart(rental));
  }

  /** Returns R + D, which no threshold in a window exceeds. Nor does its loss, since R ≥ b. */
  public long cap(Rental rental) {
    return latestStart(rental) + width(rental);
  }

  /** The logarithm of a fraction above 1 is irrational, so the ceiling is the floor and 1. */
  private long latestStart(Rental rental) {
    BigFraction half = fraction(width(rental), 2);
    BigFraction raised = rental.exactBuyCost().add(half);
    return Logarithm.floorOfProduct(raised, raised.divide(half)) + 1;
  }
}
