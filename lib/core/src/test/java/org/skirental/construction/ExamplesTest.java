package org.skirental.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;

import org.junit.jupiter.api.Test;
import org.skirental.algorithm.Algorithms;
import org.skirental.rental.Policy;

class ExamplesTest {
  @Test
  void hindsight() {
    assertThat(Examples.hindsight(100))
        .hasToString("b = 100, prediction {50: 1/2, 200: 1/2}, truth {50: 1/2, 200: 1/2}");
    assertRefused(() -> Examples.hindsight(101), "101");
  }

  @Test
  void example1() {
    assertThat(Examples.example1(100, 7))
        .hasToString("b = 100, prediction {99: 127/128, 200: 1/128}, truth {101: 1}");
    assertThat(HUNDRED.optimum(Examples.example1(100, 1000).prediction()))
        .isEqualTo(Policy.rentFor(99));
    assertRefused(() -> Examples.example1(100, 6), "n = 6");
    assertRefused(() -> Examples.example1(128, 7), "n = 7");
    assertRefused(() -> Examples.example1(100, 1001), "n = 1001");
  }

  @Test
  void aLingeringPredictionNearsTheCap() {
    assertThat(Algorithms.main().decide(HUNDRED, Examples.lingering(HUNDRED, 0.0101)).days())
        .isEqualTo(335);
    assertRefused(() -> Examples.lingering(HUNDRED, 0.01), "hazard", "0.01");
    assertRefused(() -> Examples.lingering(HUNDRED, 1), "hazard", "1.0");
  }
}
