package org.skirental.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.TimeoutLearner;
import org.skirental.analysis.Backtest.Row;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

class BacktestTest {
  private static final Map<String, Algorithm> ALGORITHMS =
      Map.of(
          "main", Algorithms.main(),
          "window-end", Algorithms.windowEnd(),
          "trust", Algorithms.trust(),
          "window", Algorithms.window(),
          "karlin", Algorithms.karlin(),
          "half never",
              (rental, past) ->
                  RandomizedPolicy.mixture(
                      List.of(Policy.rentFor(past.mode()), Policy.neverBuy()), List.of(1, 2)));

  private static Row row(Backtest.Result result, String name) {
    return result.rows().stream().filter(row -> row.name().equals(name)).findAny().orElseThrow();
  }

  /** Hundredths, so that many stays end exactly on a step of 0.1 or 0.07. */
  private static double[] log(Random random, int stays) {
    return random.doubles(stays).map(u -> Math.ceil(Math.pow(900, u)) / 100).toArray();
  }

  private static BigFraction pay(BigFraction timeout, BigFraction b, BigFraction t) {
    return t.compareTo(timeout) <= 0 ? t : timeout.add(b);
  }

  private static BigFraction pay(Policy policy, BigFraction step, BigFraction b, BigFraction t) {
    if (policy instanceof RandomizedPolicy random) {
      BigFraction mean = t.multiply(BigFraction.ONE.subtract(random.buyProbability()));
      for (long day : random.buyDay().days().toArray()) {
        BigFraction chance = random.buyDay().exactMass(day).multiply(random.buyProbability());
        mean = mean.add(chance.multiply(pay(step.multiply(day - 1), b, t)));
      }
      return mean;
    }
    return policy instanceof Threshold k ? pay(step.multiply(k.days()), b, t) : t;
  }

  @Test
  void agreesWithALiteralReplayInFractions() {
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] log = log(random, 12 + random.nextInt(50));
      int every = 1 + random.nextInt(9);
      int history = 1 + random.nextInt(70);
      BigFraction b = Exact.fraction(3 + random.nextInt(20), 10);
      var step = new BigDecimal(trial % 2 == 0 ? "0.1" : "0.07");
      var backtest = new Backtest(log, b).every(every).history(history).step(step);
      ALGORITHMS.forEach(backtest::algorithm);
      Backtest.Result result = backtest.run();

