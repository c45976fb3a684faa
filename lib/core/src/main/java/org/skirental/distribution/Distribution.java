package org.skirental.distribution;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * An immutable probability distribution of a duration T, on whole days from 1 to 10^18.
 *
 * <p>Only days with positive weight are stored, so day 10^15 costs no more than day 15. Weights
 * need not be sorted or sum to 1, and a day listed twice gets the sum of its weights. They are kept
 * as written (see {@link Exact}): comparisons and quantiles are exact, doubles are good to 1e-12
 * relative, and methods named {@code exact…} return fractions.
 *
 * <pre>{@code
 * var forecast = Distribution.of(Map.of(2, 0.5, 200, 0.5));
 * forecast.mean();   // 101.0
 * forecast.tail(2);  // 0.5
 * }</pre>
 *
 * @see Distributions
 */
public final class Distribution {
  /** The largest day. */
  public static final long MAX_DAY = 1_000_000_000_000_000_000L;

  /** Doubles that differ by more than this, relatively, are in the same order as exact values. */
  private static final double DOUBT = 1e-14;

  private static final int ATOMS_PRINTED = 6;

  private final Atoms atoms;

  Distribution(Atoms atoms) {
    this.atoms = atoms;
  }

  /** Returns the distribution with the given weight, of any number type, on each day. */
  public static Distribution of(Map<? extends Number, ? extends Number> weightByDay) {
    // Sorted, so that an error names the same entry on every run.
    var entries =
        new ArrayList<Map.Entry<? extends Number, ? extends Number>>(weightByDay.entrySet());
    entries.sort(Comparator.comparingLong(entry -> entry.getKey().longValue()));
    long[] days = entries.stream().mapToLong(entry -> Entries.checkDay(entry.getKey())).toArray();
    return new Distribution(Entries.ofAny(days, i -> entries.get(i).getValue()));
  }

  /** Returns the distribution with {@code weights[i]} on {@code days[i]}. */
  public static Distribution ofWeights(long[] days, double[] weights) {
    return new Distribution(Entries.ofDoubles(days.clone(), weights.clone()));
  }

  /** Returns the distribution with {@code counts[i]} observations of {@code days[i]}. */
  public static Distribution ofCounts(long[] days, long[] counts) {
    return new Distribution(Entries.ofCounts(days, counts));
  }

  /** Returns the distribution with {@code weights[i]} on {@code days[i]}. */
  public static Distribution ofFractions(long[] days, BigFraction[] weights) {
    Entries.checkLengths(days.length, weights.length);
    return new Distribution(Entries.ofAny(days, i -> weights[i]));
  }

  /** Returns the empirical distribution of observed durations. */
  public static Distribution ofSamples(long... samples) {
    return new Distribution(Entries.ofSamples(samples));
  }

  /** Returns the support by index. */
  public Atoms atoms() {
    return atoms;
  }

  /** Returns the days with positive probability, in order. */
  public LongStream days() {
    return Arrays.stream(atoms.days);
  }

  /** Returns the last day with positive probability. */
  public long lastDay() {
    return atoms.day(atoms.size() - 1);
  }

  /** Returns Pr[T = day]. */
  public double mass(long day) {
    int atom = Arrays.binarySearch(atoms.days, day);
    return atom < 0 ? 0 : atoms.probability(atom);
  }

  /** Returns Pr[T = day] exactly. */
  public BigFraction exactMass(long day) {
    int atom = Arrays.binarySearch(atoms.days, day);
    return atom < 0
        ? BigFraction.ZERO
        : BigFraction.of(atoms.wholeWeight(atom), atoms.wholeTotal());
  }

  /** Returns Pr[T &gt; day], the paper's Q. */
  public double tail(long day) {
    return atoms.weightFrom(atoms.countUpTo(day)) / atoms.weightFrom(0);
  }

  /** Returns Pr[T &gt; day] exactly. */
  public BigFraction exactTail(long day) {
    return BigFraction.of(atoms.weights.wholeFrom(atoms.countUpTo(day)), atoms.wholeTotal());
  }

  /** Returns the exact sign of Pr[T &gt; day] − level, using fractions only near a tie. */
  public int compareTail(long day, Number level) {
    return compare(tail(day), () -> exactTail(day), Exact.of(level));
  }

  /**
   * Returns the least t ≥ 0 with Pr[T &gt; t] ≤ level: t(γ) in the paper's Lemma 11.
   *
   * <p>The comparison is exact and {@link #tail} rounds, so a level of {@code tail(k)} can miss day
   * k and give the next day of the support. Pass {@link #exactTail} instead.
   */
  public long firstDayWithTailAtMost(Number level) {
    BigFraction exact = Exact.probability("a tail level", level);
    return exact.isOne() ? 0 : firstDayWhere(atom -> compareTail(atoms.day(atom), exact) <= 0);
  }

