package org.skirental.distribution.internal;

/** A distribution whose tails are already summed. */
final class StoredTails extends Tails {
  /** How the distribution was written. */
  enum Form {
    COUNTS,
    TAILS,
    DECIMALS,
    FRACTIONS
  }

  private final Form form;
  private final double[] from;

  // Both are null for counts and tails, whose sums are as written.
  private final double[] residue;
  private final double[] weights;

  private final BlockSums blocks;

  StoredTails(Form form, long[] days, double[] from, double[] residue, double[] weights) {
    super(days, from[0]);
    this.form = form;
    this.from = from;
    this.residue = residue;
    this.weights = weights;
    blocks = new BlockSums(days, this::weight);
  }

  private double weight(int atom) {
    return weights == null ? from[atom] - from[atom + 1] : weights[atom];
  }

  @Override
  double fall(int first, int stop, long end) {
    return blocks.fall(first, stop, end);
  }

  @Override
  double roughWeightFrom(int atom) {
    return from[atom];
  }

  @Override
  void reach(int atom) {}

  @Override
  double weightFrom(int atom) {
    return from[atom];
  }

  @Override
  double residue(int atom) {
    return residue == null ? 0 : residue[atom];
  }

  @Override
  double tailError(double tail) {
    return switch (form) {
      case COUNTS -> 0;
      case TAILS -> Rounding.ROUNDOFF * tail + Double.MIN_NORMAL;
      case DECIMALS, FRACTIONS -> {
        // Rounding the weights moves the tail and its complement. Summing them adds the second
        // term.
        double summation = (days.length + 4.0) * Rounding.ROUNDOFF;
        yield 2 * Rounding.ROUNDOFF * tail * (1 - tail) + summation * summation * tail + 1e-200;
      }
    };
  }

  @Override
  boolean isDecimal() {
    return form != Form.FRACTIONS;
  }

  @Override
  DecimalWeights decimals() {
    return weights == null
        ? DecimalWeights.ofTails(days, from)
        : DecimalWeights.ofWeights(days, weights);
  }
}
