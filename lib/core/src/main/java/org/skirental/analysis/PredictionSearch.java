package org.skirental.analysis;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;

/**
 * A seeded hill climb for a prediction on which an algorithm does badly. What it finds is a lower
 * bound on the algorithm's worst case, and no more.
 */
public final class PredictionSearch {
  private static final int ATOMS = 5;
  private static final int MAX_COUNT = 10_000;
  private static final double SLACK = 0.03;

  private PredictionSearch() {}

  /**
   * Returns the prediction, among {@code steps} tried, with the largest worst loss within {@code
   * radius}. Predictions have at most five atoms, on days up to 4⌈b⌉.
   */
  public static Distribution climb(
      DeterministicAlgorithm algorithm, Rental rental, Number radius, int steps, long seed) {
    return climb((Algorithm) algorithm, rental, radius, steps, seed);
  }

  /** Returns the same for any algorithm. */
  public static Distribution climb(
      Algorithm algorithm, Rental rental, Number radius, int steps, long seed) {
    if (steps < 1) {
      throw new IllegalArgumentException("the number of steps must be positive, but is " + steps);
    }
    var random = new SplittableRandom(seed);
    long lastDay = 4 * rental.breakEvenDay();
    long[] days = LongStream.generate(() -> anyScale(lastDay, random)).limit(ATOMS).toArray();
    long[] counts = LongStream.generate(() -> anyScale(MAX_COUNT, random)).limit(ATOMS).toArray();
    Distribution best = Distribution.ofCounts(days, counts);
    double bestLoss = 0;
    double current = 0;
    for (int step = 0; step < steps; step++) {
      long[] newDays = nudged(days, lastDay, random);
      long[] newCounts = nudged(counts, MAX_COUNT, random);
      Distribution prediction = Distribution.ofCounts(newDays, newCounts);
      double loss =
          Adversary.against(rental, prediction)
              .worstCase(algorithm.decide(rental, prediction), radius)
              .loss()
              .doubleValue();
      // A small step down is allowed, less so as time runs out, to get off a low peak.
      if (loss >= current * (1 - SLACK * (steps - step) / steps)) {
        current = loss;
        days = newDays;
        counts = newCounts;
      }
      if (loss > bestLoss) {
        bestLoss = loss;
        best = prediction;
      }
    }
    return best;
  }

  private static long[] nudged(long[] values, long limit, SplittableRandom random) {
    return Arrays.stream(values)
        .map(
            value ->
                random.nextInt(ATOMS) > 0
                    ? value
                    : value + (random.nextBoolean() ? 1 : -1) * anyScale(limit, random))
        .map(value -> Math.max(1, Math.min(limit, value)))
        .toArray();
  }

  /** Draws from 1 to the limit, with small numbers as likely as large ones on a log scale. */
  private static long anyScale(long limit, SplittableRandom random) {
    return (long) StrictMath.pow((double) limit, random.nextDouble());
  }
}
