package org.skirental.analysis;

import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * A family of truths as a zero-sum game: the algorithm picks a policy, the adversary picks a truth,
 * and the algorithm pays its loss. An algorithm that cannot tell the truths apart loses at least
 * the game's value on one of them.
 *
 * <p>Between atoms every cost rises, so only 0 and the truths' days need be tried as thresholds.
 * The last of them is as good as never buying.
 */
public final class Game {
  /** The most entries that the table of thresholds against truths may have. */
  public static final long MAX_ENTRIES = 1_200_000;

  /**
   * The best deterministic policy.
   *
   * @param value its worst loss, exactly
   * @param worstTruth the index of a truth on which it loses that much
   */
  public record Deterministic(BigFraction value, Threshold policy, int worstTruth) {}

  /**
   * Both players' mixed strategies. The LP solver only proposes them: the two bounds are recomputed
   * from them in exact arithmetic, and the value lies between.
   *
   * @param lowerBound the least expected loss of any policy when the truth is drawn from {@code
   *     yao}
   * @param upperBound the worst loss of {@code policy}
   * @param yao Yao's distribution: the probability of each truth
   */
  public record Randomized(
      BigFraction lowerBound, BigFraction upperBound, Policy policy, List<BigFraction> yao) {}

  private final Rental rental;
  private final List<Distribution> truths;
  private final List<BigFraction> optima;
  private final long[] thresholds;

  /** One row for each truth, and one column for each threshold. */
  private final double[][] losses;

  private Game(Rental rental, List<Distribution> truths) {
    this.rental = rental;
    this.truths = truths;
    truths.forEach(truth -> checkSize(truth.atoms().size()));
    thresholds =
        LongStream.concat(LongStream.of(0), truths.stream().flatMapToLong(Distribution::days))
            .sorted()
            .distinct()
            .toArray();
    checkSize(thresholds.length);
    optima = truths.stream().map(rental::exactOptimalCost).toList();
    losses = new double[truths.size()][];
    for (int truth = 0; truth < losses.length; truth++) {
      CostCurve costs = rental.costCurve(truths.get(truth));
      double optimum = optima.get(truth).doubleValue();
      losses[truth] =
          Arrays.stream(thresholds).mapToDouble(days -> costs.at(days) - optimum).toArray();
    }
  }

  /** Returns the game in which the truth is one of {@code truths}. */
  public static Game of(Rental rental, List<Distribution> truths) {
    if (truths.isEmpty()) {
      throw new IllegalArgumentException("a game needs at least one truth, but got 0");
    }
    return new Game(rental, List.copyOf(truths));
  }

  /**
   * Returns the value for deterministic algorithms, with the earliest threshold that attains it.
   */
  public Deterministic deterministic() {
    double[] worst = worstLosses();
    double least = Arrays.stream(worst).min().orElseThrow();
    double doubt = 1e-12 * (least + rental.buyCost());
    List<CostCurve> curves = truths.stream().map(rental::costCurve).toList();
    Comparator<Deterministic> byValue = Comparator.comparing(Deterministic::value);
    List<Deterministic> finalists = new ArrayList<>();
    for (int column = 0; column < worst.length; column++) {
      List<Deterministic> replies = new ArrayList<>();
      for (int truth = 0; worst[column] <= least + doubt && truth < losses.length; truth++) {
        if (losses[truth][column] >= worst[column] - doubt) {
          BigFraction loss =
              curves.get(truth).exactAt(thresholds[column]).subtract(optima.get(truth));
          replies.add(new Deterministic(loss, Policy.rentFor(thresholds[column]), truth));
        }
      }
      replies.stream().max(byValue).ifPresent(finalists::add);
    }
    return Collections.min(finalists, byValue);
  }

  /** Returns the value for randomized algorithms, with its certificate. */
  public Randomized randomized() {
    // With every loss raised above 0, the value is 1 / max Σx subject to losses·x ≤ 1. Losses are
    // scaled to the size of the value, as far as the solver can bear, so that it keeps its digits.
    var worst = Arrays.stream(worstLosses()).summaryStatistics();
    double scale =
        worst.getMin() > 1e-7 * worst.getMax() ? worst.getMin() : Math.max(1, worst.getMax());
    var program =
        new LinearProgram(DoubleStream.generate(() -> -1).limit(thresholds.length).toArray());
    for (double[] row : losses) {
      program.atMost(Arrays.stream(row).map(loss -> 1 + loss / scale).toArray(), 1);
    }
    LinearProgram.Solution solution = program.solve().orElseThrow();
    Policy policy =
        RandomizedPolicy.mixture(
            Arrays.stream(thresholds).mapToObj(Policy::rentFor).toList(),
            rounded(solution.variables()));
    List<BigFraction> yao = rounded(solution.multipliers());
    return new Randomized(lowerBound(yao), upperBound(policy), policy, yao);
  }

  /**
   * Returns the least expected loss of any policy when the truth is drawn in proportion to {@code
   * weights}. By Yao's principle, every randomized algorithm loses that much on some truth.
   */
  public BigFraction lowerBound(List<? extends Number> weights) {
    // Cost is linear in the truth, so the best reply is the optimum of the blend.
    BigFraction bestCost = rental.exactOptimalCost(Distributions.mixture(truths, weights));
    BigFraction total = BigFraction.ZERO;
    BigFraction optimum = BigFraction.ZERO;
    for (int truth = 0; truth < truths.size(); truth++) {
      BigFraction weight = Exact.of(weights.get(truth));
      total = total.add(weight);
      optimum = optimum.add(weight.multiply(optima.get(truth)));
    }
    return bestCost.subtract(optimum.divide(total));
  }

  /** Returns the worst loss of a policy over the truths. */
  public BigFraction upperBound(Policy policy) {
    return IntStream.range(0, truths.size())
        .mapToObj(truth -> rental.exactCost(policy, truths.get(truth)).subtract(optima.get(truth)))
        .reduce(Exact::max)
        .orElseThrow();
  }

  private void checkSize(int columns) {
    Limit.check(
        "the number of truths times thresholds in a game",
        (long) truths.size() * columns,
        MAX_ENTRIES);
  }

  private double[] worstLosses() {
    return IntStream.range(0, thresholds.length)
        .mapToDouble(
            column -> Arrays.stream(losses).mapToDouble(row -> row[column]).max().orElseThrow())
        .toArray();
  }

  /** Rounds a strategy to 15 decimal places, keeping its sum at exactly 1. */
  private static List<BigFraction> rounded(double[] strategy) {
    double sum = Arrays.stream(strategy).sum();
    long[] counts =
        Arrays.stream(strategy).mapToLong(share -> Math.round(share / sum * 1e15)).toArray();
    long total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).mapToObj(count -> fraction(count, total)).toList();
  }
}
