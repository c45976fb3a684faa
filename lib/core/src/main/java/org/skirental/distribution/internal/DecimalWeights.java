package org.skirental.distribution.internal;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The weights of a distribution as written, each rounded to a pair of doubles. They are read a
 * block at a time, from the last day to the first.
 */
final class DecimalWeights {
  /** Few enough atoms to stay in the fastest cache. */
  private static final int BLOCK = 384;

  // The block, and how much of it has been taken.
  final double[] weight;
  final double[] residue;
  int count;
  int taken;

  private final long[] days;
  private final double[] values;
  private final boolean areTails;
  private final int block;
  private final DecimalResidues decimals;
  private int unread;

  private DecimalWeights(long[] days, double[] values, boolean areTails) {
    this.days = days;
    this.values = values;
    this.areTails = areTails;
    block = Math.min(BLOCK, days.length);
    decimals = new DecimalResidues(block + 1);
    weight = decimals.value;
    residue = decimals.residue;
    unread = days.length;
  }

  static DecimalWeights ofWeights(long[] days, double[] weights) {
    return new DecimalWeights(days, weights, false);
  }

  /** Takes tails that end with a 0. */
  static DecimalWeights ofTails(long[] days, double[] tails) {
    return new DecimalWeights(days, tails, true);
  }

  /** Returns the total, as a rule to 30 digits. No promise rests on that. */
  DD total() {
    if (areTails) {
      return DD.of(values[0]);
    }
    Sum total = Sum.create();
    for (int left = values.length; left > 0; left -= block) {
      int size = Math.min(block, left);
      decimals.read(values, left - 1, size);
      addBlock(size, total);
    }
    double rounded = total.getAsDouble();
    return DD.ofSum(rounded, total.add(-rounded).getAsDouble());
  }

  /** Returns the day of an atom of the block, or 0 after the first day. */
  long day(int i) {
    int atom = unread + count - 1 - i;
    return atom < 0 ? 0 : days[atom];
  }

  /** Returns how many atoms can be taken in a row, after reading a new block if need be. */
  int available() {
    if (taken == count) {
      advance();
    }
    return count == 0 ? Integer.MAX_VALUE : count - taken;
  }

  private void advance() {
    taken = 0;
    count = Math.min(block, unread);
    if (!areTails) {
      decimals.read(values, unread - 1, count);
    } else {
      decimals.read(values, unread, count + 1);
      subtractTails();
    }
    unread -= count;
  }

  private void addBlock(int size, Sum total) {
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < size; i++) {
      double next = sum + weight[i];
      lost += Rounding.lostInSum(sum, weight[i], next) + residue[i];
      sum = next;
    }
    total.add(sum).add(lost);
  }

  /** The error of a tail's residue goes into two neighbours, and so cancels in their sum. */
  private void subtractTails() {
    for (int i = 0; i < count; i++) {
      double drop = weight[i + 1] - weight[i];
      residue[i] = (weight[i + 1] - drop - weight[i]) + (residue[i + 1] - residue[i]);
      weight[i] = drop;
    }
  }
}
