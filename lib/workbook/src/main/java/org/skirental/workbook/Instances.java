package org.skirental.workbook;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.skirental.construction.Examples;
import org.skirental.construction.LowerBounds;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.claims.EdgeCases;

/** The predictions that claims are checked on. Their days scale with the buy cost. */
public final class Instances {
  /** Uneven enough to put a tail on either side of 1/√b, and a prefix on either side of 1/40. */
  private static final long[] WEIGHTS = {1, 8, 60};

  private Instances() {}

  /** Returns {@link #named} and then {@link #grid}, at each buy cost. */
  public static List<Instance> standard(List<? extends Number> buyCosts) {
    return buyCosts.stream()
        .map(Rental::withBuyCost)
        .flatMap(rental -> Stream.concat(named(rental).stream(), grid(rental).stream()))
        .toList();
  }

  /**
   * Returns the {@link #standard} instances, and the {@link #edgeCases} at the same buy costs and
   * at 10^4 and 10^6. Only at a large b does √b stand well apart from b/10.
   */
  public static List<Instance> thorough(List<? extends Number> buyCosts) {
    return Stream.concat(standard(buyCosts).stream(), edges(buyCosts)).toList();
  }

  /**
   * Returns the instances that the book checks on: the {@link #thorough} ones at b = 100, 50, 20.5
   * and 2.5, with only every 47th of the grids, and the named ones only at the last two.
   */
  public static List<Instance> compact() {
    List<Number> buyCosts = List.of(100, 50, 20.5, 2.5);
    List<Rental> rentals = buyCosts.stream().map(Rental::withBuyCost).toList();
    List<Instance> grids = rentals.stream().flatMap(it -> grid(it).stream()).toList();
    return Stream.of(
            rentals.stream().skip(2).flatMap(it -> named(it).stream()),
            IntStream.range(0, grids.size()).filter(i -> i % 47 == 0).mapToObj(grids::get),
            edges(buyCosts))
        .flatMap(it -> it)
        .toList();
  }

  private static Stream<Instance> edges(List<? extends Number> buyCosts) {
    return Stream.concat(buyCosts.stream(), Stream.of(10_000, 1_000_000))
        .map(Rental::withBuyCost)
        .distinct()
        .flatMap(rental -> edgeCases(rental).stream());
  }

  /**
   * Returns predictions that sit exactly on a tie of some algorithm, or 10^−30 to either side, and
   * those on which the bounds are tight. They are sparse, so b may be as large as 10^12.
   */
  public static List<Instance> edgeCases(Rental rental) {
    return EdgeCases.of(rental).entrySet().stream()
        .map(it -> new Instance(rental, it.getValue(), it.getKey()))
        .toList();
  }

  /**
   * Returns the usual families, and the shapes that proofs worry about. The largest has about 8b
   * atoms.
   */
  public static List<Instance> named(Rental rental) {
    long b = rental.breakEvenDay();
    double exactB = rental.buyCost();
    Map<String, Distribution> shapes = new LinkedHashMap<>();
    shapes.put("uniform to b", Distributions.uniform(1, b));
    shapes.put("uniform to 3b", Distributions.uniform(1, 3 * b));
    shapes.put("geometric, mean b/2", Distributions.geometric(Math.min(0.9, 2 / exactB), 4 * b));
    shapes.put("geometric, mean 2b", Distributions.geometric(0.5 / exactB, 5 * b));
    shapes.put("normal around b", Distributions.normal(exactB, exactB / 8));
    shapes.put("log-normal, median b/4", Distributions.logNormal(exactB / 4, 1.5, 8 * b));
    shapes.put("bimodal", Distribution.ofSamples(2, 2 * b));
    shapes.put("cliff", Examples.example1(b, 60).prediction());
    shapes.put(
        "lingering", Examples.lingering(rental, Math.min(1.01 / exactB, (1 + 1 / exactB) / 2)));
    shapes.put(
        "late and light",
        Distribution.ofCounts(new long[] {b / 4 + 1, b + 1, 9 * b}, new long[] {300, 699, 1}));
    if (exactB > 2) {
      shapes.put("Theorem 6's", LowerBounds.theorem6(rental));
    }
    return shapes.entrySet().stream()
        .map(shape -> new Instance(rental, shape.getKey(), shape.getValue()))
        .toList();
  }

  /**
   * Returns every distribution with at most three atoms, weights from {1, 8, 60}, and days from {1,
   * 2, s + 1, b/2, b − 1, b + 1, 2b, 5b}, where b is rounded up. There are at most 1,604.
   */
  public static List<Instance> grid(Rental rental) {
    long b = rental.breakEvenDay();
    long[] days =
        LongStream.of(1, 2, rental.delay() + 1, b / 2, b - 1, b + 1, 2 * b, 5 * b)
            .distinct()
            .sorted()
            .toArray();
    Set<Distribution> found = new LinkedHashSet<>();
    extend(Map.of(), days, 0, found);
    return found.stream()
        .map(prediction -> new Instance(rental, prediction.toString(), prediction))
        .toList();
  }

  /**
   * Returns every empirical distribution of {@code size} observations on days 1 to {@code lastDay}.
   */
  public static List<Distribution> allSamples(int size, int lastDay) {
    if (size < 1 || lastDay < 1 || Math.pow(lastDay, size) > 1e7) {
      throw new IllegalArgumentException(
          "lastDay^size must be from 1 to 10^7, but lastDay = " + lastDay + " and size = " + size);
    }
    List<long[]> samples = List.of(new long[0]);
    for (int i = 0; i < size; i++) {
      samples =
          samples.stream()
              .flatMap(
                  sample ->
                      LongStream.rangeClosed(Arrays.stream(sample).max().orElse(1), lastDay)
                          .mapToObj(
                              day ->
                                  LongStream.concat(Arrays.stream(sample), LongStream.of(day))
                                      .toArray()))
              .toList();
    }
    return samples.stream().map(Distribution::ofSamples).toList();
  }

  private static void extend(
      Map<Long, Long> atoms, long[] days, int from, Set<Distribution> found) {
    for (int i = from; i < days.length && atoms.size() < 3; i++) {
      for (long weight : WEIGHTS) {
        Map<Long, Long> more = new TreeMap<>(atoms);
        more.put(days[i], weight);
        found.add(Distribution.of(more));
        extend(more, days, i + 1, found);
      }
    }
  }
}
