package org.skirental.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.statistics.distribution.TDistribution;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.TimeoutLearner;
import org.skirental.algorithm.internal.History;
import org.skirental.algorithm.internal.Steps;
import org.skirental.analysis.internal.Limit;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Replays a log of durations in blocks, as in {@code new Backtest(log, 60).timeout("today",
 * 30).run()}. The first block is only learnt from. Each later one is decided from earlier stays,
 * rounded up to steps, and is paid for on the unrounded durations. The rows "learner", "main",
 * "window-end" and "trust" are always there. Each setting changes this object and returns it.
 */
public final class Backtest {
  /**
   * One way to choose a timeout, and how it did. Amounts are in the log's unit.
   *
   * @param cost the mean over the stays after the first block
   * @param saving 1 − cost / the baseline's cost
   * @param margin half the width of an interval of about 95% for the saving, from the means of ten
   *     consecutive batches. It is infinite if only one stay was paid for.
   * @param timeout what it would use next: infinity for never buying, and NaN if it is random
   */
  public record Row(String name, double cost, double saving, double margin, double timeout) {}

  /** The rows, baseline first; the best fixed timeout in hindsight; and the stays in a block. */
  public record Result(List<Row> rows, Row hindsight, int every) {
    /** Returns the cheapest of the rows that beat the baseline by more than their margin. */
    public Optional<Row> best() {
      return rows.stream().filter(r -> r.saving > r.margin).min(Comparator.comparing(Row::cost));
    }
  }

  private static final Map<String, Algorithm> STANDARD =
      Map.of(
          "main",
          Algorithms.main(),
          "window-end",
          Algorithms.windowEnd(),
          "trust",
          Algorithms.trust());

  private final double[] log;
  private final Number buyCost;
  private final double b;
  private final Map<String, Double> timeouts = new LinkedHashMap<>();
  private final Map<String, Algorithm> algorithms = new LinkedHashMap<>();
  private Steps steps;
  private int every;
  private int history = History.ALL;

  /** Takes the durations, oldest first, and b in their unit. Zeros are free, and are left out. */
  public Backtest(double[] durations, Number buyCost) {
    log = Arrays.stream(durations).filter(t -> !Exact.nonNegative("a stay", t).isZero()).toArray();
    this.buyCost = buyCost;
    b = Exact.of(buyCost).doubleValue();
    steps = Steps.suiting(buyCost);
    every = Math.max(25, (log.length + 3999) / 4000);
    List.of("main", "window-end", "trust").forEach(it -> algorithms.put(it, STANDARD.get(it)));
  }

  /** Adds a fixed timeout. The first is the baseline, which is otherwise a timeout of b. */
  public Backtest timeout(String name, Number length) {
    timeouts.put(name, Exact.nonNegative("a timeout", length).doubleValue());
    return this;
  }

  /** Adds an algorithm, which is given b and the past stays in steps. */
  public Backtest algorithm(String name, Algorithm algorithm) {
    algorithms.put(name, algorithm);
    return this;
  }

  /** Sets the stays in a block. The default is 25, or enough to keep to 4,000 blocks. */
  public Backtest every(int stays) {
    every = stays;
    return this;
  }

  /** Sets how many of the latest stays the algorithms decide from. The default is all. */
  public Backtest history(int stays) {
    history = stays;
    return this;
  }

  /** Sets the algorithms' step. The default is the largest power of ten that is at most b/100. */
  public Backtest step(BigDecimal step) {
    steps = new Steps(step);
    return this;
  }

  /** Replays the log, which must be longer than one block. */
  public Result run() {
    return run((name, share) -> {});
  }

  /** Also reports, often, the name of the row that is being replayed and the share that is done. */
  public Result run(ObjDoubleConsumer<String> progress) {
    if (every < 1 || history < 1) {
      throw new IllegalArgumentException("every and history must each be at least 1 stay");
    }
    if (log.length <= every) {
      throw new IllegalArgumentException(
          "the log has %d stays, and needs more than one block of %d".formatted(log.length, every));
    }
    var fixed = timeouts.isEmpty() ? Map.of(buyCost.toString(), b) : timeouts;
    double[] baseline = paidBy(fixed.values().iterator().next());
    List<Row> rows = new ArrayList<>();
    fixed.forEach((name, timeout) -> rows.add(score(name, paidBy(timeout), baseline, timeout)));
    var learner = new TimeoutLearner(buyCost);
    double[] paid = new double[log.length];
    for (int i = 0; i < log.length; i++) {
      Limit.stopIfInterrupted();
      paid[i] = pay(learner.timeout(), log[i]);
      learner.record(log[i]);
      progress.accept("learner", (double) i / log.length);
    }
    rows.add(score("learner", paid, baseline, learner.timeout()));
    algorithms.keySet().forEach(name -> rows.add(replay(name, baseline, progress)));
    double best = bestInHindsight();
    return new Result(List.copyOf(rows), score("hindsight", paidBy(best), baseline, best), every);
  }

