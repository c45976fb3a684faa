package org.skirental.proof.internal.evaluate;

import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * Seeded valuations in which to try a formula. Formulas go wrong at their edges, so a variable is
 * drawn on or next to 0, s, b or an earlier variable. A distribution has up to three such days.
 */
public final class Samples {
  private static final int DRAWS = 4_000;

  private static final List<Number> BUY_COSTS =
      List.of(2, 2.5, 4, 16, 20.5, 36, 99, 100, 120, 1_000, 10_000, 1_000_000);
  private static final List<BigFraction> SHARES =
      Stream.of(0, 0.001, 0.02, 0.025, 0.14, fraction(1, 3), 0.5, 0.9, 1).map(Exact::of).toList();
  private static final List<Integer> WEIGHTS = List.of(1, 1, 8, 60);

  private final Random random = new Random(0);
  private final List<Valuation> roots =
      BUY_COSTS.stream().map(Rental::withBuyCost).map(it -> Valuation.of(it, it)).toList();
  private final List<Long> anchors = new ArrayList<>();

  private Samples() {}

  /** Returns a finite, lazy stream of distinct valuations that give these variables values. */
  public static Stream<Valuation> of(List<Term> variables) {
    var samples = new Samples();
    Set<String> seen = new HashSet<>();
    return Stream.generate(() -> samples.draw(variables))
        .limit(DRAWS)
        .filter(valuation -> seen.add(valuation.toString()));
  }

  private Valuation draw(List<Term> variables) {
    Valuation valuation = pick(roots);
    long b = valuation.rental.breakEvenDay();
    long s = valuation.rental.delay();
    anchors.clear();
    anchors.addAll(List.of(0L, 2L, s, b / 2, b, 2 * b));
    for (Term variable : variables) {
      valuation =
          valuation.with(
              variable.toString(),
              variable.isNumber() ? number(variable, s) : distribution(variable, s));
    }
    return valuation;
  }

  private Number number(Term variable, long s) {
    long day = day(s);
    return !variable.isWhole() && random.nextBoolean() ? pick(SHARES) : day;
  }

  private Object distribution(Term variable, long s) {
    Map<Long, Integer> weights = new HashMap<>();
    for (int left = random.nextInt(3); left >= 0; left--) {
      weights.put(Math.max(1, day(s)), pick(WEIGHTS));
    }
    Distribution days = Distribution.of(weights);
    return variable.equals(Vocabulary.POLICY)
        ? RandomizedPolicy.mixture(
            List.of(RandomizedPolicy.buyingOn(days), Policy.neverBuy()),
            List.of(2, random.nextInt(2)))
        : days;
  }

  private long day(long s) {
    long day = pick(anchors) + pick(List.of(0L, 0L, 1L, -1L, s, s + 1));
    anchors.addAll(List.of(day, day, day));
    return day;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
