package org.skirental.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertAccurate;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.Samples;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.distribution.Operands;

class DifferenceAreaTest {
  enum Shape {
    RANDOM,
    COUNTS,
    SHORT_DECIMALS,
    EVEN,
    MANY_DECADES,
    HUGE,
    WITH_ZEROS
  }

  private final Random random = new Random(23);
  private final long[] days =
      random.longs(1, 2000).distinct().limit(600).sorted().map(day -> 2 * day).toArray();

  @ParameterizedTest
  @EnumSource
  void everyWeightPerturbed(Shape shape) {
    double[] weights = weights(shape, days.length);
    for (double noise : new double[] {1e-3, 1e-8, 1e-12, 3e-16}) {
      assertServed(weights, days, map(weights, w -> w * (1 + noise * random.nextGaussian())));
    }
    assertServed(weights, days, map(weights, w -> (float) w));
  }

  @ParameterizedTest
  @EnumSource
  void renormalisedOrScaled(Shape shape) {
    double[] weights = weights(shape, days.length);
    for (double divisor : new double[] {Arrays.stream(weights).sum(), 1, 2, 3.16, 0.01, 7e40}) {
      assertServed(weights, days, map(weights, w -> w / divisor));
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void oneAtomChangedOrMoved(Shape shape) {
    double[] weights = weights(shape, days.length);
    for (int atom : new int[] {0, random.nextInt(days.length), days.length - 1}) {
      for (double weight : new double[] {0, weights[atom] * (1 + 0x1p-52), 50 * weights[atom]}) {
        double[] changed = weights.clone();
        changed[atom] = weight;
        assertServed(weights, days, changed);
      }
      long[] moved = days.clone();
      moved[atom]++;
      assertServed(weights, moved, weights);
    }
    assertServed(weights, Arrays.stream(days).map(day -> day + 1).toArray(), weights);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-9, 1e-15})
  void familiesWithCloseParameters(double change) {
    // The tails of the last two fall by many digits a day, or end in subnormal numbers.
    for (double hazard : new double[] {1e-5, 0.01, 0.999, 0.7}) {
      assertServed(
          Distributions.geometric(hazard, 700),
          Distributions.geometric(hazard * (1 - change), 700));
    }
    assertServed(Distributions.normal(500, 40), Distributions.normal(500, 40 * (1 + change)));
    assertServed(
        Distributions.logNormal(20, 1, 700), Distributions.logNormal(20 * (1 + change), 1, 700));
  }

  @Test
  void aDistributionAgainstItsOwnProbabilities() {
    for (Distribution p :
        List.of(
            Distributions.geometric(0.01, 700),
            Distributions.geometric(0.995, 50),
            Distributions.normal(500, 40),
            Distributions.uniform(1, 700),
            Distribution.ofCounts(new long[] {1, 5}, new long[] {(1L << 53) - 1, 7}),
            Distribution.of(Map.of(1, Math.PI, 2, 1e-9 * Math.E)))) {
      assertServed(
          p, Distribution.ofWeights(p.days().toArray(), p.days().mapToDouble(p::mass).toArray()));
    }
  }

  @Test
  @Tag("slow")
  void whateverIsAnsweredIsAccurate() {
    int answered = 0;
    int trials = 8000;
    for (int trial = 0; trial < trials; trial++) {
      long[] far =
          LongStream.generate(
                  () -> 1 + (random.nextLong(Distribution.MAX_DAY) >> random.nextInt(60)))
              .distinct()
              .limit(random.nextInt(1, 7))
              .sorted()
              .toArray();
      int decades = random.nextBoolean() ? 20 : 300;
      double[] first =
          random
              .doubles(far.length, 1, 2)
              .map(w -> w * Math.pow(10, -random.nextInt(decades)))
              .toArray();
      first[random.nextInt(far.length)] =
          Math.scalb(random.nextDouble(1, 2), random.nextInt(-200, 200));
      double factor = random.nextBoolean() ? 1 : random.nextDouble(1, 30);
      double change = 1 + Math.scalb(1.0, -random.nextInt(53));
      double[] second = map(first, w -> factor * (random.nextBoolean() ? w : w * change));
      Distribution p = Distribution.ofWeights(far, first);
      Distribution q = Distribution.ofWeights(far, second);
      BigFraction exact = EarthMover.exactDistance(p, q);
      assertAccurate(EarthMover.distance(p, q), exact);
      assertAccurate(EarthMover.distance(far, first, far, second), exact);
      withTotalOff(p, q, 0).ifPresent(area -> assertAccurate(area, exact));
      withTotalOff(p, q, 2e-16).ifPresent(corrected -> assertAccurate(corrected, exact));
      OptionalDouble area = byDifferences(p, q);
      if (area.isPresent()) {
        answered++;
        assertAccurate(area.getAsDouble(), exact);
      }
    }
    assertThat(answered).isBetween(750, trials - 1);
  }

  @Test
  void whatItCannotSeeIsLeftToFractions() {
    long[] two = {1, 2};
    Distribution p = Distribution.ofWeights(two, new double[] {1, 1e-250});
    Distribution q = Distribution.ofWeights(two, new double[] {1, 3e-250});
    assertThat(byDifferences(p, q)).isEmpty();
    assertAccurate(EarthMover.distance(p, q), Samples.number("2e-250"));

    Distribution r = Samples.of("1:1 2:1.0000000000000000000000001");
    Distribution s = Samples.of("1:1 2:1.0000000000000000000000005");
    assertAccurate(EarthMover.distance(r, s), Samples.number("1e-25"));
  }

  @Test
  void theLikeliestPathIsGuessed() {
    double[] weights = weights(Shape.RANDOM, days.length);
    Tails side = ArrayTails.of(days, weights, Distribution.MAX_DAY).orElseThrow();
    Stream<DoubleUnaryOperator> changes =
        Stream.of(w -> Math.pow(w, 20), w -> w + 1e-5, w -> w / 7);
    assertThat(
            changes
                .map(
                    change ->
                        ArrayTails.of(days, map(weights, change), Distribution.MAX_DAY)
                            .orElseThrow())
                .map(other -> TailArea.isPromising(side, other)))
        .containsExactly(true, false, false);
  }

  @Test
  void aTotalThatIsALittleOffIsMadeUpFor() {
    double[] weights = weights(Shape.RANDOM, 5000);
    long[] many = LongStream.rangeClosed(1, weights.length).toArray();
    Distribution p = Distribution.ofWeights(many, weights);
    Distribution q =
        Distribution.ofWeights(many, map(weights, w -> w + 1e-2 * random.nextDouble()));
    BigFraction exact = EarthMover.exactDistance(p, q);
    for (double off : new double[] {-4e-16, 4e-16}) {
      // Left as it is, this would move the area by over 1e-12 of itself.
      assertAccurate(withTotalOff(p, q, off).orElseThrow(), exact);
    }
    assertThat(withTotalOff(p, q, 1e-14)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-3, 100})
  void allocationDoesNotGrowWithTheInput(double noise) {
    long[] many = LongStream.rangeClosed(1, 100_000).toArray();
    double[] first = weights(Shape.WITH_ZEROS, many.length);
    double[] second = map(first, w -> w / 3 + noise * w * random.nextDouble());
    Distribution p = Distribution.ofWeights(many, map(first, w -> w + 1));
    Distribution q = Distribution.ofWeights(many, map(second, w -> w + 1.0 / 3));
    // Half of one array of the input.
    long limit = 4L * many.length;
    assertThat(bytesAllocated(() -> EarthMover.distance(p, q))).isLessThan(limit);
    assertThat(bytesAllocated(() -> EarthMover.distance(many, first, many, second)))
        .isLessThan(limit);
  }

  private static long bytesAllocated(DoubleSupplier distance) {
    double loadedClasses = distance.getAsDouble();
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    double again = distance.getAsDouble();
    long bytes = thread.getCurrentThreadAllocatedBytes() - before;
    assertThat(again).isEqualTo(loadedClasses);
    return bytes;
  }

  private double[] weights(Shape shape, int size) {
    return random
        .doubles(size)
        .map(
            x ->
                switch (shape) {
                  case RANDOM -> x;
                  case COUNTS -> Math.ceil(20 * x);
                  case SHORT_DECIMALS -> Math.ceil(1000 * x) / 1000;
                  case EVEN -> 1.0 / size;
                  case MANY_DECADES -> Math.pow(10, -30 * x);
                  case HUGE -> Math.pow(10, 14 + 10 * x);
                  case WITH_ZEROS -> x < 0.3 ? 0 : x;
                })
        .toArray();
  }

  private static double[] map(double[] weights, DoubleUnaryOperator change) {
    return Arrays.stream(weights).map(change).toArray();
  }

  private void assertServed(double[] weights, long[] otherDays, double[] otherWeights) {
    BigFraction exact =
        assertServed(
            Distribution.ofWeights(days, weights), Distribution.ofWeights(otherDays, otherWeights));
    assertAccurate(EarthMover.distance(days, weights, otherDays, otherWeights), exact);
  }

  /** Asserts that it is accurate, and needs no fractions unless only the last digits differ. */
  private static BigFraction assertServed(Distribution p, Distribution q) {
    BigFraction exact = EarthMover.exactDistance(p, q);
    assertAccurate(EarthMover.distance(p, q), exact);
    withTotalOff(p, q, 2e-16).ifPresent(area -> assertAccurate(area, exact));
    long span = Math.max(p.lastDay(), q.lastDay());
    for (OptionalDouble area :
        List.of(byDifferences(p, q), byDifferences(q, p), withTotalOff(p, q, 0))) {
      if (area.isPresent() || exact.doubleValue() > 1e-15 * (double) span) {
        assertAccurate(area.orElseThrow(), exact);
      }
    }
    return exact;
  }

  private static OptionalDouble byDifferences(Distribution p, Distribution q) {
    return DifferenceArea.ifAccurate(tails(p), tails(q));
  }

  private static OptionalDouble withTotalOff(Distribution p, Distribution q, double off) {
    DD total = tails(q).decimals().total();
    return DifferenceArea.ifAccurate(
        new WeightDifferences(
            tails(p), tails(p).decimals().total(), tails(q), total.add(off * total.hi())));
  }

  private static Tails tails(Distribution p) {
    return Operands.of(p).tails;
  }
}
