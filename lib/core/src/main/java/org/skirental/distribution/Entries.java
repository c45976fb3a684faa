package org.skirental.distribution;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;
import org.skirental.number.internal.Denominators;

/** Turns days and weights, as a caller lists them, into validated atoms in order of day. */
final class Entries {
  private Entries() {}

  static Atoms ofCounts(long[] listedDays, long[] listedCounts) {
    checkLengths(listedDays.length, listedCounts.length);
    long[] days = listedDays.clone();
    long[] counts = listedCounts.clone();
    if (isSupport(days) && Arrays.stream(counts).allMatch(count -> count > 0)) {
      return new Atoms(days, CountWeights.of(counts));
    }
    return ofAny(days, i -> counts[i]);
  }

  /** The result may keep both arrays, and never changes them. */
  static Atoms ofDoubles(long[] days, double[] weights) {
    checkLengths(days.length, weights.length);
    boolean positive = true;
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] > 0 && weights[i] <= Double.MAX_VALUE)) {
        Exact.nonNegative(weightName(days, i), weights[i]);
        positive = false;
      }
    }
    if (positive && isSupport(days)) {
      return new Atoms(days, doubleWeights(weights));
    }
    int[] order = positiveByDay(days, IntStream.range(0, days.length).filter(i -> weights[i] > 0));
    long[] sorted = Arrays.stream(order).mapToLong(i -> days[i]).toArray();
    if (isSupport(sorted)) {
      return new Atoms(
          sorted, doubleWeights(Arrays.stream(order).mapToDouble(i -> weights[i]).toArray()));
    }
    // A day is listed twice, and 0.1 + 0.2 must come to 0.3.
    return ofAny(days, i -> weights[i]);
  }

  static Atoms ofAny(long[] days, IntFunction<? extends Number> weight) {
    BigFraction[] exact = new BigFraction[days.length];
    Arrays.setAll(exact, i -> Exact.nonNegative(weightName(days, i), weight.apply(i)));
    int[] order =
        positiveByDay(days, IntStream.range(0, days.length).filter(i -> !exact[i].isZero()));
    long[] support = new long[order.length];
    BigFraction[] sums = new BigFraction[order.length];
    int size = 0;
    for (int i : order) {
      if (size > 0 && support[size - 1] == days[i]) {
        sums[size - 1] = sums[size - 1].add(exact[i]);
      } else {
        support[size] = days[i];
        sums[size++] = exact[i];
      }
    }
    BigFraction[] fractions = Arrays.copyOf(sums, size);
    Optional<Weights> weights = asCounts(fractions);
    if (weights.isEmpty() && size == order.length) {
      weights = asDoubles(order, weight);
    }
    return new Atoms(
        Arrays.copyOf(support, size), weights.orElseGet(() -> SummedWeights.of(fractions)));
  }

  static Atoms ofSamples(long[] samples) {
    if (samples.length == 0) {
      throw new IllegalArgumentException("a distribution needs at least one sample, but got 0");
    }
    long[] sorted = samples.clone();
    Arrays.sort(sorted);
    checkDay(sorted[0]);
    checkDay(sorted[sorted.length - 1]);
    int[] firsts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
            .toArray();
    return new Atoms(
        Arrays.stream(firsts, 0, firsts.length - 1).mapToLong(i -> sorted[i]).toArray(),
        new CountWeights(Arrays.stream(firsts).mapToDouble(i -> sorted.length - i).toArray()));
  }

  static long checkDay(Number day) {
    if (day instanceof Long whole && whole > 0 && whole <= Distribution.MAX_DAY) {
      return whole;
    }
    BigFraction exact = Exact.of(day);
    if (!exact.getDenominator().equals(BigInteger.ONE)
        || exact.signum() <= 0
        || exact.compareTo(BigFraction.of(Distribution.MAX_DAY)) > 0) {
      throw new IllegalArgumentException(
          "a day must be a whole number from 1 to 10^18, but is " + day);
    }
    return exact.longValue();
  }

  static void checkLengths(int days, int weights) {
    if (days != weights) {
      throw new IllegalArgumentException(
          "each day needs one weight, but there are " + days + " days and " + weights + " weights");
    }
  }

  private static String weightName(long[] days, int entry) {
    return "the weight of day " + days[entry] + " (entry " + entry + ")";
  }

  /** Tells whether days are valid and strictly increasing, so that they need no more work. */
  private static boolean isSupport(long[] days) {
    long previous = 0;
    for (long day : days) {
      if (day <= previous) {
        return false;
      }
      previous = day;
    }
    return days.length > 0 && previous <= Distribution.MAX_DAY;
  }

  private static int[] positiveByDay(long[] days, IntStream positive) {
    Arrays.stream(days).forEach(Entries::checkDay);
    int[] order =
        positive.boxed().sorted(Comparator.comparingLong(i -> days[i])).mapToInt(i -> i).toArray();
    if (order.length == 0) {
      throw new IllegalArgumentException(
          days.length == 0
              ? "a distribution needs at least one day, but got 0"
              : "some weight must be positive, but all "
                  + days.length
                  + " are 0, from day "
                  + days[0]
                  + " on");
    }
    return order;
  }

  private static Weights doubleWeights(double[] weights) {
    boolean counts = Arrays.stream(weights).allMatch(w -> w == Math.rint(w) && w < 0x1p53);
    return counts
        ? CountWeights.of(Arrays.stream(weights).mapToLong(w -> (long) w).toArray())
        : SummedWeights.of(weights);
  }

  /** Doubles stay doubles, since the distance can read their decimals without fractions. */
  private static Optional<Weights> asDoubles(int[] order, IntFunction<? extends Number> weight) {
    if (!Arrays.stream(order).allMatch(i -> weight.apply(i) instanceof Double)) {
      return Optional.empty();
    }
    double[] doubles =
        Arrays.stream(order).mapToDouble(i -> weight.apply(i).doubleValue()).toArray();
    return Optional.of(SummedWeights.of(doubles));
  }

  /** Fractions with a small common denominator are counts in disguise, and counts are fastest. */
  private static Optional<Weights> asCounts(BigFraction[] weights) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction weight : weights) {
      common = Denominators.lcm(common, weight.getDenominator());
      if (common.bitLength() + weight.getNumerator().bitLength() >= Long.SIZE) {
        return Optional.empty();
      }
    }
    long[] counts = new long[weights.length];
    for (int i = 0; i < counts.length; i++) {
      BigInteger count =
          common.divide(weights[i].getDenominator()).multiply(weights[i].getNumerator());
      if (count.bitLength() >= Long.SIZE) {
        return Optional.empty();
      }
      counts[i] = count.longValue();
    }
    return CountWeights.ifExact(counts);
  }
}