  private Row replay(String name, double[] baseline, ObjDoubleConsumer<String> progress) {
    Rental rental = Rental.withBuyCost(Exact.of(buyCost).divide(Exact.of(steps.step())));
    long last = STANDARD.containsValue(algorithms.get(name)) ? horizon(rental) : Long.MAX_VALUE;
    long[] days = Arrays.stream(log).mapToLong(it -> Math.min(steps.roundUp(it), last)).toArray();
    var past = new History(Distribution.ofSamples(days).days().toArray(), history);
    double[] paid = new double[log.length];
    Policy policy = Policy.neverBuy();
    for (int i = 0; i < log.length; i++) {
      paid[i] = pay(policy, log[i], days[i]);
      past.add(days[i]);
      if ((i + 1) % every == 0 || i + 1 == log.length) {
        Limit.stopIfInterrupted();
        policy = algorithms.get(name).decide(rental, past.distribution());
        progress.accept(name, (double) i / log.length);
      }
    }
    return score(name, paid, baseline, length(policy));
  }

  /**
   * Counting all longer stays on this day changes no standard row, and keeps the time linear. No
   * window reaches it, and by Lemma 10 the best threshold for n stays is at most b·(ln n + 1).
   */
  private long horizon(Rental rental) {
    return Algorithms.window(1).cap(rental)
        + (long) (rental.buyCost() * (Math.log(log.length) + 2));
  }

  private double[] paidBy(double timeout) {
    return Arrays.stream(log).map(duration -> pay(timeout, duration)).toArray();
  }

  private double pay(double timeout, double duration) {
    return duration <= timeout ? duration : timeout + b;
  }

  private double pay(Policy policy, double duration, long day) {
    if (!(policy instanceof RandomizedPolicy random)) {
      return pay(length(policy), duration);
    }
    // Buying on a day up to this one costs the steps before it, and b.
    double later = random.buyDay().tail(day);
    double rent = random.buyDay().meanCappedAt(day) - (double) day * later - (1 - later);
    double extra = rent * steps.step().doubleValue() + (1 - later) * (b - duration);
    return duration + random.buyProbability().doubleValue() * extra;
  }

  private double length(Policy policy) {
    double otherwise = policy instanceof RandomizedPolicy ? Double.NaN : Double.POSITIVE_INFINITY;
    return policy instanceof Threshold threshold ? steps.length(threshold.days()) : otherwise;
  }

  /** The saving is a ratio of two means, so its error is that of paid − ratio·baseline. */
  private Row score(String name, double[] paid, double[] baseline, double timeout) {
    int stays = log.length - every;
    double total = Arrays.stream(paid, every, log.length).sum();
    double baselineTotal = Arrays.stream(baseline, every, log.length).sum();
    double ratio = total / baselineTotal;
    double[] batches = new double[Math.min(10, stays)];
    for (int i = every; i < log.length; i++) {
      int batch = (int) ((long) (i - every) * batches.length / stays);
      batches[batch] += (paid[i] - ratio * baseline[i]) / baselineTotal;
    }
    int freedom = batches.length - 1;
    double variance = Arrays.stream(batches).map(x -> x * x).sum() * batches.length / freedom;
    double margin =
        freedom == 0
            ? Double.POSITIVE_INFINITY
            : TDistribution.of(freedom).inverseCumulativeProbability(0.975) * Math.sqrt(variance);
    return new Row(name, total / stays, 1 - ratio, margin, timeout);
  }

  /** The cost rises between durations, so the best timeout is 0 or one of them. */
  private double bestInHindsight() {
    double[] sorted = Arrays.stream(log, every, log.length).sorted().toArray();
    double best = 0;
    double least = b * sorted.length;
    double rent = 0;
    for (int i = 0; i < sorted.length; i++) {
      rent += sorted[i];
      double cost = rent + (sorted[i] + b) * (sorted.length - i - 1);
      best = cost < least ? sorted[i] : best;
      least = Math.min(least, cost);
    }
    return best;
  }
}
