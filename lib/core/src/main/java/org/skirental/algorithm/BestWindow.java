package org.skirental.algorithm;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;

/**
 * Finds the earliest window of thresholds L, …, L + D with the least mean cost. It narrows the
 * range of L three times: by blocks of atoms, in doubles with an error bound, and exactly if that
 * leaves more than one contender.
 *
 * <p>The last two slide the window to the left. Its <i>purchases</i> are Q_L + … + Q_(L+D), and
 * each day to the left avoids that much more <i>rent</i>. The best window has the most rent −
 * b·purchases. That is convex in L until one end of the window meets an atom, so only those places
 * are tried. Both sums only grow, which keeps their relative error small.
 */
final class BestWindow {
  private static final int BLOCK = 256;

  /** A stretch of days over which the window's two ends keep their tails, given as atom indices. */
  private interface Stretch {
    void reach(long start, long days, int inside, int beyond);
  }

  private final Rental rental;
  private final Distribution prediction;
  private final Atoms atoms;
  private final long width;

  // The best start lies between these.
  private long earliest;
  private long latest;

  private BestWindow(Rental rental, Distribution prediction, long width, long latestStart) {
    this.rental = rental;
    this.prediction = prediction;
    this.width = width;
    atoms = prediction.atoms();
    // From the last day on, all windows cost the same.
    latest = Math.min(latestStart, prediction.lastDay());
  }

  static long start(Rental rental, Distribution prediction, long width, long latestStart) {
    var search = new BestWindow(rental, prediction, width, latestStart);
    search.narrowByBlocks();
    search.slide(search.new Rounded());
    if (search.earliest < search.latest) {
      search.slide(search.new Exactly());
    }
    return search.earliest;
  }

  /** A window costs at most D/2 more than its start, and buys at least as often as its end. */
  private void narrowByBlocks() {
    int count = atoms.countUpTo(latest);
    int blocks = count / BLOCK + 1;
    double[] least = new double[blocks];
    double best = Double.POSITIVE_INFINITY;
    double rent = 0;
    for (int block = 0; block < blocks; block++) {
      int first = block * BLOCK;
      best =
          Math.min(best, rent + (rental.buyCost() + (double) width / 2) * atoms.weightFrom(first));
      least[block] =
          rent
              + rental.buyCost()
                  * atoms.weightFrom(atoms.countUpTo(blockEnd(block, count) + width));
      long previous = dayBefore(first);
      for (int i = first, end = Math.min(count, first + BLOCK); i < end; i++) {
        rent += (double) (atoms.day(i) - previous) * atoms.weightFrom(i);
        previous = atoms.day(i);
      }
    }
    double limit = best * (1 + 2 * relativeError(count)) + Atoms.ABSOLUTE_ERROR;
    int low = 0;
    int high = blocks - 1;
    while (least[low] > limit) {
      low++;
    }
    while (least[high] > limit) {
      high--;
    }
    earliest = dayBefore(low * BLOCK);
    latest = blockEnd(high, count);
  }

  /** Starts a window's length to the right, as if every stay ended just past the latest window. */
  private void slide(Stretch stretch) {
    long low = earliest;
    long high = latest;
    int inside = atoms.countUpTo(high + width);
    int beyond = inside;
    for (long start = high + width + 1; start > low; ) {
      boolean isEntering = start > high;
      long next =
          Math.max(
              dayBefore(inside), isEntering ? high : Math.max(low, dayBefore(beyond) - width - 1));
      stretch.reach(next, start - next, inside, isEntering ? atoms.size() : beyond);
      inside -= inside > 0 && dayBefore(inside) == next ? 1 : 0;
      beyond -= !isEntering && beyond > 0 && dayBefore(beyond) - width - 1 == next ? 1 : 0;
      start = next;
    }
  }

  private final class Rounded implements Stretch {
    private final long high = latest;
    private final double error =
        relativeError(atoms.countUpTo(latest + width) - atoms.countUpTo(earliest));
    private double rent;
    private double purchases;

    // The best saving lies between these.
    private double floor = Double.NEGATIVE_INFINITY;
    private double ceiling = Double.NEGATIVE_INFINITY;

    @Override
    public void reach(long start, long days, int inside, int beyond) {
      double gain = (double) days * (atoms.weightFrom(inside) - atoms.weightFrom(beyond));
      rent += (double) days * purchases + gain * ((double) days + 1) / 2;
      purchases += gain;
      double paid = rental.buyCost() * purchases;
      double doubt = error * (rent + paid) + Atoms.ABSOLUTE_ERROR;
      if (start <= high && rent - paid + doubt >= floor) {
        earliest = start;
        latest = rent - paid - doubt > ceiling ? start : latest;
        floor = Math.max(floor, rent - paid - doubt);
        ceiling = Math.max(ceiling, rent - paid + doubt);
      }
    }
  }

  private final class Exactly implements Stretch {
    private final long high = latest;
    private final int base = atoms.countUpTo(earliest);
    private final BigInteger[] tails = new BigInteger[atoms.countUpTo(latest + width) - base + 1];
    private BigInteger twiceRent = BigInteger.ZERO;
    private BigInteger purchases = BigInteger.ZERO;
    private BigInteger best;

    Exactly() {
      tails[0] = prediction.exactTail(earliest).multiply(atoms.wholeTotal()).getNumerator();
      for (int i = 1; i < tails.length; i++) {
        tails[i] = tails[i - 1].subtract(atoms.wholeWeight(base + i - 1));
      }
    }

    @Override
    public void reach(long start, long days, int inside, int beyond) {
      BigInteger length = BigInteger.valueOf(days);
      BigInteger gain = tail(inside).subtract(tail(beyond)).multiply(length);
      twiceRent =
          twiceRent
              .add(length.multiply(purchases).shiftLeft(1))
              .add(gain.multiply(length.add(BigInteger.ONE)));
      purchases = purchases.add(gain);
      BigFraction buyCost = rental.exactBuyCost();
      BigInteger saving =
          twiceRent
              .multiply(buyCost.getDenominator())
              .subtract(purchases.multiply(buyCost.getNumerator()).shiftLeft(1));
      if (start <= high && (best == null || saving.compareTo(best) >= 0)) {
        best = saving;
        earliest = start;
      }
    }

    private BigInteger tail(int atom) {
      return atom == atoms.size() ? BigInteger.ZERO : tails[atom - base];
    }
  }

  private long blockEnd(int block, int count) {
    return (block + 1) * BLOCK > count ? latest : dayBefore((block + 1) * BLOCK);
  }

  private long dayBefore(int atom) {
    return atom == 0 ? 0 : atoms.day(atom - 1);
  }

  /** Each atom ends at most two stretches, and each stretch rounds both sums. */
  private static double relativeError(int atomsPassed) {
    return (4.0 * atomsPassed + 32) * 0x1p-53 + Atoms.RELATIVE_ERROR;
  }
}
