package org.skirental.distribution;

/** A guess from a few days at how close two distributions are. A wrong guess costs only time. */
enum Closeness {
  /** The tails differ by enough for doubles. */
  APART,
  CLOSE,
  /** The weights are in proportion, but for rounding. */
  RESCALED;

  private static final int PROBES = 16;

  /** With so few atoms, trying a path costs less than choosing one. */
  private static final int FEW_ATOMS = 500;

  static Closeness guess(Side first, Side second) {
    if (first.size() <= FEW_ATOMS) {
      return APART;
    }
    double firstTail = 1;
    double secondTail = 1;
    double spare = 0;
    boolean same = true;
    boolean proportional = true;
    int i = 0;
    int j = 0;
    for (long probe = 1; probe < PROBES; probe++) {
      int firstStop = (int) (probe * first.size() / PROBES);
      long day = first.day(firstStop);
      int secondStop = second.countUpTo(day - 1);
      firstTail -= first.weightBetween(i, firstStop) / first.total();
      secondTail -= second.weightBetween(j, secondStop) / second.total();
      double error = first.tailError(firstTail) + second.tailError(secondTail);
      spare +=
          (TailArea.ALLOWANCE * Math.abs(firstTail - secondTail) - error)
              * (double) (day - first.day(i));
      i = firstStop;
      j = secondStop;

      double weight = first.weight(i);
      double other = j < second.size() ? second.weight(j) : 0;
      same &= weight == other;
      proportional &= Math.abs(weight - other * (first.total() / second.total())) <= 1e-14 * weight;
    }
    if (spare >= 0) {
      return APART;
    }
    return proportional && !same ? RESCALED : CLOSE;
  }
}