  /** Returns the first day t of the support with Pr[T ≤ t] ≥ probability. */
  public long quantile(Number probability) {
    BigFraction level = BigFraction.ONE.subtract(Exact.probability("a quantile", probability));
    return Math.max(atoms.day(0), firstDayWithTailAtMost(level));
  }

  /** Returns the earliest of the likeliest days. */
  public long mode() {
    int best = 0;
    BigInteger heaviest = BigInteger.ZERO;
    for (int i = 0; i < atoms.size(); i++) {
      BigInteger weight = atoms.wholeWeight(i);
      if (weight.compareTo(heaviest) > 0) {
        best = i;
        heaviest = weight;
      }
    }
    return atoms.day(best);
  }

  /** Returns E[T]. */
  public double mean() {
    return meanCappedAt(MAX_DAY);
  }

  /** Returns E[T] exactly. */
  public BigFraction exactMean() {
    return exactMeanCappedAt(MAX_DAY);
  }

  /** Returns the exact sign of E[T] − value, using fractions only near a tie. */
  public int compareMean(Number value) {
    return compare(mean(), this::exactMean, Exact.of(value));
  }

  /** Returns E[min(T, cap)]: the rent paid by someone who rents for at most {@code cap} days. */
  public double meanCappedAt(long cap) {
    int count = atoms.countUpTo(cap);
    Sum area = Sum.create();
    long previous = 0;
    for (int i = 0; i < count; i++) {
      area.add((double) (atoms.day(i) - previous) * atoms.weightFrom(i));
      previous = atoms.day(i);
    }
    return area.add((double) (cap - previous) * atoms.weightFrom(count)).getAsDouble()
        / atoms.weightFrom(0);
  }

  /** Returns E[min(T, cap)] exactly. */
  public BigFraction exactMeanCappedAt(long cap) {
    BigInteger rest = atoms.wholeTotal();
    BigInteger sum = BigInteger.ZERO;
    for (int i = atoms.countUpTo(cap) - 1; i >= 0; i--) {
      BigInteger weight = atoms.wholeWeight(i);
      sum = sum.add(weight.multiply(BigInteger.valueOf(atoms.day(i))));
      rest = rest.subtract(weight);
    }
    return BigFraction.of(sum.add(rest.multiply(BigInteger.valueOf(cap))), atoms.wholeTotal());
  }

  /** Returns the distribution of T + days. The shift may be negative, if no day falls below 1. */
  public Distribution shiftedBy(long days) {
    if (days < 1 - atoms.day(0) || days > MAX_DAY - lastDay()) {
      throw new IllegalArgumentException(
          "a shift by "
              + days
              + " takes days "
              + atoms.day(0)
              + " to "
              + lastDay()
              + " outside 1 to 10^18");
    }
    return new Distribution(new Atoms(days().map(day -> day + days).toArray(), atoms.weights));
  }

  /** Returns independent draws. The same seed gives the same draws. */
  public long[] sample(int count, long seed) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "the number of samples must not be negative, but is " + count);
    }
    return new SplittableRandom(seed)
        .doubles(count)
        .mapToLong(
            level ->
                firstDayWhere(atom -> atoms.weightFrom(atom + 1) <= level * atoms.weightFrom(0)))
        .toArray();
  }

  /** Two distributions are equal if they give every day exactly the same probability. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Distribution that
        && Arrays.equals(atoms.days, that.atoms.days)
        && EarthMover.exactDistance(this, that).isZero();
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(atoms.days);
  }

  /** Lists a few atoms, as in {@code {2: 1/2, 200: 1/2}}, or summarises many. */
  @Override
  public String toString() {
    if (atoms.size() > ATOMS_PRINTED) {
      return atoms.size()
          + " atoms on days "
          + atoms.day(0)
          + " to "
          + lastDay()
          + ", mean "
          + Exact.format(mean(), 5);
    }
    return days()
        .mapToObj(day -> day + ": " + describe(exactMass(day)))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Bisects for a test that holds from some atom on, and always on the last. */
  private long firstDayWhere(IntPredicate test) {
    int low = 0;
    int high = atoms.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return atoms.day(low);
  }

  private static String describe(BigFraction mass) {
    return mass.getDenominator().bitLength() <= 10
        ? mass.toString().replace(" ", "")
        : Exact.format(mass, 5);
  }

  private static int compare(double estimate, Supplier<BigFraction> exact, BigFraction other) {
    double difference = estimate - other.doubleValue();
    return Math.abs(difference) > DOUBT * estimate + 1e-150
        ? (int) Math.signum(difference)
        : Integer.signum(exact.get().compareTo(other));
  }
}
