package org.skirental.construction;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.Game;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/**
 * One prediction, and several nearby truths that an algorithm cannot tell apart.
 *
 * @see LowerBounds
 */
public record TruthFamily(Rental rental, Distribution prediction, List<Distribution> truths) {
  /** Keeps a copy of the truths. */
  public TruthFamily {
    truths = List.copyOf(truths);
  }

  /** Returns the largest distance from the prediction to a truth. */
  public BigFraction radius() {
    return truths.stream()
        .map(truth -> EarthMover.exactDistance(prediction, truth))
        .reduce(BigFraction.ZERO, Exact::max);
  }

  /** Returns the game whose value every algorithm loses on this family. */
  public Game game() {
    return Game.of(rental, truths);
  }

  @Override
  public String toString() {
    return rental + ", " + truths.size() + " truths around " + prediction;
  }
}
