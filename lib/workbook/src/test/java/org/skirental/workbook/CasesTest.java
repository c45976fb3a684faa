package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.Bounds;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;
import tech.tablesaw.api.IntColumn;

class CasesTest {
  @Test
  void theGridIsComplete() {
    // Equal weights are one distribution whichever weight they are, so 9 pairs are 7 and 27 triples
    // are 25.
    assertThat(Instances.grid(Rental.withBuyCost(100))).hasSize(8 + 28 * 7 + 56 * 25);
    assertThat(Instances.allSamples(3, 6)).hasSize(56).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 2, 2.5, 100})
  void instancesExistAtAnyBuyCost(double buyCost) {
    assertThat(Instances.standard(List.of(buyCost)).stream().map(Instance::optimumKind))
        .contains("K̂ zero", "K̂ infinite");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 2, 2.5, 72.5, 1e6, 1e12})
  void edgeCasesAreSparseAtAnyBuyCost(double buyCost) {
    assertThat(Instances.edgeCases(Rental.withBuyCost(buyCost)))
        .hasSizeGreaterThan(20)
        .allMatch(instance -> instance.prediction().atoms().size() <= 1_002);
  }

  @ParameterizedTest
  @ValueSource(longs = {10_000, 1_000_000})
  void edgeCasesComeCloseToBothBoundsAtALargeBuyCost(long buyCost) {
    Rental rental = Rental.withBuyCost(buyCost);
    var edges = Instances.edgeCases(rental);
    assertThat(edges)
        .anyMatch(i -> i.working().policy().days() > 0.97 * (double) Bounds.cap(rental))
        .anyMatch(
            i ->
                i.worstCase(Algorithms.main(), 1).loss().doubleValue()
                    > 2.45 * (double) rental.delay());
  }

  @Test
  void seriesHaveTheirEnds() {
    assertThat(Series.spread(0, 10, 3)).containsExactly(0L, 5L, 10L);
    assertThat(Series.logSpread(0.1, 10, 5)).containsExactly(0.1, 0.316, 1.0, 3.16, 10.0);
    assertThat(Series.exponent(List.of(1, 10, 100), x -> 3 * Math.sqrt(x)))
        .isCloseTo(0.5, within(1e-12));
    assertThat(Series.mean(List.of(1, 2), x -> x * x)).isEqualTo(2.5);
  }

  @Test
  void aFileShowsWhatWasRead(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("waits.csv"), "wait\n3\n5\n").toString();
    try (var screen = new RecordingOutput()) {
      assertThat(Data.read(file)).isEqualTo(Distribution.ofSamples(3, 5));
      assertThat(screen.shown)
          .containsExactly(
              Map.of("text/plain", file + ": read 2 observations from \"wait\": 3 to 5 days"));
    }
  }

  @Test
  void aColumnBecomesADistribution() {
    try (var screen = new RecordingOutput()) {
      assertThat(Data.distribution(IntColumn.create("wait", 3, 3, 5).appendMissing()))
          .isEqualTo(Distribution.ofSamples(3, 3, 5));
      assertThat(screen.shown)
          .containsExactly(Map.of("text/plain", "wait: left out 1 empty or NA duration"));
    }
  }
}
