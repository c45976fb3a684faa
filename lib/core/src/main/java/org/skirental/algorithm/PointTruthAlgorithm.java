package org.skirental.algorithm;

import static org.skirental.number.Exact.fraction;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/**
 * Algorithm 4 of the paper. If the truth is a single day, it loses O(η), with no factor of √b
 * (Theorem 18). It splits at K̂ ≥ b, as the paper's box and Lemmas 20 to 22 do.
 */
public final class PointTruthAlgorithm implements DeterministicAlgorithm {
  /** The six ways through the algorithm's box. */
  public enum Branch {
    /** K̂ = 0: buy at once (Lemma 19). */
    OPTIMUM_BUYS,
    /** K̂ = ∞: never buy (Lemma 19). */
    OPTIMUM_RENTS,
    /** K̂ ≥ b and Pr[T ≤ b] ≥ 1/3: never buy (Lemma 20). */
    LATE_HEAVY,
    /** K̂ ≥ b and Pr[T ≤ b] &lt; 1/3: buy at once (Lemma 20). */
    LATE_LIGHT,
    /** 0 &lt; K̂ &lt; b and Pr[T ≤ K̂] ≥ 1/40: never buy (Lemma 21). */
    EARLY_HEAVY,
    /** 0 &lt; K̂ &lt; b and Pr[T ≤ K̂] &lt; 1/40: follow K̂ (Lemma 22). */
    EARLY_LIGHT
  }

  /** The branch taken, and the policy it gives. */
  public record Decision(Branch branch, DeterministicPolicy policy) {}

  PointTruthAlgorithm() {}

  /** Runs the algorithm and says which branch it took. */
  public Decision explain(Rental rental, Distribution prediction) {
    if (!(rental.optimum(prediction) instanceof Threshold optimum)) {
      return new Decision(Branch.OPTIMUM_RENTS, Policy.neverBuy());
    }
    if (optimum.days() == 0) {
      return new Decision(Branch.OPTIMUM_BUYS, optimum);
    }
    if (optimum.days() >= rental.breakEvenDay()) {
      return endsBy(prediction, Exact.floor(rental.exactBuyCost()), fraction(1, 3))
          ? new Decision(Branch.LATE_HEAVY, Policy.neverBuy())
          : new Decision(Branch.LATE_LIGHT, Policy.rentFor(0));
    }
    return endsBy(prediction, optimum.days(), fraction(1, 40))
        ? new Decision(Branch.EARLY_HEAVY, Policy.neverBuy())
        : new Decision(Branch.EARLY_LIGHT, optimum);
  }

  @Override
  public DeterministicPolicy decide(Rental rental, Distribution prediction) {
    return explain(rental, prediction).policy();
  }

  private static boolean endsBy(Distribution prediction, long day, BigFraction share) {
    return prediction.quantile(share) <= day;
  }
}
