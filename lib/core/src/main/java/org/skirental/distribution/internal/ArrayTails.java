package org.skirental.distribution.internal;

import java.util.Optional;

/** A caller's arrays, read in place. Tails are worked out for a window of atoms at a time. */
final class ArrayTails extends Tails {
  private static final int WINDOW = 4 * LOOKAHEAD;

  private final double[] weights;
  private final double totalResidue;

  /** The weight before each of about 256 evenly spaced atoms, or fewer. */
  private final double[] marks;

  // The tails from atom start on.
  private final double[] from;
  private final double[] residue;
  private int start = -1;

  private ArrayTails(
      long[] days, double[] weights, double[] marks, double total, double totalResidue) {
    super(days, total);
    this.weights = weights;
    this.marks = marks;
    this.totalResidue = totalResidue;
    from = new double[Math.min(WINDOW, days.length) + 1];
    residue = new double[from.length];
  }

  static Optional<Tails> of(long[] days, double[] weights, long maxDay) {
    if (days.length != weights.length) {
      return Optional.empty();
    }
    long previous = 0;
    double sum = 0;
    double lost = 0;
    int spacing = markSpacing(days.length);
    double[] marks = new double[days.length / spacing + 1];
    for (int mark = 0; mark < marks.length; mark++) {
      marks[mark] = sum;
      int end = (int) Math.min(days.length, (mark + 1L) * spacing);
      for (int i = mark * spacing; i < end; i++) {
        if (days[i] <= previous || weights[i] < 0) {
          return Optional.empty();
        }
        previous = days[i];
        double next = sum + weights[i];
        lost += Rounding.lostInSum(sum, weights[i], next);
        sum = next;
      }
    }
    // A total of 0, infinity or NaN is not safe either.
    double total = sum + lost;
    return previous <= maxDay && Math.abs(Math.getExponent(total)) <= FastDistance.SAFE_EXPONENT
        ? Optional.of(new ArrayTails(days, weights, marks, total, lost - (total - sum)))
        : Optional.empty();
  }

  @Override
  double fall(int first, int stop, long end) {
    // Four sums, so that each is short and no addition waits for the last.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int atom = first;
    for (; atom < stop - 3; atom += 4) {
      a += weights[atom] * (double) (end - days[atom]);
      b += weights[atom + 1] * (double) (end - days[atom + 1]);
      c += weights[atom + 2] * (double) (end - days[atom + 2]);
      d += weights[atom + 3] * (double) (end - days[atom + 3]);
    }
    for (; atom < stop; atom++) {
      a += weights[atom] * (double) (end - days[atom]);
    }
    return (a + b) + (c + d);
  }

  @Override
  double roughWeightFrom(int atom) {
    int mark = atom / markSpacing(days.length);
    double before = marks[mark];
    for (int i = mark * markSpacing(days.length); i < atom; i++) {
      before += weights[i];
    }
    return total - before;
  }

  private static int markSpacing(int size) {
    return Math.max(WINDOW, size / 256);
  }

  @Override
  void reach(int atom) {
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
      lost += Rounding.lostInSum(sum, -weights[atom + i], next);
      sum = next;
      from[i + 1] = sum + lost;
      residue[i + 1] = lost - (from[i + 1] - sum);
    }
  }

  @Override
  double weightFrom(int atom) {
    return from[atom - start];
  }

  @Override
  double residue(int atom) {
    return residue[atom - start];
  }

  @Override
  double tailError(double tail) {
    // A tail is the total less what came before, so both sums err by a share of the total.
    double summation = (days.length + 4.0) * Rounding.ROUNDOFF;
    return 2 * Rounding.ROUNDOFF * tail * (1 - tail) + 2 * summation * summation;
  }

  @Override
  boolean isDecimal() {
    return true;
  }

  @Override
  DecimalWeights decimals() {
    return DecimalWeights.ofWeights(days, weights);
  }
}
