package org.skirental.distribution;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The weights of a distribution as written, each rounded to a pair of doubles. They are read a
 * block at a time, from the last day to the first.
 */
final class Pairs {
  private static final int BLOCK = 256;

  // The block. After the first day its days are 0.
  final long[] day = new long[BLOCK];
  final double[] weight = new double[BLOCK];
  final double[] residue = new double[BLOCK];
  int count;

  private final Written written;
  private int unread;

  Pairs(Written written) {
    this.written = written;
    unread = written.days.length;
  }

  /** Returns the total, as a rule to 30 digits. No promise rests on that. */
  DD total() {
    double[] values = written.values;
    if (written.form != Written.Form.WEIGHTS) {
      return DD.of(values[0]);
    }
    Sum total = Sum.create();
    for (int first = 0; first < values.length; first += BLOCK) {
      addUp(values, first, Math.min(values.length, first + BLOCK), total);
    }
    double rounded = total.getAsDouble();
    return DD.ofSum(rounded, total.add(-rounded).getAsDouble());
  }

  private static void addUp(double[] weights, int first, int end, Sum total) {
    double sum = 0;
    double lost = 0;
    for (int i = first; i < end; i++) {
      double next = sum + weights[i];
      lost += Weights.lostInSum(sum, weights[i], next) + Printed.residue(weights[i]);
      sum = next;
    }
    total.add(sum).add(lost);
  }

  /** Reads the next block. It is in order of day, so its atoms are taken from its end. */
  void advance() {
    if (unread == 0) {
      count = BLOCK;
      Arrays.fill(day, 0);
      return;
    }
    count = Math.min(BLOCK, unread);
    unread -= count;
    System.arraycopy(written.days, unread, day, 0, count);
    switch (written.form) {
      case WEIGHTS -> readWeights(written.values);
      case TAILS, TAILS_OF_COUNTS -> readTails(written.values);
    }
  }

  private void readWeights(double[] weights) {
    System.arraycopy(weights, unread, weight, 0, count);
    for (int i = 0; i < count; i++) {
      residue[i] = Printed.residue(weight[i]);
    }
  }

  /** The error of a tail's residue goes into two neighbours, and so cancels in their sum. */
  private void readTails(double[] tails) {
    double earlier = Printed.residue(tails[unread]);
    for (int i = 0; i < count; i++) {
      double tail = tails[unread + i];
      double next = tails[unread + i + 1];
      double later = Printed.residue(next);
      weight[i] = tail - next;
      residue[i] = (tail - weight[i] - next) + (earlier - later);
      earlier = later;
    }
  }
}
