package org.skirental.distribution;

/** A distribution in doubles that each mean the decimal they print as. */
final class Written {
  /** What the values are. Tails end with a 0. */
  enum Form {
    WEIGHTS,
    TAILS,
    TAILS_OF_COUNTS
  }

  final long[] days;
  final double[] values;
  final Form form;

  Written(long[] days, double[] values, Form form) {
    this.days = days;
    this.values = values;
    this.form = form;
  }

  /** Returns how many atoms to read at a time: few enough to stay in the fastest cache. */
  int block() {
    return Math.min(384, days.length);
  }
}
