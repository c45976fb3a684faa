package org.skirental.distribution.internal;

import java.util.function.IntToDoubleFunction;

/**
 * The weight and the first moment of each block of atoms, so that a long sum of weight times days
 * need not read every atom. Reading them takes longer than the arithmetic.
 */
final class BlockSums {
  private static final int BLOCK = 16;

  private final long[] days;
  private final IntToDoubleFunction weights;

  // By block. The moment is about its last day, so that no term is negative.
  private final long[] lastDay;
  private final double[] weight;
  private final double[] moment;

  BlockSums(long[] days, IntToDoubleFunction weights) {
    this.days = days;
    this.weights = weights;
    lastDay = new long[days.length / BLOCK];
    weight = new double[lastDay.length];
    moment = new double[lastDay.length];
    for (int block = 0; block < lastDay.length; block++) {
      summarise(block);
    }
  }

  /** See {@link Tails#fall}. */
  double fall(int from, int to, long end) {
    int firstBlock = (from + BLOCK - 1) / BLOCK;
    int endBlock = to / BLOCK;
    if (firstBlock >= endBlock) {
      return byAtom(from, to, end);
    }
    double sum = byAtom(from, firstBlock * BLOCK, end) + byAtom(endBlock * BLOCK, to, end);
    for (int block = firstBlock; block < endBlock; block++) {
      sum += moment[block] + weight[block] * (double) (end - lastDay[block]);
    }
    return sum;
  }

  private void summarise(int block) {
    long last = days[(block + 1) * BLOCK - 1];
    double weightSum = 0;
    double momentSum = 0;
    for (int atom = block * BLOCK; atom < (block + 1) * BLOCK; atom++) {
      double rounded = weights.applyAsDouble(atom);
      weightSum += rounded;
      momentSum += rounded * (double) (last - days[atom]);
    }
    lastDay[block] = last;
    weight[block] = weightSum;
    moment[block] = momentSum;
  }

  private double byAtom(int from, int to, long end) {
    double sum = 0;
    for (int atom = from; atom < to; atom++) {
      sum += weights.applyAsDouble(atom) * (double) (end - days[atom]);
    }
    return sum;
  }
}
