package org.skirental.workbook.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skirental.analysis.internal.Limit;
import org.skirental.workbook.internal.display.Progress;

/** The threads of a sweep, which give the results and the failure that one thread would. */
public final class Workers<T, R> {
  private static final long PROGRESS_MILLISECONDS = 500;

  /** A sweep inside a sweep stays on its thread, since every core is already busy. */
  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "sweep");
      setDaemon(true);
    }
  }

  private final List<T> items;
  private final Function<? super T, ? extends R> function;
  private final Predicate<R> last;
  private final AtomicReferenceArray<R> results;
  private final Map<Integer, Throwable> failures = new ConcurrentHashMap<>();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger end;

  private Workers(List<T> items, Function<? super T, ? extends R> function, Predicate<R> last) {
    this.items = items;
    this.function = function;
    this.last = last;
    results = new AtomicReferenceArray<>(items.size());
    end = new AtomicInteger(items.size());
  }

  /** Returns the results up to and including the first that is {@code last}. */
  public static <T, R> List<R> map(
      List<T> items, Function<? super T, ? extends R> function, Predicate<R> last) {
    return map(items, function, last, Runtime.getRuntime().availableProcessors());
  }

  /** The same, on a given number of threads. */
  public static <T, R> List<R> map(
      List<T> items, Function<? super T, ? extends R> function, Predicate<R> last, int threads) {
    var run = new Workers<T, R>(new ArrayList<>(items), function, last);
    if (Thread.currentThread() instanceof Worker) {
      run.work();
    } else {
      run.workOn(Stream.generate(() -> new Worker(run::work)).limit(threads).toList());
    }
    return run.results();
  }

  private void workOn(List<Worker> workers) {
    workers.forEach(Thread::start);
    try (var progress = new Progress(items.size())) {
      for (Worker worker : workers) {
        for (worker.join(PROGRESS_MILLISECONDS);
            worker.isAlive();
            worker.join(PROGRESS_MILLISECONDS)) {
          progress.report(done.get());
        }
      }
    } catch (InterruptedException e) {
      // The flag stays clear: the exception carries the news, and the kernel reuses this thread.
      end.set(0);
      workers.forEach(Thread::interrupt);
      throw new CancellationException("interrupted");
    }
  }

  /** Items are claimed in order, so every item before the one that ends the run is finished. */
  private void work() {
    for (int i = next.getAndIncrement(); i < end.get(); i = next.getAndIncrement()) {
      try {
        Limit.stopIfInterrupted();
        results.set(i, function.apply(items.get(i)));
        if (last.test(results.get(i))) {
          end.accumulateAndGet(i + 1, Math::min);
        }
      } catch (Throwable failure) {
        failures.put(i, failure);
        end.accumulateAndGet(i + 1, Math::min);
      }
      done.incrementAndGet();
    }
  }

  private List<R> results() {
    Throwable failure = failures.get(end.get() - 1);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
    return IntStream.range(0, end.get()).mapToObj(results::get).toList();
  }
}
