package org.skirental.analysis.adversary;

import static org.skirental.analysis.adversary.MixedCost.times;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.internal.Limit;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/**
 * The attack on a mixture of thresholds in favour of one rival A_L.
 *
 * <p>The regret is convex but for its peaks, on each day of buying and on day L. So those are the
 * only places worth going. At a given price of distance, two sweeps find each atom's best place.
 * The best use of a budget is a blend of two such plans that are both best at one price, which
 * Newton's method finds in a few steps. If the mixture may never buy, that chance is a floor under
 * the price, since distance can always be spent by carrying mass outwards.
 */
final class MixtureProblem implements RivalProblem {
  /** Sends each atom to one day. Its totals are in whole weights. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Plan(long[] to, BigInteger regret, BigInteger work) {}

  private final MixedCost cost;
  private final AttackContext context;
  private final long rival;
  private final long[] days;
  private final BigInteger[] regrets;
  private final int[] homes;

  MixtureProblem(MixedCost cost, long rentCap, long rival) {
    Limit.stopIfInterrupted();
    this.cost = cost;
    this.rival = rival;
    context = cost.context;
    boolean known = rival == 0 || Arrays.binarySearch(cost.days, rival) >= 0;
    days =
        known
            ? cost.days
            : LongStream.concat(Arrays.stream(cost.days), LongStream.of(rival)).sorted().toArray();
    regrets = new BigInteger[days.length];
    BigInteger bought = times(cost.unit, rentCap).add(cost.buyCost);
    for (int i = 0; i < days.length; i++) {
      regrets[i] =
          days[i] > rival
              ? cost.costs[known ? i : i - 1].subtract(bought)
              : (days[i] == rival ? cost.at(rival) : cost.costs[i])
                  .subtract(times(cost.unit, Math.min(days[i], rentCap)));
    }
    homes = Arrays.stream(context.days).mapToInt(day -> Arrays.binarySearch(days, day)).toArray();
  }

  @Override
  public Attack spend(BigFraction radius) {
    BigFraction budget = radius.multiply(context.total);
    BigInteger wholeBudget = budget.getNumerator().divide(budget.getDenominator());
    Plan over = bestAt(cost.lastSlope(), BigInteger.ONE, cost.lastSlope().signum() > 0);
    if (over.work.compareTo(wholeBudget) <= 0) {
      return blend(over, over, BigFraction.of(cost.lastSlope()), budget.subtract(over.work));
    }
    Plan under = plan(homes);
    while (true) {
      // The price at which the two tie. If no plan beats them there, their blend is the best.
      BigInteger gain = over.regret.subtract(under.regret);
      BigInteger work = over.work.subtract(under.work);
      Plan next = bestAt(gain, work, false);
      BigInteger lead = next.regret.subtract(under.regret).multiply(work);
      if (lead.compareTo(next.work.subtract(under.work).multiply(gain)) <= 0) {
        return blend(under, over, BigFraction.of(gain, work), budget.subtract(under.work));
      }
      if (next.work.compareTo(wholeBudget) > 0) {
        over = next;
      } else {
        under = next;
      }
    }
  }

  @Override
  public Attack buyAt(BigFraction price) {
    BigFraction scaled = Exact.of(price.multiply(cost.unit));
    Plan best = bestAt(scaled.getNumerator(), scaled.getDenominator(), false);
    BigFraction value = unscaled(scaled.multiply(best.work.negate()).add(best.regret));
    Supplier<Distribution> truth =
        () -> context.truth(best.to, best.to, BigFraction.ZERO, BigFraction.ZERO, true);
    return new Attack(this, rival, value, price, true, truth);
  }

  /**
   * Returns the plan with the most regret − (above/below)·work. On a tie an atom goes as short a
   * way as it can, or with {@code outwards} as far right.
   */
  private Plan bestAt(BigInteger above, BigInteger below, boolean outwards) {
    int size = days.length;
    BigInteger[] worth = new BigInteger[size];
    BigInteger[] toll = new BigInteger[size];
    int[] left = new int[size];
    BigInteger[] leftScore = new BigInteger[size];
    for (int i = 0; i < size; i++) {
      worth[i] = regrets[i].multiply(below);
      toll[i] = times(above, days[i]);
      BigInteger here = worth[i].add(toll[i]);
      boolean stays = i == 0 || here.compareTo(leftScore[i - 1]) >= 0;
      left[i] = stays ? i : left[i - 1];
      leftScore[i] = stays ? here : leftScore[i - 1];
    }
    int[] places = new int[homes.length];
    int right = size - 1;
    BigInteger rightScore = worth[right].subtract(toll[right]);
    int tie = outwards ? 1 : 0;
    for (int i = size - 1, atom = homes.length - 1; atom >= 0; i--) {
      BigInteger here = worth[i].subtract(toll[i]);
      if (here.compareTo(rightScore) >= tie) {
        right = i;
        rightScore = here;
      }
      if (i == homes[atom]) {
        int order = rightScore.add(toll[i]).compareTo(leftScore[i].subtract(toll[i]));
        places[atom--] = order + tie > 0 ? right : left[i];
      }
    }
    return plan(places);
  }

  private Plan plan(int[] places) {
    long[] to = new long[places.length];
    BigInteger regret = BigInteger.ZERO;
    BigInteger work = BigInteger.ZERO;
    for (int atom = 0; atom < places.length; atom++) {
      to[atom] = days[places[atom]];
      regret = regret.add(context.weights[atom].multiply(regrets[places[atom]]));
      if (to[atom] != context.days[atom]) {
        work = work.add(times(context.weights[atom], Math.abs(to[atom] - context.days[atom])));
      }
    }
    return new Plan(to, regret, work);
  }

  /**
   * Takes the plan {@code under}, and spends the work that is left on {@code over}, or outwards.
   */
  private Attack blend(Plan under, Plan over, BigFraction scaledPrice, BigFraction left) {
    BigInteger extraWork = over.work.subtract(under.work);
    BigFraction share = extraWork.signum() == 0 ? BigFraction.ZERO : left.divide(extraWork);
    BigFraction outwards =
        extraWork.signum() == 0 && !scaledPrice.isZero() ? left : BigFraction.ZERO;
    // Distance spent outwards gains in full only on mass that is already past every bend.
    long last = under.to[homes.length - 1];
    boolean isAttained = outwards.isZero() || (last > rival && last >= cost.lastBuyDay);
    BigFraction value = unscaled(scaledPrice.multiply(left).add(under.regret));
    Supplier<Distribution> truth =
        () -> context.truth(under.to, over.to, share, outwards, isAttained);
    return new Attack(this, rival, value, scaledPrice.divide(cost.unit), isAttained, truth);
  }

  private BigFraction unscaled(BigFraction regret) {
    return regret.divide(cost.unit.multiply(context.total));
  }
}
