package org.skirental.analysis.adversary;

import static org.skirental.number.Exact.fraction;

import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.CostCurve;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Threshold;

/** Finds the deterministic policy whose worst loss W(K) within a known radius is least. */
final class KnownRadius {
  private final AttackContext context;
  private final BigFraction radius;
  private final int lastDay;
  private DeterministicPolicy best = Policy.neverBuy();
  private BigFraction bestLoss;

  KnownRadius(AttackContext context, BigFraction radius) {
    this.context = context;
    this.radius = radius;
    lastDay = (int) context.prediction.lastDay();
    bestLoss = RivalSearch.within(context, best, radius).value();
  }

  DeterministicPolicy best() {
    searchSupport();
    searchBeyond(lastDay, tryThreshold(lastDay), Distribution.MAX_DAY - 1);
    return best;
  }

  /**
   * Cutting planes. Each worst truth is a lower bound on W at every threshold, and so is W(K + d) −
   * d. Try the threshold with the lowest bound, until none can win.
   */
  private void searchSupport() {
    double[] atLeast = new double[lastDay];
    while (true) {
      int next = IntStream.range(0, lastDay).reduce(0, (a, b) -> atLeast[b] < atLeast[a] ? b : a);
      // The margin is far above the rounding of the bounds, so near-ties get the exact test.
      if (atLeast[next] > bestLoss.doubleValue() + 1e-6) {
        return;
      }
      Attack attack = tryThreshold(next);
      Distribution truth = attack.truth().get();
      CostCurve costs = context.rental.costCurve(truth);
      double optimum = context.rental.optimalCost(truth);
      double loss = attack.value().doubleValue();
      for (int k = 0; k < lastDay; k++) {
        atLeast[k] =
            Math.max(atLeast[k], Math.max(costs.at(k) - optimum, k < next ? loss - (next - k) : 0));
      }
      atLeast[next] = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Past the last day, an attack on K adapts to a later threshold by carrying less mass further.
   * That gives up at most η(b − 1) times the drop in 1/(K + 1 − last day), and nothing if the rival
   * is past the last day too.
   */
  private void searchBeyond(long threshold, Attack low, long high) {
    if (threshold == high || (lastDay <= low.rival() && low.rival() <= threshold)) {
      return;
    }
    BigFraction drop =
        fraction(1, threshold + 1 - lastDay).subtract(fraction(1, high + 1 - lastDay));
    BigFraction givenUp = radius.multiply(context.rental.exactBuyCost().subtract(1)).multiply(drop);
    if (low.value().subtract(givenUp).compareTo(bestLoss) < 0) {
      long middle = threshold + Math.min((high - threshold + 1) / 2, threshold + 1 - lastDay);
      Attack attack = tryThreshold(middle);
      searchBeyond(middle, attack, high);
      searchBeyond(threshold, low, middle - 1);
    }
  }

  private Attack tryThreshold(long days) {
    Threshold policy = Policy.rentFor(days);
    Attack attack = RivalSearch.within(context, policy, radius);
    int order = attack.value().compareTo(bestLoss);
    if (order < 0 || (order == 0 && policy.compareTo(best) < 0)) {
      best = policy;
      bestLoss = attack.value();
    }
    return attack;
  }
}
