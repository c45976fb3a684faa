package org.skirental.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.number.Exact.fraction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.SharpBounds;
import org.skirental.construction.Examples;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

class WindowAlgorithmTest {
  @ParameterizedTest
  @CsvSource({
    "2 32, 2, 45, 4, 8, 3, 6, 25, 8",
    "5, 5, 5, 1, 5, 2, 9, 3, 1",
    "2 2 2 8 8 8 48 48, 8, 83, 8, 107, 48, 12, 11, 4"
  })
  void meetsTheReferenceValues(
      String days,
      long start,
      long cost,
      long per,
      long loss,
      long lossPer,
      long end,
      long endLoss,
      long endPer) {
    Rental rental = Rental.withBuyCost(16);
    var prediction =
        Distribution.ofSamples(
            Arrays.stream(days.split(" ", -1)).mapToLong(Long::parseLong).toArray());
    Adversary adversary = Adversary.against(rental, prediction);
    RandomizedPolicy policy = Algorithms.window().decide(rental, prediction);
    assertThat(policy.buyDay()).isEqualTo(Distributions.uniform(start + 1, start + 6));
    assertThat(rental.exactCost(policy, prediction)).isEqualTo(fraction(cost, per));
    assertThat(adversary.worstCase(policy, 1).loss()).isEqualTo(fraction(loss, lossPer));
    assertThat(Algorithms.windowEnd().decide(rental, prediction)).isEqualTo(Policy.rentFor(end));
    assertThat(adversary.worstCase(Policy.rentFor(end), 1).loss())
        .isEqualTo(fraction(endLoss, endPer));
  }

  @ParameterizedTest
  @CsvSource({"16, 5, 38, 4, 40", "100, 14, 292, 10, 320"})
  void hasTheReferenceWidthsAndCaps(
      long b, long width, long latest, long endWidth, long endLatest) {
    Rental rental = Rental.withBuyCost(b);
    assertThat(Algorithms.window().width(rental)).isEqualTo(width);
    assertThat(Algorithms.window().cap(rental)).isEqualTo(latest + width);
    assertThat(Algorithms.windowEnd().window().cap(rental)).isEqualTo(endLatest + endWidth);
  }

  @Test
  void losesTheReferenceAmountsOnTheTightInstance() {
    var tight = Examples.tight(10_000);
    Adversary adversary = Adversary.against(tight.rental(), tight.prediction());
    Map.of(Algorithms.window(), 78.517, Algorithms.windowEnd(), 149.085)
        .forEach(
            (algorithm, loss) ->
                assertThat(
                        adversary
                            .worstCase(algorithm.decide(tight.rental(), tight.prediction()), 1)
                            .loss()
                            .doubleValue())
                    .isBetween(loss - 0.001, loss + 0.001));
  }

