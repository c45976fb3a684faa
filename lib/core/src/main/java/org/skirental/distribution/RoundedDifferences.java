package org.skirental.distribution;

import org.apache.commons.numbers.core.DD;

/**
 * Differences of weights that are first rounded to {@link Pairs}. They err by about 1e-29 of the
 * weights, which is too much only if those agree to their last few digits.
 */
final class RoundedDifferences extends Differences {
  private final Pairs first;
  private final Pairs second;
  private final double total;

  /** What the second's weights are multiplied by. */
  private final DD ratio;

  RoundedDifferences(Written firstWritten, Written secondWritten) {
    first = new Pairs(firstWritten);
    second = new Pairs(secondWritten);
    DD firstTotal = first.total();
    total = firstTotal.hi();
    ratio = firstTotal.divide(second.total());
  }

  @Override
  int advance() {
    if (first.count == 0) {
      first.advance();
    }
    if (second.count == 0) {
      second.advance();
    }
    int i = first.count - 1;
    int j = second.count - 1;
    if (first.day[i] == 0 && second.day[j] == 0) {
      return 0;
    }
    int steps = Math.min(STRETCH, Math.min(first.count, second.count));
    double weights = 0;
    double residues = 0;
    for (int step = 0; step < steps; step++) {
      long firstDay = first.day[i];
      long secondDay = second.day[j];
      double plus = 0;
      double plusRest = 0;
      double minus = 0;
      double minusRest = 0;
      if (firstDay >= secondDay) {
        day[step] = firstDay;
        plus = first.weight[i];
        plusRest = first.residue[i--];
      }
      if (secondDay >= firstDay) {
        day[step] = secondDay;
        double weight = second.weight[j];
        minus = weight * ratio.hi();
        minusRest =
            Math.fma(weight, ratio.hi(), -minus)
                + (weight * ratio.lo() + second.residue[j--] * ratio.hi());
      }
      term[step] = plus - minus;
      rest[step] = Weights.lostInSum(plus, -minus, plus - minus) + (plusRest - minusRest);
      weights += plus + minus;
      residues += Math.abs(plusRest) + Math.abs(minusRest);
    }
    first.count = i + 1;
    second.count = j + 1;
    // Residues come with 2^-99 of the weights. Each small part is then rounded at most eight times,
    // and is a residue or below 2^-52 of a weight.
    doubt += 0x1p-98 * weights + 8 * Weights.ROUNDOFF * residues;
    return steps;
  }

  @Override
  double total() {
    return total;
  }

  /**
   * A wrong ratio moves no height by more than the last one. The other term covers underflow, and
   * the residues that 2^31 of the smallest weights go without.
   */
  @Override
  double finalDoubt(double imbalance, long span) {
    return (imbalance + 0x1p-20 * Printed.SMALLEST * (1 + ratio.hi())) * (double) span;
  }
}
