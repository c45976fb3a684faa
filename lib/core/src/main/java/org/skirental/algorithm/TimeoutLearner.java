package org.skirental.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.skirental.algorithm.internal.History;
import org.skirental.algorithm.internal.Steps;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/**
 * Learns a timeout from the durations that a service sees, in the service's own unit.
 *
 * <p>The candidates are {@link WindowEndAlgorithm Window-end} on the last 25, 100, 400, 1,600 or
 * all stays, at a width of b/4, b/16, b/64, b/256 or one step. The step is the largest power of ten
 * that gives b at least 100 steps. After every 25 stays the candidates decide again, and the
 * learner follows the one that would have paid least so far. No bound is known on its regret
 * against the best candidate. It is thread-safe, and holds less than 1 MB however long it runs.
 */
public final class TimeoutLearner {
  private final Steps steps;
  private final Rental rental;
  private final List<WindowEndAlgorithm> windows;
  private final List<History> histories;
  private final long horizon;
  private long stays;
  private volatile double timeout;

  // For each candidate, in steps. A tie goes to the first: the longer history, then the wider one.
  private final double[] thresholds;
  private final double[] paid;

  /** Starts with no history. The buy cost b is in the durations' unit, from 10^-15 to 10^18. */
  public TimeoutLearner(Number buyCost) {
    steps = Steps.suiting(buyCost);
    rental = Rental.withBuyCost(Exact.of(buyCost).divide(Exact.of(steps.step())));
    long b = Exact.floor(rental.exactBuyCost());
    LongStream widths = LongStream.of(b / 4, b / 16, b / 64, Math.max(1, b / 256), 1).distinct();
    windows = widths.mapToObj(Algorithms::windowEnd).toList();
    // No window reaches this day, so counting longer stays on it changes no decision.
    horizon = Algorithms.window(1).cap(rental) + 1;
    long[] days = LongStream.rangeClosed(1, horizon).toArray();
    IntStream lengths = IntStream.of(History.ALL, 1600, 400, 100, 25);
    histories = lengths.mapToObj(length -> new History(days, length)).toList();
    paid = new double[histories.size() * windows.size()];
    thresholds = new double[paid.length];
    Arrays.fill(thresholds, rental.buyCost());
    timeout = Exact.of(buyCost).doubleValue();
  }

  /** Returns the timeout to use next. It is finite, and is the buy cost until 25 stays are in. */
  public double timeout() {
    return timeout;
  }

  /** Records the whole duration of a stay, even if it outlasted the timeout. A zero is ignored. */
  public synchronized void record(double duration) {
    if (Exact.nonNegative("a duration", duration).isZero()) {
      return;
    }
    // Charges are in steps, so that ties fall the same way in every unit.
    double length = Exact.decimal(duration).scaleByPowerOfTen(steps.step().scale()).doubleValue();
    for (int i = 0; i < paid.length; i++) {
      paid[i] += length <= thresholds[i] ? length : thresholds[i] + rental.buyCost();
    }
    long day = Math.min(steps.roundUp(duration), horizon);
    histories.forEach(history -> history.add(day));
    if (++stays % 25 == 0) {
      decide(stays / 25);
    }
  }

  private void decide(long blocks) {
    // One block hardly moves a very long history, so that one waits until it has grown by 0.1%.
    for (int h = blocks % (1 + blocks / 1000) == 0 ? 0 : 1; h < histories.size(); h++) {
      Distribution past = histories.get(h).distribution();
      for (int w = 0; w < windows.size(); w++) {
        thresholds[h * windows.size() + w] = (double) windows.get(w).decide(rental, past).days();
      }
    }
    int best = 0;
    for (int i = 1; i < paid.length; i++) {
      best = paid[i] < paid[best] ? i : best;
    }
    timeout = steps.length((long) thresholds[best]);
  }
}