  /** Small whole weights tie often, and a hair breaks a tie where doubles cannot see it. */
  @Test
  void isItsDefinitionAndObeysItsBoundsOnSmallPredictions() {
    var random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      Rental rental = Rental.withBuyCost(fraction(3 + random.nextInt(30), 2));
      long width = 1L + random.nextInt(9);
      Map<Long, BigFraction> weights = new HashMap<>();
      for (int left = random.nextInt(6); left >= 0; left--) {
        BigFraction hair =
            fraction(random.nextInt(3) - 1, 1).multiply(fraction(trial % 2, 10).pow(30));
        weights.put(
            1L + random.nextInt(random.nextBoolean() ? 12 : 70), hair.add(1 + random.nextInt(4)));
      }
      var prediction = Distribution.of(weights);
      assertIsDefinition(rental, prediction, width);
      if (trial % 10 == 0) {
        BigFraction slope = rental.exactBuyCost().add(width).divide(width + 1);
        var adversary = Adversary.against(rental, prediction);
        var drawn =
            adversary.worstAgainstSlope(Algorithms.window(width).decide(rental, prediction), slope);
        var end =
            adversary.worstAgainstSlope(
                Algorithms.windowEnd(width).decide(rental, prediction), slope);
        assertThat(drawn.loss())
            .isLessThanOrEqualTo(
                SharpBounds.window(
                    rental, width, EarthMover.exactDistance(prediction, drawn.truth())));
        assertThat(end.loss())
            .isLessThanOrEqualTo(
                SharpBounds.windowEnd(
                    rental, width, EarthMover.exactDistance(prediction, end.truth())));
      }
    }
  }

  @Test
  @Tag("slow")
  void isItsDefinitionAcrossManyBlocksOfAtoms() {
    var random = new Random(2);
    for (int trial = 0; trial < 24; trial++) {
      Map<Long, Double> weights = new TreeMap<>();
      double scale = 40 + random.nextInt(600);
      for (int i = 0; i < 1500; i++) {
        long day = 1L + random.nextInt(2500);
        weights.put(day, (1 + random.nextInt(9)) / Math.pow(1 + (double) day / scale, 2));
      }
      weights.put(Distribution.MAX_DAY, trial % 3 * 20.0);
      assertIsDefinition(
          Rental.withBuyCost(200 + random.nextInt(700)),
          Distribution.of(weights),
          trial % 4 == 0 ? 900 : 1 + random.nextInt(40));
    }
    assertIsDefinition(Rental.withBuyCost(300), Distributions.geometric(1 / 300.0, 1500), 17);
  }

  /** The best start is just after the last short stay, which may be at either end of a block. */
  @ParameterizedTest
  @ValueSource(longs = {255, 256, 257, 700, 1024})
  void findsAStartBeyondTheFirstBlock(long last) {
    var prediction =
        Distributions.mixture(
            0.9, Distributions.uniform(1, last), Distributions.uniform(9000, 9600));
    Rental rental = Rental.withBuyCost(1500);
    assertThat(Algorithms.window(3).start(rental, prediction)).isEqualTo(last);
    assertIsDefinition(rental, prediction, 40);
  }

  @Test
  void findsAStartWhoseWindowRunsIntoTheNextBlock() {
    var prediction =
        Distributions.mixture(0.9, Distributions.point(250), Distributions.uniform(1, 9000));
    assertThat(Algorithms.window(40).start(Rental.withBuyCost(1500), prediction)).isEqualTo(250);
  }

  /** At a hazard of 1/b every window costs b, so rounding alone would pick among them. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void aHairDecidesAmongWindowsThatAllTie(int sign) {
    for (int b = 3; b < 14; b++) {
      BigFraction staying = fraction(b - 1, b);
      for (long favoured = 1; favoured < 2L * b; favoured += 2) {
        Map<Long, BigFraction> weights = new TreeMap<>();
        for (int day = 1; day <= 5 * b; day++) {
          weights.put((long) day, staying.pow(day - 1).divide(b));
        }
        weights.put(6L * b, staying.pow(5 * b));
        weights.merge(favoured, fraction(sign, 10).pow(31), BigFraction::add);
        assertIsDefinition(Rental.withBuyCost(b), Distribution.of(weights), 1 + favoured % 3);
      }
    }
  }

  @Test
  void takesTheLargestBuyCostAndRefusesWhatItCannotDraw() {
    Rental rental = Rental.withBuyCost(Rental.MAX_BUY_COST);
    var prediction = Distribution.ofSamples(1_000_000_000_000L, Distribution.MAX_DAY);
    assertThat(Algorithms.windowEnd().decide(rental, prediction).days())
        .isEqualTo(1_000_000_000_000L + rental.delay());
    // (10^15 + 15811388)·ln(1 + 2·10^15/31622776), to more digits than a double has.
    assertThat(Algorithms.windowEnd().window().cap(rental) - rental.delay())
        .isEqualTo(17962535696866206L);
    assertThatThrownBy(() -> Algorithms.window().decide(rental, prediction))
        .hasMessageContaining("at most 10^7");
    assertThatThrownBy(() -> Algorithms.windowEnd(0)).hasMessageContaining("width must be from 1");
  }

  private static void assertIsDefinition(Rental rental, Distribution prediction, long width) {
    double b = rental.buyCost();
    int latest = (int) Math.ceil((b + (double) width / 2) * Math.log1p(2 * b / (double) width));
    var costs = rental.costCurve(prediction);
    BigFraction total = BigFraction.ZERO;
    BigFraction least = total;
    long best = 0;
    for (int start = 1; start <= latest; start++) {
      total = total.add(costs.exactAt(start + width)).subtract(costs.exactAt(start - 1));
      if (total.subtract(least).signum() < 0) {
        least = total;
        best = start;
      }
    }
    assertThat(Algorithms.window(width).start(rental, prediction))
        .as("%s, D = %d, %s", rental, width, prediction)
        .isEqualTo(best);
    assertThat(Algorithms.windowEnd(width).decide(rental, prediction).days())
        .isEqualTo(best + width);
  }
}
