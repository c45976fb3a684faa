package org.skirental;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * The paper's definitions, written literally in fractions and with no thought for speed. The tests
 * hold the library against this. It shares no code with it.
 */
public final class Naive {
  /** Stands for the threshold of never buying. */
  public static final long NEVER = Long.MAX_VALUE;

  public final BigFraction b;
  public final NavigableMap<Long, BigFraction> mass = new TreeMap<>();

  public Naive(BigFraction b, Map<Long, BigFraction> weights) {
    this.b = b;
    BigFraction total = weights.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
    weights.forEach((day, weight) -> mass.put(day, weight.divide(total)));
  }

  /** Returns a small instance. Weights are few and small, so that ties are common. */
  public static Naive random(Random random) {
    BigFraction b =
        random.nextBoolean()
            ? BigFraction.of(2 + random.nextInt(20))
            : BigFraction.of(5 + random.nextInt(70), 4);
    return random(random, b);
  }

  public static Naive random(Random random, BigFraction b) {
    Map<Long, BigFraction> weights = new TreeMap<>();
    int span = 1 + random.nextInt(3 * b.intValue() + 3);
    int heaviest = random.nextBoolean() ? 3 : 60;
    for (int i = random.nextInt(6); i >= 0; i--) {
      weights.put(1L + random.nextInt(span), BigFraction.of(1 + random.nextInt(heaviest)));
    }
    return new Naive(b, weights);
  }

  /** Returns the same instances on every run. */
  public static List<Naive> instances(int count) {
    Random random = new Random(count);
    return Stream.generate(() -> random(random)).limit(count).toList();
  }

  public static Naive of(BigFraction b, Distribution distribution) {
    return new Naive(
        b,
        distribution.days().boxed().collect(Collectors.toMap(day -> day, distribution::exactMass)));
  }

  public static long days(DeterministicPolicy policy) {
    return policy.rentDays().orElse(NEVER);
  }

  public static DeterministicPolicy policy(long days) {
    return days == NEVER ? Policy.neverBuy() : Policy.rentFor(days);
  }

  public Rental rental() {
    return Rental.withBuyCost(b);
  }

  public Distribution distribution() {
    return Distribution.of(mass);
  }

  public long delay() {
    return (long) Math.sqrt(b.intValue());
  }

  public long ceilingOfB() {
    return b.intValue() + (b.equals(BigFraction.of(b.intValue())) ? 0L : 1L);
  }

  public BigFraction expect(Function<Long, BigFraction> value) {
    return mass.entrySet().stream()
        .map(e -> e.getValue().multiply(value.apply(e.getKey())))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  public BigFraction stayCost(long threshold, long stay) {
    return stay <= threshold ? BigFraction.of(stay) : b.add(threshold);
  }

  public BigFraction cost(long threshold) {
    return expect(stay -> stayCost(threshold, stay));
  }

  public BigFraction tail(long day) {
    return expect(stay -> BigFraction.of(stay > day ? 1 : 0));
  }

  public long optimum() {
    long best =
        Collections.min(
            LongStream.rangeClosed(0, mass.lastKey()).boxed().toList(),
            Comparator.comparing(this::cost));
    return best == mass.lastKey() ? NEVER : best;
  }

  public BigFraction loss(long threshold) {
    return cost(threshold).subtract(cost(optimum()));
  }

  public long truncation() {
    return LongStream.iterate(0, t -> t + 1)
        .filter(t -> tail(t).compareTo(BigFraction.of(1, delay())) <= 0)
        .findFirst()
        .orElseThrow();
  }

  public long main() {
    return Math.min(optimum(), truncation()) + delay();
  }

  public BigFraction distance(Naive other) {
    return LongStream.rangeClosed(0, Math.max(mass.lastKey(), other.mass.lastKey()))
        .mapToObj(t -> tail(t).subtract(other.tail(t)).abs())
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  @Override
  public String toString() {
    return "b = " + b + ", " + mass;
  }
}
