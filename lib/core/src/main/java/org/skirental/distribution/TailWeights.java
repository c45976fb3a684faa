package org.skirental.distribution;

import java.math.BigInteger;
import org.skirental.distribution.internal.FastDistance;
import org.skirental.number.Exact;

/** Weights written as tail probabilities: an atom weighs the difference of two decimals. */
final class TailWeights extends Weights {
  /** More significant digits than any double prints with. */
  private static final int DIGITS = 19;

  private final int scale;

  /** Takes strictly decreasing tails, from 1 to 0. */
  TailWeights(double[] tails) {
    super(tails);
    scale = DIGITS - (int) Math.log10(tails[tails.length - 2]);
  }

  @Override
  double probability(int atom) {
    // In doubles, the difference of two close tails would keep few of its digits.
    return Exact.decimal(from[atom]).subtract(Exact.decimal(from[atom + 1])).doubleValue();
  }

  @Override
  BigInteger whole(int atom) {
    return wholeFrom(atom).subtract(wholeFrom(atom + 1));
  }

  @Override
  BigInteger wholeFrom(int atom) {
    return Exact.decimal(from[atom]).setScale(scale).unscaledValue();
  }

  @Override
  FastDistance.Operand operand(long[] days) {
    return FastDistance.Operand.ofTails(days, from);
  }
}
