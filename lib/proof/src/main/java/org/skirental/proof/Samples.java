package org.skirental.proof;

import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/**
 * Seeded points at which to hold a formula against the library. Formulas go wrong at their edges,
 * so a variable is drawn on or next to 0, s, b or an earlier variable.
 */
final class Samples {
  private static final int WANTED = 60;
  private static final int DRAWS = 4_000;

  private static final List<Rental> RENTALS =
      Stream.of(2, 2.5, 4, 16, 20.5, 36, 99, 100, 120, 1_000, 10_000, 1_000_000)
          .map(Rental::withBuyCost)
          .toList();
  private static final List<BigFraction> SHARES =
      Stream.of(0, 0.001, 0.02, 0.025, 0.14, fraction(1, 3), 0.5, 0.9, 1).map(Exact::of).toList();

  private final Random random = new Random(0);

  private Samples() {}

  /** Returns distinct points that meet a step's hypotheses. There may be none. */
  static List<Point> of(Step step) {
    var samples = new Samples();
    Map<String, Point> found = new LinkedHashMap<>();
    for (int i = 0; i < DRAWS && found.size() < WANTED; i++) {
      Point point = samples.draw(step.variables());
      if (step.appliesAt(point)) {
        found.put(point.toString(), point);
      }
    }
    return List.copyOf(found.values());
  }

  private Point draw(List<Term.Variable> variables) {
    Rental rental = pick(RENTALS);
    long b = rental.breakEvenDay();
    long s = rental.delay();
    List<Long> anchors = new ArrayList<>(List.of(0L, 2L, s, b / 2, b, 2 * b));
    Map<String, BigFraction> values = new LinkedHashMap<>();
    for (Term.Variable variable : variables) {
      long day = pick(anchors) + pick(List.of(0L, 0L, 1L, -1L, s, s + 1));
      boolean share = !variable.isWhole() && random.nextBoolean();
      values.put(variable.name(), share ? pick(SHARES) : BigFraction.of(day));
      anchors.addAll(List.of(day, day, day));
    }
    return new Point(rental, values);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
