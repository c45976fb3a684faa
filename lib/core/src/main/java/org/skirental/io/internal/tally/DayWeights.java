package org.skirental.io.internal.tally;

import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.number.Exact;
import org.skirental.number.internal.Denominators;

/** The exact weight of each day. Decimals stay primitive, so that millions fit a small heap. */
public final class DayWeights {
  public static final int MAX_DISTINCT_DAYS = 2_000_000;

  /** Fractions with unrelated denominators make exact sums grow without end. */
  private static final int MAX_DENOMINATOR_DIGITS = 2_000;

  private static final BigInteger MAX_DENOMINATOR = BigInteger.TEN.pow(MAX_DENOMINATOR_DIGITS);

  /** A long holds 17 digits, and in this many low bits, how many of them are decimal places. */
  private static final int BITS = 6;

  private static final int PLACES = (1 << BITS) - 1;
  private static final long MAX_COUNT = 1L << (63 - BITS);

  private static final int EARLY_DAYS = 1 << 12;

  /** Most rows fall on early days, whose counts need no hashing. */
  private final long[] earlyCounts = new long[EARLY_DAYS];

  /** The packed decimals of later days. Every day with any weight is a key, early or not. */
  private final LongLongHashMap counts = new LongLongHashMap();

  /** Weight that fits neither of those. */
  private final LongObjectHashMap<BigFraction> extras = new LongObjectHashMap<>();

  private BigInteger denominator = BigInteger.ONE;

  /** Adds a count, below 2^62 either way, to day 0 or a valid day. */
  void add(long day, long count, long line) {
    boolean early = day < EARLY_DAYS;
    long packed = early ? 0 : counts.get(day);
    long before = early ? earlyCounts[(int) day] : packed >> BITS;
    boolean fits = (packed & PLACES) == 0 && Math.abs(before + count) < MAX_COUNT;
    if (!fits) {
      addExtra(day, BigFraction.of(count));
    } else if (early) {
      earlyCounts[(int) day] += count;
    } else {
      packed += count << BITS;
    }
    if (!early || before == 0) {
      counts.put(day, packed);
      checkSize(line);
    }
  }

  private void checkSize(long line) {
    // Day 0 shows that there are entries. Their days get what room is left in the same table.
    int limit = counts.containsKey(0) ? 3 * MAX_DISTINCT_DAYS / 2 : MAX_DISTINCT_DAYS;
    if (counts.size() > limit) {
      throw new Remark("there are more than the limit of %s distinct days", limit)
          .advising("pass a larger --step")
          .at(line);
    }
  }

  void add(long day, BigFraction weight, long line) {
    boolean whole = weight.getDenominator().equals(BigInteger.ONE);
    boolean count = whole && weight.getNumerator().bitLength() < 62;
    add(day, count ? weight.getNumerator().longValue() : 0, line);
    if (count) {
      return;
    }
    BigDecimal decimal = Words.rounded(admitted(weight, line), 17);
    boolean vacant = day >= EARLY_DAYS && counts.get(day) == 0;
    if (vacant && !whole && decimal.scale() <= PLACES && Exact.of(decimal).equals(weight)) {
      counts.put(day, decimal.unscaledValue().longValue() << BITS | decimal.scale());
    } else {
      addExtra(day, weight);
    }
  }

  void addAll(DayWeights other) {
    for (long day : other.counts.keys().toArray()) {
      add(day, other.weight(day), 0);
    }
  }

  int size() {
    return counts.size();
  }

  boolean areWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  BigFraction total() {
    return Arrays.stream(days()).mapToObj(this::weight).reduce(BigFraction.ZERO, BigFraction::add);
  }

  long[] days() {
    long[] days = counts.keys().toArray();
    Arrays.sort(days);
    return days;
  }

  /** Returns about the weights of these days, and frees the tally's memory for the estimate. */
  double[] drain(long[] days) {
    double[] weights = new double[days.length];
    Arrays.setAll(
        weights, i -> areCounts() ? (double) count(days[i]) : weight(days[i]).doubleValue());
    counts.release();
    extras.release();
    return weights;
  }

  Distribution distribution() {
    long[] days = days();
    return areCounts()
        ? Distribution.ofCounts(days, Arrays.stream(days).map(this::count).toArray())
        : Distribution.ofFractions(
            days, Arrays.stream(days).mapToObj(this::weight).toArray(BigFraction[]::new));
  }

  BigFraction weight(long day) {
    BigDecimal held = BigDecimal.valueOf(count(day), (int) (counts.get(day) & PLACES));
    return extras.getOrDefault(day, BigFraction.ZERO).add(Exact.of(held));
  }

  private boolean areCounts() {
    return areWhole() && extras.isEmpty();
  }

  private long count(long day) {
    return day < EARLY_DAYS ? earlyCounts[(int) day] : counts.get(day) >> BITS;
  }

  private void addExtra(long day, BigFraction weight) {
    extras.put(day, extras.getOrDefault(day, BigFraction.ZERO).add(weight));
  }

  /** Returns a weight, unless adding it to the others would pass the limit. */
  BigFraction admitted(BigFraction weight, long line) {
    denominator = Denominators.lcm(denominator, weight.getDenominator());
    if (denominator.compareTo(MAX_DENOMINATOR) > 0) {
      throw new Problem(
          line,
          "the fractions' common denominator is past the limit of %s digits; write them as decimals",
          MAX_DENOMINATOR_DIGITS);
    }
    return weight;
  }
}
