package org.skirental.analysis;

import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A zero-sum game in doubles, with one row of losses for each truth and one column for each
 * threshold. It only proposes strategies: whoever uses them works out exactly what they are worth.
 */
final class MatrixGame {
  private static final double TOLERANCE = 1e-9;

  private final double[][] losses;

  /** The algorithm's mixture of columns, and the adversary's of rows. Each sums to 1. */
  final double[] policy;

  final double[] yao;

  MatrixGame(double[][] losses) {
    this.losses = losses;
    // With every loss raised above 0, the value is 1 / max Σx subject to losses·x ≤ 1. Losses are
    // scaled to the size of the value, as far as the solver can bear, so that it keeps its digits.
    var worst = Arrays.stream(worstByColumn(losses)).summaryStatistics();
    double scale =
        worst.getMin() > 1e-7 * worst.getMax() ? worst.getMin() : Math.max(1, worst.getMax());
    int columns = losses[0].length;
    var program = new LinearProgram(DoubleStream.generate(() -> -1).limit(columns).toArray());
    for (double[] row : losses) {
      program.atMost(Arrays.stream(row).map(loss -> 1 + loss / scale).toArray(), 1);
    }
    // Even shares stand in if no solver has anything better, and the gap then shows it.
    List<double[]> policies = new ArrayList<>(List.of(shares(new double[columns])));
    List<double[]> yaos = new ArrayList<>(List.of(shares(new double[losses.length])));
    for (var answer :
        program.solve(
            it ->
                most(shares(it.variables())) - least(shares(it.multipliers()))
                    <= TOLERANCE * scale)) {
      policies.add(0, shares(answer.variables()));
      yaos.add(0, shares(answer.multipliers()));
    }
    policy = policies.stream().min(Comparator.comparingDouble(this::most)).orElseThrow();
    yao = yaos.stream().max(Comparator.comparingDouble(this::least)).orElseThrow();
  }

  static double[] worstByColumn(double[][] losses) {
    return IntStream.range(0, losses[0].length)
        .mapToDouble(
            column -> Arrays.stream(losses).mapToDouble(row -> row[column]).max().orElseThrow())
        .toArray();
  }

  /** Rounds a strategy to 15 decimal places, keeping its sum at exactly 1. */
  static List<BigFraction> rounded(double[] strategy) {
    long[] counts = Arrays.stream(strategy).mapToLong(share -> Math.round(share * 1e15)).toArray();
    long total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).mapToObj(count -> fraction(count, total)).toList();
  }

  static double average(double[] values, double[] shares) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * shares[i];
    }
    return sum;
  }

  /** Returns the least that any column loses against a mixture of rows. */
  double least(double[] rows) {
    double[] blend = new double[losses[0].length];
    for (int row = 0; row < losses.length; row++) {
      for (int column = 0; column < blend.length; column++) {
        blend[column] += rows[row] * losses[row][column];
      }
    }
    return Arrays.stream(blend).min().orElseThrow();
  }

  private double most(double[] columns) {
    return Arrays.stream(losses).mapToDouble(row -> average(row, columns)).max().orElseThrow();
  }

  private static double[] shares(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    boolean usable = sum > 0 && Double.isFinite(sum);
    return Arrays.stream(weights)
        .map(weight -> usable ? weight / sum : 1.0 / weights.length)
        .toArray();
  }
}
