package org.skirental.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.adversary.Attacks;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * Solves {@link Minimax}'s game by cutting planes: solve it on a few truths, add the adversary's
 * answers to the resulting mixture, and repeat.
 */
final class MinimaxSearch {
  private static final double CLOSED = 1e-8;

  /** After this much work, counted in entries of the games solved, a gap of 1% is good enough. */
  private static final long PATIENCE = 2_000_000;

  private static final double GOOD_ENOUGH = 0.01;
  private static final long MAX_WORK = 50_000_000;
  private static final int MAX_ROUNDS = 1_000;

  /** The game's answer swings wildly from round to round, so it is damped by the best so far. */
  private static final double DAMPING = 0.8;

  private static final int TRUTHS_PER_ROUND = 4;

  /** A truth that the game has not used for this many rounds is dropped. */
  private static final int IDLE_ROUNDS = 40;

  private static final class Row {
    final Distribution truth;
    final double[] losses;
    int lastUsed;

    Row(Distribution truth, double[] losses, int round) {
      this.truth = truth;
      this.losses = losses;
      lastUsed = round;
    }
  }

  private final Rental rental;
  private final Distribution prediction;
  private final BigFraction radius;
  private final Attacks attacks;
  private final int cap;
  private final List<Row> rows = new ArrayList<>();
  private int round;

  private double[] best;
  private Policy bestPolicy;
  private BigFraction bestLoss;

  MinimaxSearch(Rental rental, Distribution prediction, BigFraction radius) {
    this.rental = rental;
    this.prediction = prediction;
    this.radius = radius;
    attacks = new Attacks(rental, prediction);
    cap = (int) Bounds.cap(rental);
  }

  Minimax run(Consumer<Minimax.Progress> listener) {
    add(prediction);
    long work = 0;
    while (true) {
      round++;
      var game = new MatrixGame(rows.stream().map(row -> row.losses).toArray(double[][]::new));
      List<Row> played = List.copyOf(rows);
      work += (long) rows.size() * (cap + 1);
      double floor = game.least(game.yao);
      IntStream.range(0, rows.size())
          .filter(i -> game.yao[i] > 0)
          .forEach(i -> rows.get(i).lastUsed = round);
      rows.removeIf(row -> round - row.lastUsed > IDLE_ROUNDS);

      // Damping must not hide that the game's own answer is already right, or cut nothing off.
      if (best == null || !attack(damped(game.policy), game.policy, floor) || round % 5 == 0) {
        attack(game.policy, game.policy, floor);
      }
      double ceiling = bestLoss.doubleValue();
      listener.accept(new Minimax.Progress(round, floor, ceiling));
      double allowed = work < PATIENCE ? CLOSED * Math.max(1, ceiling) : GOOD_ENOUGH * floor;
      if (ceiling - floor <= allowed || work > MAX_WORK || round == MAX_ROUNDS) {
        return certified(played, MatrixGame.rounded(game.yao));
      }
    }
  }

  /** Attacks a mixture, and tells whether any truth found shows up the game's current answer. */
  private boolean attack(double[] mixture, double[] answer, double floor) {
    Policy policy = policyOf(mixture);
    List<WorstCase> found = attacks.strongest(policy, radius, TRUTHS_PER_ROUND);
    if (best == null || found.get(0).loss().compareTo(bestLoss) < 0) {
      best = mixture;
      bestPolicy = policy;
      bestLoss = found.get(0).loss();
    }
    boolean cuts = false;
    for (WorstCase worst : found) {
      cuts |= MatrixGame.average(add(worst.truth()), answer) > floor + CLOSED;
    }
    return cuts;
  }

  private double[] add(Distribution truth) {
    CostCurve costs = rental.costCurve(truth);
    double optimum = rental.optimalCost(truth);
    double[] losses =
        IntStream.rangeClosed(0, cap).mapToDouble(k -> costs.at(k) - optimum).toArray();
    if (rows.stream().noneMatch(row -> Arrays.equals(row.losses, losses))) {
      rows.add(new Row(truth, losses, round));
    }
    return losses;
  }

  private double[] damped(double[] answer) {
    return IntStream.rangeClosed(0, cap)
        .mapToDouble(k -> DAMPING * best[k] + (1 - DAMPING) * answer[k])
        .toArray();
  }

  /** Twelve places keep the exact adversary's numbers short, and lose far less than the gap. */
  private Policy policyOf(double[] mixture) {
    long[] counts = Arrays.stream(mixture).mapToLong(share -> Math.round(share * 1e12)).toArray();
    Distribution buyDay =
        Distribution.ofCounts(LongStream.rangeClosed(1, cap + 1).toArray(), counts);
    return buyDay.atoms().size() == 1
        ? Policy.buyOnDay(buyDay.lastDay())
        : RandomizedPolicy.buyingOn(buyDay);
  }

  /**
   * Works out, in fractions, what the best threshold loses against the game's mixture of truths.
   */
  private Minimax certified(List<Row> played, List<BigFraction> shares) {
    List<Distribution> truths = new ArrayList<>();
    List<BigFraction> yao = new ArrayList<>();
    BigFraction optimum = BigFraction.ZERO;
    for (int i = 0; i < played.size(); i++) {
      Distribution truth = played.get(i).truth;
      if (!shares.get(i).isZero()) {
        if (EarthMover.exactDistance(prediction, truth).compareTo(radius) > 0) {
          throw new IllegalStateException("the adversary went past its distance, to " + truth);
        }
        truths.add(truth);
        yao.add(shares.get(i));
        optimum = optimum.add(shares.get(i).multiply(rental.exactOptimalCost(truth)));
      }
    }
    // Cost is linear in the truth, so a threshold's average cost is its cost on the blend.
    CostCurve costs = rental.costCurve(Distributions.mixture(truths, yao));
    BigFraction least =
        LongStream.rangeClosed(0, cap).mapToObj(costs::exactAt).reduce(Exact::min).orElseThrow();
    return new Minimax(bestPolicy, bestLoss, least.subtract(optimum), truths, yao);
  }
}
