package org.skirental.algorithm;

import org.skirental.distribution.Distribution;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Window-end: the last threshold of {@link WindowAlgorithm Window}'s window. It is ours, not the
 * paper's.
 *
 * <p>It loses at most D + η(b + D)/(D + 1). At D = ⌊√b⌋ that is (2√b + 1)·max(η, 1), and no
 * deterministic algorithm has a better constant than that 2.
 */
public final class WindowEndAlgorithm implements DeterministicAlgorithm {
  private final WindowAlgorithm window;

  WindowEndAlgorithm(WindowAlgorithm window) {
    this.window = window;
  }

  @Override
  public Threshold decide(Rental rental, Distribution prediction) {
    return Policy.rentFor(window.start(rental, prediction) + window.width(rental));
  }

  /** Returns Window at the same width, which has the same window and the same cap. */
  public WindowAlgorithm window() {
    return window;
  }
}
