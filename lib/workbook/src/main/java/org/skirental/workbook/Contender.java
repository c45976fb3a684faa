package org.skirental.workbook;

import org.skirental.algorithm.Algorithm;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;

/** An algorithm, with the name it has in tables and charts. */
public record Contender(String name, Algorithm algorithm) {
  /** Returns what the algorithm loses on a truth, having been given a prediction. */
  public double loss(Rental rental, Distribution prediction, Distribution truth) {
    return rental.loss(algorithm.decide(rental, prediction), truth);
  }

  @Override
  public String toString() {
    return name;
  }
}
