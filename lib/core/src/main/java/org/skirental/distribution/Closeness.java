package org.skirental.distribution;

/** A guess from a few days at how close two distributions are. A wrong guess costs only time. */
enum Closeness {
  /** The tails differ by enough for doubles. */
  APART,
  /** The tails differ by far more than doubles do from their decimals, or few weights differ. */
  CLOSE,
  /** The totals of the doubles may be too rough to stand in for those of the decimals. */
  VERY_CLOSE,
  /** The weights are in proportion, but for rounding. */
  RESCALED;

  private static final int PROBES = 16;

  /** With so few atoms, trying a path costs less than choosing one. */
  private static final int FEW_ATOMS = 500;

  static Closeness guess(Side first, Side second) {
    if (first.size() <= FEW_ATOMS) {
      return APART;
    }
    double spare = 0;
    double gaps = 0;
    boolean same = true;
    boolean proportional = true;
    long previous = first.day(0);
    for (long probe = 1; probe < PROBES; probe++) {
      int i = (int) (probe * first.size() / PROBES);
      int j = second.countUpTo(first.day(i) - 1);
      double firstTail = first.roughWeightFrom(i) / first.total();
      double secondTail = second.roughWeightFrom(j) / second.total();
      double allowed = TailArea.ALLOWANCE * Math.abs(firstTail - secondTail);
      double error = first.tailError(firstTail) + second.tailError(secondTail);
      spare += (allowed - error) * (double) (first.day(i) - previous);
      gaps += Math.abs(firstTail - secondTail);
      previous = first.day(i);

      double weight = first.weight(i);
      double other = j < second.size() ? second.weight(j) : 0;
      same &= weight == other;
      proportional &= Math.abs(weight - other * (first.total() / second.total())) <= 1e-14 * weight;
    }
    if (spare >= 0) {
      return APART;
    }
    if (same || gaps / PROBES > 1e-10) {
      return CLOSE;
    }
    return proportional ? RESCALED : VERY_CLOSE;
  }
}
