package org.skirental.distribution;

import java.util.Optional;

/** A caller's arrays, read in place. Tails are worked out for a window of atoms at a time. */
final class ArraySide implements Side {
  private static final int WINDOW = 8 * LOOKAHEAD;

  private final long[] days;
  private final double[] weights;
  private final double total;
  private final double totalResidue;

  // The tails from atom start on.
  private final double[] from;
  private final double[] residue;
  private int start = -1;

  private ArraySide(long[] days, double[] weights, double total, double totalResidue) {
    this.days = days;
    this.weights = weights;
    this.total = total;
    this.totalResidue = totalResidue;
    from = new double[Math.min(WINDOW, days.length) + 1];
    residue = new double[from.length];
  }

  /**
   * Returns nothing if the arrays need sorting, scaling or refusing, which is for {@link Entries}.
   */
  static Optional<Side> of(long[] days, double[] weights) {
    if (days.length != weights.length) {
      return Optional.empty();
    }
    long previous = 0;
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < days.length; i++) {
      if (days[i] <= previous || weights[i] < 0) {
        return Optional.empty();
      }
      previous = days[i];
      double next = sum + weights[i];
      lost += Weights.lostInSum(sum, weights[i], next);
      sum = next;
    }
    // A total of 0, infinity or NaN is not safe either.
    double total = sum + lost;
    return previous <= Distribution.MAX_DAY && SummedWeights.isSafe(total)
        ? Optional.of(new ArraySide(days, weights, total, lost - (total - sum)))
        : Optional.empty();
  }

  @Override
  public long[] days() {
    return days;
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public double weight(int atom) {
    return weights[atom];
  }

  @Override
  public double weightBetween(int first, int end) {
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += weights[i];
    }
    return sum;
  }

  @Override
  public void reach(int atom) {
    if (atom == 0) {
      fill(0, total, totalResidue);
    } else if (atom > start + WINDOW - LOOKAHEAD) {
      fill(atom, weightFrom(atom), residue(atom));
    }
  }

  private void fill(int atom, double tail, double tailResidue) {
    start = atom;
    from[0] = tail;
    residue[0] = tailResidue;
    double sum = tail;
    double lost = tailResidue;
    int count = Math.min(WINDOW, days.length - atom);
    for (int i = 0; i < count; i++) {
      double next = sum - weights[atom + i];
      lost += Weights.lostInSum(sum, -weights[atom + i], next);
      sum = next;
      from[i + 1] = sum + lost;
      residue[i + 1] = lost - (from[i + 1] - sum);
    }
  }

  @Override
  public double weightFrom(int atom) {
    return from[atom - start];
  }

  @Override
  public double residue(int atom) {
    return residue[atom - start];
  }

  @Override
  public double tailError(double tail) {
    // A tail is the total less what came before, so both sums err by a share of the total.
    double summation = (days.length + 4.0) * Weights.ROUNDOFF;
    return 2 * Weights.ROUNDOFF * tail * (1 - tail) + 2 * summation * summation;
  }

  @Override
  public Optional<Written> written() {
    return Optional.of(new Written(days, weights, Written.Form.WEIGHTS));
  }
}
