package org.skirental.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.internal.Limit;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * The best policy for someone who is told η, as in the setting of Besbes, Ma and Mouchtaki: the
 * mixture of thresholds 0 to R = {@link Bounds#cap} whose worst loss within that distance is least.
 * Later thresholds could do slightly better, but would give up Theorem 12's cap.
 *
 * <p>It is a zero-sum game, solved on a growing list of truths. The least worst loss lies between
 * two bounds that are both worked out in fractions, and so rest on no solver. They meet to about
 * 1e-8 if that comes quickly, as it does on most small or sparse predictions. Otherwise the search
 * settles for a gap of 1%, and after a fixed amount of work for whatever {@link #gap} is left.
 *
 * <pre>{@code
 * Minimax.of(Rental.withBuyCost(100), Distribution.ofSamples(2, 200), 1).upperBound();  // 4.79875…
 * }</pre>
 *
 * @param upperBound the worst loss of {@code policy}, by the {@link Adversary}
 * @param lowerBound the least expected loss of any threshold up to R, when the truth is drawn from
 *     {@code truths} with the probabilities {@code yao}
 * @param truths each within the distance of the prediction
 */
public record Minimax(
    Policy policy,
    BigFraction upperBound,
    BigFraction lowerBound,
    List<Distribution> truths,
    List<BigFraction> yao) {
  /** The largest buy cost. */
  public static final int MAX_BUY_COST = 400;

  /** The most atoms that a prediction may have. */
  public static final int MAX_ATOMS = 300;

  /** How far the search has come. The bounds here are estimates, in doubles. */
  public record Progress(int round, double lowerBound, double upperBound) {}

  /** Keeps copies of the lists. */
  public Minimax {
    truths = List.copyOf(truths);
    yao = List.copyOf(yao);
  }

  /**
   * Solves the game. An interrupt stops it with a {@link
   * java.util.concurrent.CancellationException}.
   */
  public static Minimax of(Rental rental, Distribution prediction, Number radius) {
    return of(rental, prediction, radius, progress -> {});
  }

  /** Solves the game, and reports after each round. */
  public static Minimax of(
      Rental rental, Distribution prediction, Number radius, Consumer<Progress> listener) {
    Limit.check("⌈b⌉ for the best mixture", rental.breakEvenDay(), MAX_BUY_COST);
    Limit.check(
        "the number of distinct days for the best mixture", prediction.atoms().size(), MAX_ATOMS);
    return new MinimaxSearch(rental, prediction, Exact.nonNegative("the radius", radius))
        .run(listener);
  }

  /** Returns how much lower the worst loss of some other mixture might be. */
  public BigFraction gap() {
    return upperBound.subtract(lowerBound);
  }

  @Override
  public String toString() {
    return "worst loss "
        + Exact.format(upperBound, 6)
        + ", and none is below "
        + Exact.format(lowerBound, 6)
        + ": "
        + policy;
  }
}
