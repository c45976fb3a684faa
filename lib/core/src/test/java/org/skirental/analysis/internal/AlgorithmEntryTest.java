package org.skirental.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skirental.Naive;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.Adversary;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;

/** What every row of the table must meet, so that a new one is tested with no new test. */
class AlgorithmEntryTest {
  private static final String ROWS = "org.skirental.analysis.internal.AlgorithmEntry#algorithms";
  private static final double LAMBDA = 0.3;

  @Test
  void noTwoShareANameOrAColour() {
    assertThat(AlgorithmEntry.values()).extracting(it -> it.id).doesNotHaveDuplicates();
    assertThat(AlgorithmEntry.values()).extracting(it -> it.label).doesNotHaveDuplicates();
    assertThat(AlgorithmEntry.algorithms())
        .extracting(it -> it.colour)
        .doesNotHaveDuplicates()
        .allMatch(it -> it.matches("#[0-9A-F]{6}"));
  }

  @ParameterizedTest
  @MethodSource(ROWS)
  void itsSourceMakesTheSameAlgorithm(AlgorithmEntry choice) throws ReflectiveOperationException {
    String[] words = choice.source("lambda").split("[.()]", -1);
    Object made =
        words[2].isEmpty()
            ? Algorithms.class.getMethod(words[1]).invoke(null)
            : Algorithms.class.getMethod(words[1], Number.class).invoke(null, LAMBDA);
    for (Naive naive : Naive.instances(40)) {
      long width = choice.width(naive.rental(), OptionalLong.empty());
      assertThat(choice.create(LAMBDA, width).decide(naive.rental(), naive.distribution()))
          .isEqualTo(((Algorithm) made).decide(naive.rental(), naive.distribution()));
    }
  }

  @ParameterizedTest
  @MethodSource(ROWS)
  void itDrawsAndLosesAsItsRowSays(AlgorithmEntry choice) {
    for (Naive naive : Naive.instances(30)) {
      long width = choice.width(naive.rental(), OptionalLong.of(7));
      Policy policy = choice.create(LAMBDA, width).decide(naive.rental(), naive.distribution());
      assertThat(policy instanceof RandomizedPolicy).isEqualTo(choice.isRandomized());
      if (policy instanceof RandomizedPolicy drawn) {
        long last = drawn.buyDay().lastDay();
        assertThat(drawn.buyDay()).isEqualTo(Distributions.uniform(last - width, last));
      }
      var adversary = Adversary.against(naive.rental(), naive.distribution());
      for (double radius : List.of(0.0, 0.25, 2.0)) {
        choice
            .bound(width)
            .ifPresent(
                bound ->
                    assertThat(adversary.worstCase(policy, radius).loss())
                        .isLessThanOrEqualTo(bound.apply(naive.rental(), radius)));
      }
    }
  }
}
