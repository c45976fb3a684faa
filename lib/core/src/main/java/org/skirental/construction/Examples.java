package org.skirental.construction;

import static org.skirental.construction.LowerBounds.require;
import static org.skirental.number.Exact.fraction;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/** The paper's two examples, and two of ours. */
public final class Examples {
  /** A prediction, and the truth that goes with it. */
  public record Example(Rental rental, Distribution prediction, Distribution truth) {
    @Override
    public String toString() {
      return rental + ", prediction " + prediction + ", truth " + truth;
    }
  }

  private Examples() {}

  /**
   * Section 2.1's example: days b/2 and 2b are equally likely, and the prediction is right. Every
   * policy costs at least b/4 more than hindsight. Needs an even b.
   */
  public static Example hindsight(long buyCost) {
    Rental rental = Rental.withBuyCost(buyCost);
    require(buyCost % 2 == 0, "the hindsight example needs an even b, but b = " + buyCost);
    Distribution truth = Distribution.ofSamples(buyCost / 2, 2 * buyCost);
    return new Example(rental, truth, truth);
  }

  /**
   * Example 1: the prediction is day b − 1, but for a chance 2^−n of day 2b, and the truth is day b
   * + 1. Blind trust loses b − 1 at a distance below 3. Needs 2^n &gt; b, and n ≤ 1,000.
   */
  public static Example example1(long buyCost, int n) {
    Rental rental = Rental.withBuyCost(buyCost);
    require(
        n >= Long.SIZE - Long.numberOfLeadingZeros(buyCost) && n <= 1_000,
        "Example 1 needs 2^n above b, and n at most 1000, but n = " + n + " and b = " + buyCost);
    BigFraction rare = fraction(1, 2).pow(n);
    Distribution prediction =
        Distribution.of(Map.of(buyCost - 1, BigFraction.ONE.subtract(rare), 2 * buyCost, rare));
    return new Example(rental, prediction, Distributions.point(buyCost + 1));
  }

  /**
   * Our instance on which Algorithm 1 loses 5s/2 − 9/2 + 2/s at a distance of 1, so that Theorem
   * 9's constant of 5/2 cannot be improved. Needs b = s² for an even s from 4 to 10^6.
   *
   * <p>The prediction has mass 1/b on each of days 1 to s, 1/(2s) on day K̂ = 3s/2 − 1, and the
   * rest on day 3b. The truth moves the early days to day 1, which makes buying early the best
   * policy. It moves day K̂ to the day on which Algorithm 1 buys.
   */
  public static Example tight(long buyCost) {
    Rental rental = Rental.withBuyCost(buyCost);
    long s = rental.delay();
    require(
        s * s == buyCost && s % 2 == 0 && s >= 4 && s <= 1_000_000,
        "the tight instance needs b = s² for an even s from 4 to 10^6, but b = " + buyCost);
    // Weights are out of 2b.
    long optimum = 3 * s / 2 - 1;
    long rest = 2 * buyCost - 3 * s;
    Map<Long, Long> predicted = new HashMap<>(Map.of(optimum, s, 3 * buyCost, rest));
    for (long day = 1; day <= s; day++) {
      predicted.put(day, 2L);
    }
    return new Example(
        rental,
        Distribution.of(predicted),
        Distribution.of(Map.of(1L, 2 * s, optimum + s + 1, s, 3 * buyCost, rest)));
  }

  /**
   * Our prediction that pushes Algorithm 1's K* towards its cap. Its hazard keeps renting just
   * worthwhile for as long as the tail stays above 1/s, and all that is left ends ⌈b⌉ − 1 days
   * later. Needs 1/b &lt; hazard &lt; 1. The nearer the hazard is to 1/b, the larger K*.
   */
  public static Distribution lingering(Rental rental, double hazard) {
    require(
        hazard < 1
            && Exact.of(hazard).multiply(rental.exactBuyCost()).compareTo(BigFraction.ONE) > 0,
        "the hazard must be above 1/b and below 1, but is " + hazard + " at " + rental);
    double decay = StrictMath.log1p(-hazard);
    long decaying =
        Math.max(0, (long) Math.ceil(-StrictMath.log((double) rental.delay()) / decay) - 1);
    return Distributions.fromTail(
        decaying + rental.breakEvenDay() - 1,
        day -> StrictMath.exp((double) Math.min(day, decaying) * decay));
  }
}
