package org.skirental.distribution;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;

/**
 * The ways to the earth mover's distance that need no fractions. Each answers only if its error
 * bound keeps the promise of 1e-12, so their order is only a matter of speed.
 */
final class FastDistance {
  private final Side first;
  private final Side second;

  private FastDistance(Side first, Side second) {
    this.first = first;
    this.second = second;
  }

  static OptionalDouble between(Side first, Side second) {
    for (Supplier<OptionalDouble> way : new FastDistance(first, second).ways()) {
      OptionalDouble area = way.get();
      if (area.isPresent()) {
        return area;
      }
    }
    return OptionalDouble.empty();
  }

  private List<Supplier<OptionalDouble>> ways() {
    if (first.written().isEmpty() || second.written().isEmpty()) {
      return List.of(this::byTails);
    }
    return switch (Closeness.guess(first, second)) {
      case APART -> List.of(this::byTails, this::inOneReading, this::byExactDifferences);
      case CLOSE -> List.of(this::inOneReading, this::byExactDifferences, this::byTails);
      case VERY_CLOSE -> List.of(this::inTwoReadings, this::byExactDifferences, this::byTails);
      case RESCALED -> List.of(this::byExactDifferences, this::byTails);
    };
  }

  private OptionalDouble byTails() {
    return TailArea.ifAccurate(first, second);
  }

  /** Takes the totals of the doubles for those of their decimals. */
  private OptionalDouble inOneReading() {
    return DifferenceArea.ifAccurate(
        new RoundedDifferences(written(first), total(first), written(second), total(second)));
  }

  private OptionalDouble inTwoReadings() {
    return DifferenceArea.ifAccurate(new RoundedDifferences(written(first), written(second)));
  }

  private OptionalDouble byExactDifferences() {
    return DifferenceArea.ifAccurate(new ExactDifferences(written(first), written(second)));
  }

  private static Written written(Side side) {
    return side.written().orElseThrow();
  }

  private static DD total(Side side) {
    return DD.ofSum(side.total(), side.totalResidue());
  }
}
