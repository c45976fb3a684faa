package org.skirental.distribution.internal;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.Sum;

/**
 * The area between two tail functions in double precision: the first way of {@link FastDistance}.
 *
 * <p>Merging two lists of days is slow, because each step waits on the last. But where one tail is
 * well above the other, the area is a difference of two integrals, and each can be summed on its
 * own. So the days are merged only where the tails come close.
 */
final class TailArea {
  /** The most atoms of a side in one stretch. Its area then errs by less than 1.5e-13. */
  private static final int LONG_STRETCH = Tails.LOOKAHEAD;

  /** A stretch this short is not worth splitting to avoid a merge. */
  private static final int SHORT_STRETCH = 32;

  /** What is left of the promised 1e-12 for the rounding of weights. */
  private static final double ALLOWANCE = 8e-13;

  private static final int PROBES = 16;

  /** With so few atoms, trying this way costs less than guessing. */
  private static final int FEW_ATOMS = 500;

  private final Tails first;
  private final Tails second;

  // Each tail is multiplied by the other's total, since dividing would not keep counts exact.
  private final double firstTotal;
  private final double secondTotal;
  private final double totalsResidue;

  // The next atom of each side, and the day up to which the area has been summed.
  private int i;
  private int j;
  private long previous;

  private TailArea(Tails first, Tails second) {
    this.first = first;
    this.second = second;
    first.reach(0);
    second.reach(0);
    firstTotal = first.total;
    secondTotal = second.total;
    totalsResidue = second.residue(0) - first.residue(0) * secondTotal / firstTotal;
    previous = Math.min(first.day(0), second.day(0));
  }

  /** Guesses from a few days whether the area will be accurate. A wrong guess costs only time. */
  static boolean isPromising(Tails first, Tails second) {
    if (first.size() <= FEW_ATOMS) {
      return true;
    }
    double spare = 0;
    long previous = first.day(0);
    for (long probe = 1; probe < PROBES; probe++) {
      int i = (int) (probe * first.size() / PROBES);
      int j = second.countUpTo(first.day(i) - 1);
      double firstTail = first.roughWeightFrom(i) / first.total;
      double secondTail = second.roughWeightFrom(j) / second.total;
      double allowed = ALLOWANCE * Math.abs(firstTail - secondTail);
      double error = first.tailError(firstTail) + second.tailError(secondTail);
      spare += (allowed - error) * (double) (first.day(i) - previous);
      previous = first.day(i);
    }
    return spare >= 0;
  }

  /** Returns the area, unless the rounding of weights could spoil it. */
  static OptionalDouble ifAccurate(Tails first, Tails second) {
    double area = between(first, second);
    return isAccurate(area, first, second) ? OptionalDouble.of(area) : OptionalDouble.empty();
  }

  static double between(Tails first, Tails second) {
    return new TailArea(first, second).sum();
  }

  private double sum() {
    Sum area = Sum.create();
    int steps = SHORT_STRETCH;
    while (i < first.size() && j < second.size()) {
      double height = height(i, j);
      // Each length that is tried waits on memory, so start from the last one.
      int longest = Math.min(LONG_STRETCH, Math.min(first.size() - i, second.size() - j));
      steps = Math.min(steps, longest);
      double room = room(height, steps);
      while (room <= 1 && steps > SHORT_STRETCH) {
        steps /= 2;
        room = room(height, steps);
      }
      area.add(room > 1 ? apart(height, steps) : merged(steps));
      steps = Math.max(SHORT_STRETCH, (int) Math.min(LONG_STRETCH, 0.9 * room * steps));
      first.reach(i);
      second.reach(j);
    }
    return area.getAsDouble() / (firstTotal * secondTotal)
        + remainder(first, i, previous)
        + remainder(second, j, previous);
  }

  /**
   * Compares the height with what the upper tail loses in the next atoms. Above 1, a fifth of the
   * height is sure to be left, so cancellation multiplies the error of a fall by at most 4.
   */
  private double room(double height, int steps) {
    double drop =
        height > 0 ? drop(first, i, steps) * secondTotal : drop(second, j, steps) * firstTotal;
    return 0.8 * Math.abs(height) / drop;
  }

  /** The second term covers atoms too light to show in a rounded tail. */
  private static double drop(Tails side, int atom, int steps) {
    double tail = side.weightFrom(atom);
    return tail - side.weightFrom(atom + steps) + 2 * Rounding.ROUNDOFF * tail;
  }

  /**
   * Returns the first tail minus the second. The fused operations keep the digits that would
   * cancel.
   */
  private double height(int firstAtom, int secondAtom) {
    double tail = first.weightFrom(firstAtom);
    double product = tail * secondTotal;
    double lost =
        Math.fma(tail, secondTotal, -product)
            + tail * totalsResidue
            + (first.residue(firstAtom) * secondTotal - second.residue(secondAtom) * firstTotal);
    return Math.fma(-second.weightFrom(secondAtom), firstTotal, product) + lost;
  }

  /**
   * Covers a stretch on which the tails cannot cross: a rectangle, less what each atom takes off
   * its tail.
   */
  private double apart(double height, int steps) {
    long end = Math.min(first.day(i + steps - 1), second.day(j + steps - 1));
    double area = height * (double) (end - previous);
    int firstStop = passed(first, i, steps, end);
    int secondStop = passed(second, j, steps, end);
    area +=
        second.fall(j, secondStop, end) * firstTotal - first.fall(i, firstStop, end) * secondTotal;
    i = firstStop;
    j = secondStop;
    previous = end;
    return Math.abs(area);
  }

  /** Looks back from the last atom, since a bisection would wait on memory at each step. */
  private static int passed(Tails side, int from, int steps, long end) {
    int stop = from + steps;
    while (stop > from && side.day(stop - 1) > end) {
      stop--;
    }
    return stop;
  }

  /**
   * Covers a stretch day by day. There is no branch, since which side comes next is as good as
   * random.
   */
  private double merged(int steps) {
    double area = 0;
    for (int step = 0; step < steps; step++) {
      long lead = first.day(i) - second.day(j);
      long day = second.day(j) + (lead & (lead >> 63));
      area += (double) (day - previous) * Math.abs(height(i, j));
      previous = day;
      i += (int) ((lead - 1) >>> 63);
      j += (int) (~lead >>> 63);
    }
    return area;
  }

  /** Tells whether the rounding of the weights is too small to matter to this area. */
  static boolean isAccurate(double area, Tails first, Tails second) {
    double allowed = ALLOWANCE * area;
    return roughError(first) + roughError(second) <= allowed
        || error(first) + error(second) <= allowed;
  }

  /** The area under one tail, after the other distribution has ended. */
  private static double remainder(Tails side, int next, long since) {
    Sum area = Sum.create();
    long previous = since;
    for (int i = next; i < side.size(); i++) {
      side.reach(i);
      area.add((double) (side.day(i) - previous) * side.weightFrom(i));
      previous = side.day(i);
    }
    return area.getAsDouble() / side.total;
  }

  /** Bounds {@link #error} in constant time: no tail errs by more than these two together. */
  private static double roughError(Tails side) {
    double worst = side.tailError(0.5) + side.tailError(1);
    return worst * (double) (side.day(side.size() - 1) - side.day(0));
  }

  private static double error(Tails side) {
    double toProbability = 1 / side.total;
    double error = 0;
    side.reach(0);
    for (int i = 1; i < side.size(); i++) {
      side.reach(i);
      error +=
          (double) (side.day(i) - side.day(i - 1))
              * side.tailError(side.weightFrom(i) * toProbability);
    }
    return error;
  }
}
