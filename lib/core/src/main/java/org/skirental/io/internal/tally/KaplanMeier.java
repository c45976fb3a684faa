package org.skirental.io.internal.tally;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.internal.Problem;
import org.skirental.number.internal.Denominators;

/**
 * Kaplan and Meier's estimate, from stays that ended and stays that were still going. Of those that
 * last to a day, the share that ends on it is ended / at risk, where every stay that was seen up to
 * that day is at risk. So at a tie, stays end before others are censored.
 *
 * @param outlasting the share that is still going after {@code lastSeen}
 */
record KaplanMeier(Distribution distribution, long firstSeen, long lastSeen, double outlasting) {
  /** Past either of these, fractions would grow too long, and the estimate is in doubles. */
  private static final int MAX_EXACT_DAYS = 5_000;

  private static final int MAX_EXACT_BITS = 256;

  /** Empties both tallies. Stays that outlast the data end {@code beyond} days after it. */
  static KaplanMeier of(DayWeights ended, DayWeights censored, LongSupplier beyond) {
    if (censored.size() == 0) {
      Distribution observed = ended.distribution();
      return new KaplanMeier(observed, observed.atoms().day(0), observed.lastDay(), 0);
    }
    long[] endDays = ended.days();
    long[] censorDays = censored.days();
    long first = Math.min(endDays.length == 0 ? Long.MAX_VALUE : endDays[0], censorDays[0]);
    long lastEnd = endDays.length == 0 ? 0 : endDays[endDays.length - 1];
    long last = Math.max(lastEnd, censorDays[censorDays.length - 1]);
    boolean outlasts = last == censorDays[censorDays.length - 1];
    long[] days = Arrays.copyOf(endDays, endDays.length + (outlasts ? 1 : 0));
    if (outlasts) {
      days[endDays.length] = last + beyond.getAsLong();
      if (days[endDays.length] > Distribution.MAX_DAY) {
        throw new Problem(0, "the stays that outlast the data would end past the limit of 10^18");
      }
    }
    BigFraction[] exact =
        days.length + censorDays.length <= MAX_EXACT_DAYS
            ? exactly(days, ended, censorDays, censored)
            : null;
    Distribution estimate =
        exact != null
            ? Distribution.ofFractions(days, exact)
            : Distribution.ofWeights(
                days, roughly(days, ended.drain(days), censorDays, censored.drain(censorDays)));
    return new KaplanMeier(estimate, first, last, estimate.tail(last));
  }

  /** Returns the mass of each day, or null if the fractions grow too long. */
  private static BigFraction[] exactly(
      long[] days, DayWeights ended, long[] censorDays, DayWeights censored) {
    BigFraction[] masses = new BigFraction[days.length];
    BigFraction atRisk = ended.total().add(censored.total());
    BigFraction going = BigFraction.ONE;
    BigInteger common = BigInteger.ONE;
    for (int i = 0, j = 0; i < days.length; i++) {
      for (; j < censorDays.length && censorDays[j] < days[i]; j++) {
        atRisk = atRisk.subtract(censored.weight(censorDays[j]));
      }
      BigFraction ending = ended.weight(days[i]);
      masses[i] = i == days.length - 1 ? going : going.multiply(ending).divide(atRisk);
      going = going.subtract(masses[i]);
      atRisk = atRisk.subtract(ending);
      common = Denominators.lcm(common, masses[i].getDenominator());
      if (common.bitLength() > MAX_EXACT_BITS) {
        return null;
      }
    }
    return masses;
  }

  /** Turns the weights that ended into masses, in place, since there may be millions. */
  private static double[] roughly(
      long[] days, double[] ended, long[] censorDays, double[] censored) {
    // Summed from the last day, so that no small number at risk is a difference of large ones.
    double[] later = new double[days.length];
    double atRisk = 0;
    for (int i = days.length - 1, j = censorDays.length - 1; i >= 0; i--) {
      for (; j >= 0 && censorDays[j] >= days[i]; j--) {
        atRisk += censored[j];
      }
      later[i] = atRisk;
      atRisk += ended[i];
    }
    double going = 1;
    for (int i = 0; i < days.length - 1; i++) {
      double each = going / (ended[i] + later[i]);
      ended[i] *= each;
      going = later[i] * each;
    }
    ended[days.length - 1] = going;
    return ended;
  }
}
