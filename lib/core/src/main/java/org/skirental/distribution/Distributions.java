package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.skirental.number.Exact;

/**
 * Named families of distributions.
 *
 * <p>Points, uniforms and mixtures are exact. The others compute their tail probabilities in double
 * precision, and those doubles are then the distribution as written. For a tie that needs more
 * digits, such as a hazard of exactly 1/b, use {@link Distribution#ofFractions}.
 */
public final class Distributions {
  /** The most days that a family may span. */
  public static final int MAX_SPAN = 50_000_000;

  /** A normal distribution is cut this many deviations out, where about 1e-12 of it is left. */
  private static final double DEVIATIONS = 7;

  private Distributions() {}

  /** Returns the distribution that is certain of one day. */
  public static Distribution point(long day) {
    return Distribution.ofSamples(day);
  }

  /** Returns the uniform distribution on {@code firstDay} to {@code lastDay}, both included. */
  public static Distribution uniform(long firstDay, long lastDay) {
    int span = span(firstDay, lastDay);
    double[] from = new double[span + 1];
    Arrays.setAll(from, i -> span - i);
    return new Distribution(
        new Atoms(LongStream.rangeClosed(firstDay, lastDay).toArray(), new CountWeights(from)));
  }

  /**
   * Returns a stay that ends each day with chance {@code hazard}, and on {@code lastDay} at the
   * latest.
   */
  public static Distribution geometric(double hazard, long lastDay) {
    Exact.probability("the hazard", hazard);
    double decay = StrictMath.log1p(-hazard);
    return fromTail(lastDay, day -> StrictMath.exp((double) day * decay));
  }

  /**
   * Returns a normal variable rounded to the nearest day. Values before day 1 count as day 1, and
   * values more than 7 deviations from the mean count as the first or last day.
   */
  public static Distribution normal(double mean, double deviation) {
    requirePositive("the mean", mean);
    requirePositive("the deviation", deviation);
    var normal = NormalDistribution.of(0, deviation);
    long whole = (long) mean;
    return fromTail(
        Math.max(1, (long) (mean - DEVIATIONS * deviation)),
        (long) Math.ceil(mean + DEVIATIONS * deviation),
        day -> normal.survivalProbability((double) (day - whole) + 0.5 - mean % 1));
  }

  /**
   * Returns {@code median · exp(sigma · Z)} for a standard normal Z, rounded to the nearest day
   * from 1 to {@code lastDay}.
   */
  public static Distribution logNormal(double median, double sigma, long lastDay) {
    requirePositive("the median", median);
    requirePositive("sigma", sigma);
    var logNormal = LogNormalDistribution.of(StrictMath.log(median), sigma);
    return fromTail(lastDay, day -> logNormal.survivalProbability((double) day + 0.5));
  }

  /**
   * Returns the distribution with Pr[T = t | T ≥ t] = {@code hazard(t)} before {@code lastDay},
   * which takes what is left.
   */
  public static Distribution fromHazard(long lastDay, LongToDoubleFunction hazard) {
    // Extra digits keep a long product accurate, and a short one such as 0.9 × 0.9 exact.
    BigDecimal[] tail = {BigDecimal.ONE};
    return fromTail(
        lastDay,
        day -> {
          double chance = hazard.applyAsDouble(day);
          if (!(chance >= 0 && chance <= 1)) {
            throw new IllegalArgumentException(
                "the hazard of day " + day + " must be from 0 to 1, but is " + chance);
          }
          tail[0] =
              tail[0].multiply(
                  BigDecimal.ONE.subtract(Exact.decimal(chance)), MathContext.DECIMAL128);
          return tail[0].doubleValue();
        });
  }

  /**
   * Returns the distribution with Pr[T &gt; t] = {@code tail(t)} from day 1 to the day before
   * {@code lastDay}, which takes what is left.
   */
  public static Distribution fromTail(long lastDay, LongToDoubleFunction tail) {
    return fromTail(1, lastDay, tail);
  }

  /** Returns {@code first} with probability {@code share}, and otherwise {@code second}. */
  public static Distribution mixture(Number share, Distribution first, Distribution second) {
    BigFraction exact = Exact.probability("the share", share);
    return mixture(List.of(first, second), List.of(exact, BigFraction.ONE.subtract(exact)));
  }

  /** Returns one of {@code parts}, drawn in proportion to {@code weights}. */
  public static Distribution mixture(List<Distribution> parts, List<? extends Number> weights) {
    if (parts.size() != weights.size()) {
      throw new IllegalArgumentException(
          "each part needs one weight, but there are "
              + parts.size()
              + " parts and "
              + weights.size()
              + " weights");
    }
    List<BigFraction> masses = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Atoms atoms = parts.get(part).atoms();
      BigFraction unit =
          Exact.nonNegative("the weight of part " + part, weights.get(part))
              .divide(atoms.wholeTotal());
      for (int i = 0; i < atoms.size(); i++) {
        masses.add(unit.multiply(atoms.wholeWeight(i)));
      }
    }
    return new Distribution(
        Entries.ofAny(parts.stream().flatMapToLong(Distribution::days).toArray(), masses::get));
  }

  private static Distribution fromTail(long firstDay, long lastDay, LongToDoubleFunction tail) {
    long[] days = new long[span(firstDay, lastDay)];
    double[] tails = new double[days.length + 1];
    tails[0] = 1;
    int size = 0;
    for (long day = firstDay; tails[size] > 0; day++) {
      double next = day == lastDay ? 0 : tail.applyAsDouble(day);
      if (!(next >= 0 && next <= tails[size])) {
        throw new IllegalArgumentException(
            "the tail after day " + day + " must be from 0 to " + tails[size] + ", but is " + next);
      }
      if (next < tails[size]) {
        days[size++] = day;
        tails[size] = next;
      }
    }
    return new Distribution(
        size == days.length
            ? new Atoms(days, new TailWeights(tails))
            : new Atoms(
                Arrays.copyOf(days, size), new TailWeights(Arrays.copyOf(tails, size + 1))));
  }

  private static int span(long firstDay, long lastDay) {
    long span = Entries.checkDay(lastDay) - Entries.checkDay(firstDay) + 1;
    if (span < 1 || span > MAX_SPAN) {
      throw new IllegalArgumentException(
          "a family must span 1 to "
              + MAX_SPAN
              + " days, but runs from day "
              + firstDay
              + " to day "
              + lastDay);
    }
    return (int) span;
  }

  private static void requirePositive(String name, double value) {
    if (Exact.nonNegative(name, value).isZero()) {
      throw new IllegalArgumentException(name + " must be positive, but is " + value);
    }
  }
}
