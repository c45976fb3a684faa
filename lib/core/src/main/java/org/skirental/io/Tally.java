package org.skirental.io;

import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/**
 * The total weight of each day so far. Counts stay primitive, so that millions of days fit a small
 * heap.
 */
final class Tally {
  /** Fractions with unrelated denominators make exact sums grow without end. */
  private static final int MAX_DENOMINATOR_DIGITS = 2_000;

  private static final BigInteger MAX_DENOMINATOR = BigInteger.TEN.pow(MAX_DENOMINATOR_DIGITS);
  private static final BigFraction MAX_DAY = BigFraction.of(Distribution.MAX_DAY);

  /** Two counts below this cannot overflow when added. */
  private static final long MAX_COUNT = 1L << 62;

  private final LongLongHashMap counts = new LongLongHashMap();

  /** Weight that is not a count. Every day here is also a key of {@code counts}. */
  private final LongObjectHashMap<BigFraction> extras = new LongObjectHashMap<>();

  private BigInteger denominator = BigInteger.ONE;

  private long rows;
  private long zeros;
  private boolean anyBelowOne;

  /** Adds a count, below 2^62, to a valid day. */
  void add(long day, long count, long line) {
    rows++;
    if (counts.addTo(day, count) >= MAX_COUNT) {
      addExtra(day, BigFraction.of(counts.put(day, 0)));
    }
    if (counts.size() > DistributionReader.MAX_DISTINCT_DAYS) {
      throw new Problem(
          line,
          "there are more than the limit of "
              + DistributionReader.MAX_DISTINCT_DAYS
              + " distinct days; use a coarser unit");
    }
  }

  /** Adds a row whose duration and weight are not negative. */
  void add(BigFraction duration, BigFraction weight, long line) {
    if (duration.compareTo(MAX_DAY) > 0) {
      throw new Problem(line, "the duration is past the limit of 10^18");
    }
    if (duration.isZero()) {
      zeros++;

    } else if (weight.isZero()) {
      rows++;
    } else {
      anyBelowOne |= duration.compareTo(BigFraction.ONE) < 0;
      long day = Exact.ceiling(duration);
      add(day, weight.isOne() ? 1 : 0, line);
      if (!weight.isOne()) {
        addExtra(day, admitted(weight, line));
      }
    }
  }

  void addAll(Tally other) {
    long total = rows + other.rows;
    other.counts.iterator().forEachRemaining(entry -> add(entry.key, entry.value, 0));
    other
        .extras
        .iterator()
        .forEachRemaining(entry -> addExtra(entry.key, admitted(entry.value, 0)));
    rows = total;
    zeros += other.zeros;
  }

  long rows() {
    return rows;
  }

  long zeros() {
    return zeros;
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  boolean anyBelowOne() {
    return anyBelowOne;
  }

  boolean looksLikeProbabilities() {
    return anyBelowOne && counts.size() == 1;
  }

  /** Returns the sum of the weights, if they are not counts and it is not 1. */
  Optional<String> sumUnlessNormal() {
    if (denominator.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    BigFraction sum =
        Arrays.stream(counts.keys().toArray())
            .mapToObj(this::weight)
            .reduce(BigFraction.ZERO, BigFraction::add);
    // Twelve digits hide the last-place noise of probabilities that a program wrote.
    BigDecimal shown =
        new BigDecimal(sum.getNumerator())
            .divide(new BigDecimal(sum.getDenominator()), new MathContext(12))
            .stripTrailingZeros();
    return shown.compareTo(BigDecimal.ONE) == 0
        ? Optional.empty()
        : Optional.of(Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString());
  }

  Distribution distribution() {
    long[] days = counts.keys().toArray();
    Arrays.sort(days);
    return extras.isEmpty()
        ? Distribution.ofCounts(days, Arrays.stream(days).map(counts::get).toArray())
        : Distribution.ofFractions(
            days, Arrays.stream(days).mapToObj(this::weight).toArray(BigFraction[]::new));
  }

  private BigFraction weight(long day) {
    return extras.getOrDefault(day, BigFraction.ZERO).add(counts.get(day));
  }

  private void addExtra(long day, BigFraction weight) {
    extras.put(day, extras.getOrDefault(day, BigFraction.ZERO).add(weight));
  }

  private BigFraction admitted(BigFraction weight, long line) {
    BigInteger below = weight.getDenominator();
    if (denominator.mod(below).signum() != 0) {
      denominator = denominator.multiply(below.divide(denominator.gcd(below)));
      if (denominator.compareTo(MAX_DENOMINATOR) > 0) {
        throw new Problem(
            line,
            "the fractions' common denominator is past the limit of "
                + MAX_DENOMINATOR_DIGITS
                + " digits; write them as decimals");
      }
    }
    return weight;
  }
}
