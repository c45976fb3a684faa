package org.skirental.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.Adversary;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.rental.Rental;

/**
 * The work that is timed beside the peers, on the arrays that inputs.py wrote. No answer is cached.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Workloads {
  private static final Rental RENTAL = Rental.withBuyCost(100);

  /** Raw arrays, and the distribution built from them beforehand. */
  private static final class Input {
    final long[] days;
    final double[] weights;
    final Distribution built;

    Input(String name) {
      ByteBuffer dayBytes = read(name + ".days");
      days = new long[dayBytes.remaining() / Long.BYTES];
      weights = new double[days.length];
      dayBytes.asLongBuffer().get(days);
      read(name + ".weights").asDoubleBuffer().get(weights);
      built = build();
    }

    Distribution build() {
      return Distribution.ofWeights(days, weights);
    }

    private static ByteBuffer read(String file) {
      try {
        return ByteBuffer.wrap(Files.readAllBytes(Path.of(System.getProperty("inputs"), file)))
            .order(ByteOrder.LITTLE_ENDIAN);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Input first = new Input("first");
  private final Input second = new Input("second");
  private final Input near = new Input("near");
  private final Input thinning = new Input("thinning");
  private final Input small = new Input("small");
  private final Rental large = Rental.withBuyCost(thinning.days.length / 2);

  /** Prints each answer, to be compared with the peers'. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Workloads workloads = new Workloads();
    for (var method : Workloads.class.getMethods()) {
      if (method.isAnnotationPresent(Benchmark.class)) {
        System.out.println(method.getName() + " " + method.invoke(workloads));
      }
    }
  }

  @Benchmark
  public double distance() {
    return EarthMover.distance(first.built, second.built);
  }

  @Benchmark
  public double distanceFromArrays() {
    return EarthMover.distance(first.days, first.weights, second.days, second.weights);
  }

  @Benchmark
  public double distanceNearlyEqual() {
    return EarthMover.distance(first.built, near.built);
  }

  @Benchmark
  public double distanceNearlyEqualFromArrays() {
    return EarthMover.distance(first.days, first.weights, near.days, near.weights);
  }

  @Benchmark
  public long optimum() {
    return large.optimum(thinning.built).rentDays().orElseThrow();
  }

  @Benchmark
  public long window() {
    return Algorithms.window().start(large, thinning.built);
  }

  @Benchmark
  public long optimumFromArrays() {
    return large.optimum(thinning.build()).rentDays().orElseThrow();
  }

  @Benchmark
  public double adversary() {
    Distribution prediction = small.build();
    return Adversary.against(RENTAL, prediction)
        .worstCase(Algorithms.main().decide(RENTAL, prediction), 1)
        .loss()
        .doubleValue();
  }
}
