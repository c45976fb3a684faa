package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.workbook.Series.range;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skirental.rental.Policy;
import org.skirental.workbook.internal.claims.Workers;
import org.skirental.workbook.internal.display.Progress;

class SweepTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void givesTheSameResultOnAnyNumberOfThreads(int threads) {
    assertThat(Workers.<Long, Long>map(range(1, 5000), n -> n + 1, n -> false, threads))
        .isEqualTo(range(2, 5001));
    assertThat(Workers.<Long, Long>map(range(1, 5000), n -> n, n -> n >= 900, threads))
        .isEqualTo(range(1, 900));
    assertThatThrownBy(
            () ->
                Workers.map(range(1, 5000), n -> Policy.rentFor(900 - n), policy -> false, threads))
        .hasMessageEndingWith("is -1");
  }

  @Test
  void usesEveryCore() {
    int cores = Runtime.getRuntime().availableProcessors();
    var together = new CountDownLatch(cores);
    assertThat(
            Sweep.sweep(
                range(1, cores),
                n -> {
                  together.countDown();
                  return opens(together);
                }))
        .containsOnly(true);
  }

  @Test
  void sweepsNest() {
    assertThat(Sweep.sweep(range(0, 2), n -> Sweep.sweep(range(1, n), k -> k * n)))
        .hasToString("[[], [1], [2, 4]]");
  }

  @Test
  void showsProgressAndStopsWhenInterrupted() throws InterruptedException {
    var started = new AtomicInteger();
    var thrown = new AtomicReference<Throwable>();
    try (var screen = new RecordingOutput()) {
      var cell =
          new Thread(
              () ->
                  Sweep.sweep(
                      range(1, 1000),
                      n -> started.incrementAndGet() > 0 && opens(new CountDownLatch(1))));
      cell.setUncaughtExceptionHandler((thread, failure) -> thrown.set(failure));
      cell.start();
      assertThat(screen.shown.take())
          .containsEntry("text/plain", "0 of 1000")
          .containsKey(Progress.MIME_TYPE);
      cell.interrupt();
      cell.join();
    }
    assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    assertThat(started.get()).isLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
  }

  private static boolean opens(CountDownLatch latch) {
    try {
      return latch.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      return false;
    }
  }
}
