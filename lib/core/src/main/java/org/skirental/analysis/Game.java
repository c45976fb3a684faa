package org.skirental.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.internal.Limit;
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
      BigFraction lowerBound, BigFraction upperBound, Policy policy, List<BigFraction> yao) {
    /** Returns how far apart the bounds are. It is rounding alone, unless both solvers failed. */
    public BigFraction gap() {
      return upperBound.subtract(lowerBound);
    }

    @Override
    public String toString() {
      String value =
          gap().doubleValue() <= 1e-6 * Math.max(1, upperBound.doubleValue())
              ? "value " + Exact.format(lowerBound, 6)
              : "NOT SOLVED: the value is between "
                  + Exact.format(lowerBound, 6)
                  + " and "
                  + Exact.format(upperBound, 6);
      return value + ", by the policy to " + policy;
    }
  }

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
    double[] worst = MatrixGame.worstByColumn(losses);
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
    var game = new MatrixGame(losses);
    Policy policy =
        RandomizedPolicy.mixture(
            Arrays.stream(thresholds).mapToObj(Policy::rentFor).toList(),
            MatrixGame.rounded(game.policy));
    List<BigFraction> yao = MatrixGame.rounded(game.yao);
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
}
