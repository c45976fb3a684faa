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

  /** The totals need only be near the true ones, since the area makes up for what is left. */
  RoundedDifferences(Written firstWritten, DD firstTotal, Written secondWritten, DD secondTotal) {
    first = new Pairs(firstWritten);
    second = new Pairs(secondWritten);
    total = firstTotal.hi();
    ratio = firstTotal.divide(secondTotal);
  }

  /** Reads both sides once more, for totals that leave next to nothing to make up for. */
  RoundedDifferences(Written firstWritten, Written secondWritten) {
    this(
        firstWritten,
        new Pairs(firstWritten).total(),
        secondWritten,
        new Pairs(secondWritten).total());
  }

  @Override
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
      rest[step] = Weights.lostInSum(plus, -minus, plus - minus) + (plusRest - minusRest);
      pluses += plus;
      minuses += minus;
      residues += Math.abs(plusRest) + Math.abs(minusRest);
    }
    first.taken = i;
    second.taken = j;
    tail += minuses;
    // Residues come with 2^-99 of the weights. Each small part is then rounded at most eight times,
    // and is a residue or below 2^-52 of a weight.
    doubt += 0x1p-98 * (pluses + minuses) + 8 * Weights.ROUNDOFF * residues;
    return steps;
  }

  @Override
  double total() {
    return total;
  }

  /** This covers underflow, and the residues that 2^31 of the smallest weights go without. */
  @Override
  double tinyError() {
    return 0x1p-19 * Printed.SMALLEST * (1 + ratio.hi()) * (double) Distribution.MAX_DAY;
  }
}