      BigFraction unit = Exact.of(step);
      Rental rental = Rental.withBuyCost(b.divide(unit));
      List<BigFraction> t = Arrays.stream(log).mapToObj(Exact::of).toList();
      long[] days = t.stream().mapToLong(x -> Exact.ceiling(x.divide(unit))).toArray();
      List<BigFraction> scored = t.subList(every, t.size());
      double baseline = meanCost(b, b, scored);
      for (var entry : ALGORITHMS.entrySet()) {
        BigFraction total = BigFraction.ZERO;
        for (int i = every; i < log.length; i++) {
          int start = i - i % every;
          long[] past = Arrays.copyOfRange(days, Math.max(0, start - history), start);
          Policy policy = entry.getValue().decide(rental, Distribution.ofSamples(past));
          total = total.add(pay(policy, unit, b, t.get(i)));
        }
        double cost = total.divide(scored.size()).doubleValue();
        assertThat(row(result, entry.getKey()).cost()).isCloseTo(cost, within(1e-12));
        assertThat(row(result, entry.getKey()).saving())
            .isCloseTo(1 - cost / baseline, within(1e-12));
      }
      long[] last = Arrays.copyOfRange(days, Math.max(0, log.length - history), log.length);
      long next = Algorithms.main().decide(rental, Distribution.ofSamples(last)).days();
      assertThat(Exact.of(row(result, "main").timeout())).isEqualByComparingTo(unit.multiply(next));
      double least =
          IntStream.rangeClosed(0, 900)
              .mapToDouble(k -> meanCost(Exact.fraction(k, 100), b, scored))
              .min()
              .orElseThrow();
      assertThat(result.hindsight().cost()).isCloseTo(least, within(1e-12));
    }
  }

  private static double meanCost(BigFraction timeout, BigFraction b, List<BigFraction> stays) {
    return stays.stream().mapToDouble(t -> pay(timeout, b, t).doubleValue()).sum() / stays.size();
  }

  @Test
  void anAlgorithmSeesOnlyTheStaysBeforeItsBlock() {
    List<Long> latest = new ArrayList<>();
    Algorithm spy =
        (rental, past) -> {
          latest.add(past.lastDay());
          return Policy.rentFor(past.lastDay());
        };
    double[] rising = IntStream.rangeClosed(1, 10).asDoubleStream().toArray();
    var result = new Backtest(rising, 100).every(3).algorithm("spy", spy).run();
    assertThat(latest).containsExactly(3L, 6L, 9L, 10L);
    // Every stay is longer than all that it was decided from, so each one buys.
    assertThat(row(result, "spy").cost()).isCloseTo(100 + 36 / 7.0, within(1e-12));
  }

  @Test
  void whatWasPaidDoesNotDependOnLaterStays() {
    double[] log = log(new Random(2), 160);
    double[] longer = Arrays.copyOf(log, 200);
    Arrays.fill(longer, 160, 200, 1e-300); // These cost nothing under a positive timeout.
    for (String name : List.of("learner", "main", "window-end")) {
      assertThat(175 * row(new Backtest(longer, 2).run(), name).cost())
          .isCloseTo(135 * row(new Backtest(log, 2).run(), name).cost(), within(1e-9));
    }
  }

  @Test
  void theStandardRowsAreUnchangedByPoolingTheLongestStays() {
    Map<String, Algorithm> rows =
        Map.of(
            "main",
            Algorithms.main(),
            "window-end",
            Algorithms.windowEnd(),
            "trust",
            Algorithms.trust());
    var random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      double spread = random.nextDouble(0.5, 3);
      double[] log = random.doubles(150).map(u -> Math.pow(u, -spread)).toArray();
      var backtest = new Backtest(log, 5).step(BigDecimal.ONE).every(5).history(1 + 5 * trial);
      // In a lambda it is not a standard row, so it sees every stay.
      rows.forEach((name, it) -> backtest.algorithm("literal " + name, (b, p) -> it.decide(b, p)));
      Backtest.Result result = backtest.run();
      for (String name : rows.keySet()) {
        assertThat(row(result, name))
            .usingRecursiveComparison()
            .ignoringFields("name")
            .isEqualTo(row(result, "literal " + name));
      }
    }
  }

  @Test
  void theLearnerKeepsItsOwnSchedule() {
    double[] log = log(new Random(3), 300);
    var learner = new TimeoutLearner(2);
    double total = 0;
    for (int i = 0; i < log.length; i++) {
      total += i < 7 ? 0 : log[i] <= learner.timeout() ? log[i] : learner.timeout() + 2;
      learner.record(log[i]);
    }
    Row row = row(new Backtest(log, 2).every(7).history(3).run(), "learner");
    assertThat(row.cost()).isCloseTo(total / 293, within(1e-12));
    assertThat(row.timeout()).isEqualTo(learner.timeout());
  }

  @Test
  void theAnswerIsTheSameInSecondsAndInMilliseconds() {
    double[] seconds = log(new Random(4), 400);
    double[] millis = Arrays.stream(seconds).map(t -> Math.rint(1000 * t)).toArray();
    Backtest.Result fine = new Backtest(millis, 2500).run();
    for (Row row : new Backtest(seconds, 2.5).run().rows().subList(1, 5)) {
      assertThat(row(fine, row.name()).saving()).isCloseTo(row.saving(), within(1e-12));
      assertThat(row(fine, row.name()).timeout()).isCloseTo(1000 * row.timeout(), within(1e-9));
    }
  }

  /**
   * Stays of 1 and of 30 come in runs of 40 on average, and each is half of the whole. At b = 10,
   * timeouts of 10 and 1 then cost 10.5 and 6. An interval for independent stays is six times too
   * narrow.
   */
  @Test
  @Tag("slow")
  void theIntervalCoversTheTrueSavingOnCorrelatedLogs() {
    var random = new Random(5);
    int covered = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] log = new double[2000];
      boolean brief = random.nextBoolean();
      for (int i = 0; i < log.length; i++) {
        brief ^= random.nextInt(40) == 0;
        log[i] = brief ? 1 : 30;
      }
      Row row = row(new Backtest(log, 10).timeout("b", 10).timeout("1", 1).run(), "1");
      covered += Math.abs(row.saving() - (1 - 6 / 10.5)) <= row.margin() ? 1 : 0;
    }
    assertThat(covered / 300.0).isBetween(0.90, 0.98);
  }

  @Test
  void nothingIsRecommendedWhereNoTimeoutMatters() {
    // With memoryless stays of mean b, every timeout has the same expected cost.
    double[] log = new Random(6).doubles(1000).map(u -> -20 * Math.log(u)).toArray();
    assertThat(new Backtest(log, 20).run().best()).isEmpty();
    assertThat(new Backtest(log, 2).run().best().orElseThrow().timeout()).isLessThan(0.2);
  }

  @Test
  void refusesWhatItCannotReplay() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Backtest(new double[] {1, 0, 2}, 5).every(2).run())
        .withMessageContaining("has 2 stays");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Backtest(new double[] {1, -2}, 5))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Backtest(new double[] {1, 2}, 5).every(1).history(0).run())
        .withMessageContaining("history");
  }
}
