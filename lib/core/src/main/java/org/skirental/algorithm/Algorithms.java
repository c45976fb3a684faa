package org.skirental.algorithm;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.internal.Earliest;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/** Every algorithm in the library, by name. All are immutable, and their branches are exact. */
public final class Algorithms {
  private Algorithms() {}

  /** Returns the paper's Algorithm 1: delay the prediction's optimum, and truncate its tail. */
  public static MainAlgorithm main() {
    return new MainAlgorithm();
  }

  /**
   * Returns the paper's Algorithm 2. λ runs from 0, which is Algorithm 1, to 1, the least trust.
   */
  public static RobustAlgorithm robust(Number lambda) {
    return new RobustAlgorithm(lambda);
  }

  /** Returns the paper's Algorithm 3: delay the prediction's optimum by ⌊√b⌋ days. */
  public static DeterministicAlgorithm base() {
    return (rental, prediction) -> rental.optimum(prediction).delayedBy(rental.delay());
  }

  /** Returns the paper's Algorithm 4, for a truth that is a single day. */
  public static PointTruthAlgorithm pointTruth() {
    return new PointTruthAlgorithm();
  }

  /**
   * Returns Algorithm 4 with Algorithm 2's limits on its day of buying, which the paper mentions
   * and does not spell out. If the truth is a single day, it costs at most (1 + λ)(OPT + 40η). On
   * any truth it costs at most (1 + 1/λ)·OPT. At λ = 0 it is Algorithm 4.
   */
  public static DeterministicAlgorithm robustPointTruth(Number lambda) {
    var robust = new RobustAlgorithm(lambda);
    return (rental, prediction) -> robust.limit(rental, pointTruth().decide(rental, prediction));
  }

  /**
   * Returns Guarded, which is ours: never dearer than Algorithm 1 if the prediction is right, for a
   * bound about √b higher.
   */
  public static GuardedAlgorithm guarded() {
    return new GuardedAlgorithm();
  }

  /** Returns Spread, which is ours: Algorithm 1 with a random delay, which halves its premium. */
  public static SpreadAlgorithm spread() {
    return new SpreadAlgorithm();
  }

  /** Returns Window, which is ours, at the width ⌊√(2b)⌋. No algorithm has a better constant. */
  public static WindowAlgorithm window() {
    return new WindowAlgorithm(
        rental -> Exact.floor(Exact.sqrtFromBelow(rental.exactBuyCost().multiply(2))));
  }

  /** Returns Window at a width from 1 to 10^15. For a known η, the right one is ⌊√(2bη)⌋. */
  public static WindowAlgorithm window(long width) {
    if (width < 1 || width > Rental.MAX_BUY_COST) {
      throw new IllegalArgumentException("the width must be from 1 to 10^15, but is " + width);
    }
    return new WindowAlgorithm(rental -> width);
  }

  /**
   * Returns Window-end, which is ours, at the width ⌊√b⌋. No deterministic algorithm has a better
   * constant.
   */
  public static WindowEndAlgorithm windowEnd() {
    return new WindowEndAlgorithm(new WindowAlgorithm(Rental::delay));
  }

  /** Returns Window-end at a width from 1 to 10^15. For a known η, the right one is ⌊√(bη)⌋. */
  public static WindowEndAlgorithm windowEnd(long width) {
    return new WindowEndAlgorithm(window(width));
  }

  /**
   * Returns the earliest threshold that loses at most c if the prediction is right, which is ours.
   * No deterministic algorithm with that consistency is more robust. It is not smooth: a small
   * error can cost nearly b.
   */
  public static DeterministicAlgorithm earliestWithin(Number consistency) {
    BigFraction allowed = Exact.nonNegative("the consistency", consistency);
    return (rental, prediction) -> {
      long optimum = rental.optimum(prediction).rentDays().orElse(prediction.lastDay());
      var search = new Earliest(prediction.atoms(), rental.costCurve(prediction), optimum);
      return search.within(allowed, i -> search.costs().at(search.candidate(i)));
    };
  }

  /**
   * Returns the earlier of K̂ and a random deadline T from 0 to n, with Pr[T ≤ t] = r^(n − t) and r
   * = 1 − 1/b, which is ours. It loses at most c = (b − 1)·rⁿ if the prediction is right, and at
   * most max(n − (b − 1) + c, b − 1) on any truth. It is not smooth. It may have 10^7 thresholds.
   */
  public static Algorithm deadline(long latest) {
    return new Deadline(latest);
  }

  /**
   * Returns the mean rule: buy at once if the predicted mean is at least b, else never. It is
   * {@link #purohitSimple} on the mean, and loses at most η if the truth is a single day.
   */
  public static DeterministicAlgorithm meanRule() {
    return (rental, prediction) ->
        prediction.compareMean(rental.exactBuyCost()) >= 0 ? Policy.rentFor(0) : Policy.neverBuy();
  }

  /** Returns blind trust: follow the prediction's optimum. */
  public static DeterministicAlgorithm trust() {
    return Rental::optimum;
  }

  /** Returns the classical rule, which ignores the prediction and buys on day ⌈b⌉. */
  public static DeterministicAlgorithm breakEven() {
    return (rental, prediction) -> Policy.buyOnDay(rental.breakEvenDay());
  }

  /**
   * Returns the randomized rule of Karlin et al., which ignores the prediction and buys on day i ≤
   * ⌈b⌉ with probability proportional to (1 − 1/b)^(⌈b⌉ − i). For whole b its ratio is 1/(1 − (1 −
   * 1/b)^b) on every truth. The policy has one atom a day, and may have at most 10^7.
   */
  public static Algorithm karlin() {
    return (rental, prediction) -> RisingChance.until(rental, rental.breakEvenDay());
  }

  /** Returns the simple rule of Purohit, Svitkina and Kumar: buy at once if y ≥ b, else never. */
  public static Algorithm purohitSimple(PointEstimate estimate) {
    return (rental, prediction) ->
        estimate.choose(rental, prediction, () -> Policy.rentFor(0), Policy::neverBuy);
  }

  /**
   * Returns their deterministic rule: buy on day ⌈λb⌉ if y ≥ b, else on day ⌈b/λ⌉. Needs λ &gt; 0.
   */
  public static Algorithm purohitDeterministic(PointEstimate estimate, Number lambda) {
    Trust trust = Trust.positive(lambda);
    return (rental, prediction) ->
        estimate.choose(
            rental,
            prediction,
            () -> Policy.buyOnDay(trust.earlyDay(rental)),
            () -> Policy.buyOnDay(trust.lateDay(rental)));
  }

  /**
   * Returns their randomized rule: {@link #karlin} with ⌊λb⌋ in place of ⌈b⌉ if y ≥ b, else with
   * ⌈b/λ⌉. Needs λb ≥ 1.
   */
  public static Algorithm purohitRandomized(PointEstimate estimate, Number lambda) {
    Trust trust = Trust.positive(lambda);
    return (rental, prediction) -> {
      long early = Exact.floor(trust.lambda().multiply(rental.exactBuyCost()));
      if (early < 1) {
        throw new IllegalArgumentException(
            "λb must be at least 1, but λ = " + lambda + " and " + rental);
      }
      return estimate.choose(
          rental,
          prediction,
          () -> RisingChance.until(rental, early),
          () -> RisingChance.until(rental, trust.lateDay(rental)));
    };
  }
}
