package org.skirental.distribution;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.internal.FastDistance;

/** Whole weights whose sum is below 2^53, so that the doubles are already exact. */
final class CountWeights extends Weights {
  CountWeights(double[] from) {
    super(from);
  }

  /** Returns the weights of positive counts, however large their sum. */
  static Weights of(long[] counts) {
    return ifExact(counts)
        .orElseGet(
            () ->
                Arrays.stream(counts).allMatch(count -> count < EXACT_LIMIT)
                    ? SummedWeights.of(Arrays.stream(counts).asDoubleStream().toArray())
                    : SummedWeights.of(
                        Arrays.stream(counts)
                            .mapToObj(BigFraction::of)
                            .toArray(BigFraction[]::new)));
  }

  /** Returns the weights of positive counts, if their sum is below 2^53. */
  static Optional<Weights> ifExact(long[] counts) {
    double[] from = new double[counts.length + 1];
    long sum = 0;
    for (int i = counts.length - 1; i >= 0; i--) {
      if (counts[i] >= EXACT_LIMIT - sum) {
        return Optional.empty();
      }
      sum += counts[i];
      from[i] = (double) sum;
    }
    return Optional.of(new CountWeights(from));
  }

  @Override
  BigInteger whole(int atom) {
    return BigInteger.valueOf((long) rounded(atom));
  }

  @Override
  BigInteger wholeFrom(int atom) {
    return BigInteger.valueOf((long) from[atom]);
  }

  @Override
  FastDistance.Operand operand(long[] days) {
    return FastDistance.Operand.ofCounts(days, from);
  }
}
