package org.skirental.analysis.adversary;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Atoms;
import org.skirental.rental.RandomizedPolicy;

/**
 * What a mixture of thresholds pays on a stay: linear between its days of buying, with a jump on
 * each. All amounts are multiplied by {@link #unit} to make them whole.
 */
final class MixedCost {
  final AttackContext context;
  final BigInteger unit;
  final BigInteger buyCost;
  final long lastBuyDay;

  /** The prediction's days, the days of buying, and a day after them all. */
  final long[] days;

  final BigInteger[] costs;

  /** The cost of one more day, just after each of the days. */
  private final BigInteger[] slopes;

  MixedCost(AttackContext context, RandomizedPolicy policy) {
    this.context = context;
    lastBuyDay = policy.buyDay().lastDay();
    Atoms buying = policy.buyDay().atoms();
    BigFraction b = context.rental.exactBuyCost();
    BigFraction chance = policy.buyProbability();
    BigInteger whole = buying.wholeTotal().multiply(chance.getDenominator());
    unit = whole.multiply(b.getDenominator());
    buyCost = whole.multiply(b.getNumerator());

    long last = Math.max(context.prediction.lastDay(), lastBuyDay);
    LongStream bends = LongStream.concat(context.prediction.days(), policy.buyDay().days());
    days = LongStream.concat(bends, LongStream.of(1, last + 1)).sorted().distinct().toArray();
    costs = new BigInteger[days.length];
    slopes = new BigInteger[days.length];
    BigInteger renting = unit;
    BigInteger spentByBuyers = BigInteger.ZERO;
    int next = 0;
    for (int i = 0; i < days.length; i++) {
      if (next < buying.size() && buying.day(next) == days[i]) {
        BigInteger weight = buying.wholeWeight(next++).multiply(chance.getNumerator());
        BigInteger share = weight.multiply(b.getDenominator());
        renting = renting.subtract(share);
        spentByBuyers =
            spentByBuyers.add(times(share, days[i] - 1)).add(weight.multiply(b.getNumerator()));
      }
      costs[i] = spentByBuyers.add(times(renting, days[i]));
      slopes[i] = renting;
    }
  }

  BigInteger at(long stay) {
    int found = Arrays.binarySearch(days, stay);
    int before = found >= 0 ? found : -found - 2;
    return costs[before].add(times(slopes[before], stay - days[before]));
  }

  /** Returns the chance of never buying, which is what a day costs past the last day of buying. */
  BigInteger lastSlope() {
    return slopes[slopes.length - 1];
  }

  static BigInteger times(BigInteger amount, long count) {
    return amount.multiply(BigInteger.valueOf(count));
  }
}
