package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.analysis.Backtest;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;

class TimeoutLearnerTest {
  /** The stays are short for 300, then long for 300, and some are far past any timeout. */
  private static long[] drifting(int stays) {
    var random = new Random(1);
    return IntStream.range(0, stays)
        .mapToLong(i -> (long) Math.ceil(Math.exp(random.nextGaussian(i / 300 % 2 * 4 + 3, 1.5))))
        .toArray();
  }

  @Test
  void followsTheCandidateThatHasPaidLeast() {
    long[] log = drifting(2000);
    int[] histories = {log.length, 1600, 400, 100, 25};
    int[] widths = {150, 37, 9, 2, 1};
    long[] thresholds = new long[25];
    long[] paid = new long[25];
    Arrays.fill(thresholds, 600);
    var learner = new TimeoutLearner(600);
    for (int seen = 1; seen <= log.length; seen++) {
      long stay = log[seen - 1];
      learner.record((double) stay);
      int best = 0;
      for (int i = 0; i < 25; i++) {
        paid[i] += stay <= thresholds[i] ? stay : thresholds[i] + 600;
        best = paid[i] < paid[best] ? i : best;
        if (seen % 25 == 0) {
          long[] past = Arrays.copyOfRange(log, Math.max(0, seen - histories[i / 5]), seen);
          var algorithm = Algorithms.windowEnd(widths[i % 5]);
          thresholds[i] =
              algorithm.decide(Rental.withBuyCost(600), Distribution.ofSamples(past)).days();
        }
      }
      if (seen <= 25 || seen % 25 == 0) {
        assertThat(learner.timeout()).as("after %d", seen).isEqualTo((double) thresholds[best]);
      }
    }
  }

  @Test
  void beatsEveryOtherRowWhereTheLogDrifts() {
    var result = new Backtest(Arrays.stream(drifting(3000)).asDoubleStream().toArray(), 100).run();
    assertThat(result.best().orElseThrow().name()).isEqualTo("learner");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 0.07, 1, Double.MAX_VALUE})
  void theTimeoutIsFiniteWhateverTheStays(double stay) {
    var learner = new TimeoutLearner(0.5);
    IntStream.range(0, 100).forEach(i -> learner.record(0));
    assertThat(learner.timeout()).isEqualTo(0.5);
    IntStream.range(0, 100).forEach(i -> learner.record(stay));
    assertThat(learner.timeout()).isBetween(stay < 0.5 ? stay : 0, 0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNoDurationOrBuyCost(double value) {
    assertThatIllegalArgumentException().isThrownBy(() -> new TimeoutLearner(9).record(value));
    assertThatIllegalArgumentException().isThrownBy(() -> new TimeoutLearner(value));
  }
}
