package org.skirental.distribution.internal;

import org.apache.commons.numbers.core.DD;

/**
 * One distribution's weights minus another's, scaled to the same total. They are read a stretch at
 * a time, from the last day to the first, each as a pair of doubles {@code term + rest}. They err
 * by about 1e-29 of the weights, which is too much only if those agree to their last few digits.
 */
final class WeightDifferences {
  private static final int STRETCH = 128;

  final long[] day = new long[STRETCH];
  final double[] term = new double[STRETCH];
  final double[] rest = new double[STRETCH];

  /** Bounds the error of the sum of the differences so far, and of every earlier such sum. */
  double doubt;

  /** The second side's weight so far. */
  double tail;

  private final DecimalWeights first;
  private final DecimalWeights second;
  private final double total;

  /** What the second's weights are multiplied by. */
  private final DD ratio;

  /** The totals need only be near the true ones, since the area makes up for what is left. */
  WeightDifferences(Tails firstTails, DD firstTotal, Tails secondTails, DD secondTotal) {
    first = firstTails.decimals();
    second = secondTails.decimals();
    total = firstTotal.hi();
    ratio = firstTotal.divide(secondTotal);
  }

  /** Reads the next stretch, and returns its length, which is 0 after the first day. */
  int advance() {
    int steps = Math.min(STRETCH, Math.min(first.available(), second.available()));
    if (first.count == 0 && second.count == 0) {
      return 0;
    }
    int i = first.taken;
    int j = second.taken;
    double pluses = 0;
    double minuses = 0;
    double residues = 0;
    for (int step = 0; step < steps; step++) {
      long firstDay = first.day(i);
      long secondDay = second.day(j);
      double plus = 0;
      double plusRest = 0;
      double minus = 0;
      double minusRest = 0;
      if (firstDay >= secondDay) {
        day[step] = firstDay;
        plus = first.weight[i];
        plusRest = first.residue[i++];
      }
      if (secondDay >= firstDay) {
        day[step] = secondDay;
        double weight = second.weight[j];
        minus = weight * ratio.hi();
        minusRest =
            Math.fma(weight, ratio.hi(), -minus)
                + (weight * ratio.lo() + second.residue[j++] * ratio.hi());
      }
      term[step] = plus - minus;
      rest[step] = Rounding.lostInSum(plus, -minus, plus - minus) + (plusRest - minusRest);
      pluses += plus;
      minuses += minus;
      residues += Math.abs(plusRest) + Math.abs(minusRest);
    }
    first.taken = i;
    second.taken = j;
    tail += minuses;
    // Residues come with 2^-99 of the weights. Each small part is then rounded at most eight times,
    // and is a residue or below 2^-52 of a weight.
    doubt += 0x1p-98 * (pluses + minuses) + 8 * Rounding.ROUNDOFF * residues;
    return steps;
  }

  /** Returns the total that both sides are scaled to. */
  double total() {
    return total;
  }

  /**
   * Bounds what underflow adds to the area, and the residues that 2^31 of the smallest weights go
   * without.
   */
  double tinyError() {
    return 0x1p-19 * DecimalResidues.SMALLEST * (1 + ratio.hi()) * (double) Long.MAX_VALUE;
  }
}
