package org.skirental.bench;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.Backtest;
import org.skirental.analysis.WorstCase;
import org.skirental.construction.LowerBounds;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.Rental;

/**
 * The largest cases that the docs promise. Each is one cold call in a 1 GB heap, as a user meets
 * it.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(value = 3, jvmArgsAppend = "-Xmx1g")
public class LargeCases {
  @Benchmark
  public Object theorem6AtOneMillion() {
    Rental rental = Rental.withBuyCost(1_000_000);
    return Algorithms.main().explain(rental, LowerBounds.theorem6(rental));
  }

  @Benchmark
  public Object adversaryOnOneThousandAtoms() {
    Random random = new Random(1);
    long[] days = random.longs(1, 100_001).distinct().limit(1000).toArray();
    return attack(Distribution.ofWeights(days, random.doubles(days.length).toArray()));
  }

  /** A long thin tail leaves many rivals nearly tied, so few can be pruned. */
  @Benchmark
  public Object adversaryAtItsLimit() {
    return attack(Distributions.geometric(0.001, Adversary.MAX_ATOMS));
  }

  /** At b = 99 the default step gives b nearly 1,000 steps, which is the most. */
  @Benchmark
  @Fork(value = 3, jvmArgsAppend = "-Xmx256m")
  public Object backtestOnOneMillionStays() {
    Random random = new Random(1);
    var log = DoubleStream.generate(() -> Math.exp(random.nextGaussian(3, 3))).limit(1_000_000);
    return new Backtest(log.toArray(), 99).run();
  }

  private static WorstCase attack(Distribution prediction) {
    Rental rental = Rental.withBuyCost(10_000);
    return Adversary.against(rental, prediction)
        .worstCase(Algorithms.main().decide(rental, prediction), 10);
  }
}
