package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skirental.algorithm.Algorithms;
import org.skirental.distribution.Distribution;

class PredictionSearchTest {
  @Test
  void aClimbRisesAndRepeats() {
    List<Double> losses =
        IntStream.of(1, 30, 400).mapToObj(steps -> worstLoss(climb(steps))).toList();
    assertThat(losses).isSorted().doesNotHaveDuplicates();
    assertThat(losses.get(2)).isGreaterThan(17);
    assertThat(climb(30)).isEqualTo(climb(30));
    assertThat(climb(400).lastDay()).isLessThanOrEqualTo(400);
    assertThat(worstLoss(PredictionSearch.climb(Algorithms.main(), HUNDRED, 1, 4000, 11)))
        .isGreaterThan(20.4);
    assertRefused(() -> climb(0), "steps", "0");
  }

  private static Distribution climb(int steps) {
    return PredictionSearch.climb(Algorithms.main(), HUNDRED, 1, steps, 1);
  }

  private static double worstLoss(Distribution p) {
    return Adversary.against(HUNDRED, p)
        .worstCase(Algorithms.main().decide(HUNDRED, p), 1)
        .loss()
        .doubleValue();
  }
}
