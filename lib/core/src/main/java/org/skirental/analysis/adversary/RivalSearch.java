package org.skirental.analysis.adversary;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Threshold;

/**
 * Finds the rival threshold whose attack is strongest, by branch and bound on three facts.
 *
 * <ol>
 *   <li>Renting d more days costs at most d, so a rival's value exceeds that of a later one by at
 *       most the days between them.
 *   <li>No rival in a range is cheaper than one that pays the rent of the first and buys as the
 *       last does.
 *   <li>Between one atom or day of buying and the next, each place that an atom may go gains an
 *       amount that is linear in the rival. So the dual value at a fixed price is convex there, and
 *       the two ends bound everything between them.
 * </ol>
 */
final class RivalSearch {
  /** Bounding a range costs as much as one rival, so it is tried only on this many cuts or more. */
  private static final int WIDE = 6;

  private final Target target;
  private final Function<RivalProblem, Attack> solve;
  private final BigFraction radius;
  private final Consumer<Attack> observer;

  /** The rivals at which a convex stretch begins. */
  private final long[] cuts;

  private Attack best;

  private RivalSearch(
      AttackContext context,
      Policy policy,
      BigFraction radius,
      Function<RivalProblem, Attack> solve,
      Consumer<Attack> observer) {
    this.radius = radius;
    this.solve = solve;
    this.observer = observer;
    target = Target.of(context, policy);
    LongStream ends = LongStream.concat(LongStream.of(1), buyDays(policy));
    cuts = LongStream.concat(ends, Arrays.stream(context.days)).sorted().distinct().toArray();
  }

  /** Returns the attack with the largest regret within a distance. */
  static Attack within(AttackContext context, Policy policy, BigFraction radius) {
    return within(context, policy, radius, attack -> {});
  }

  /** The same, and shows an observer the attack on behalf of each rival that is tried. */
  static Attack within(
      AttackContext context, Policy policy, BigFraction radius, Consumer<Attack> observer) {
    return new RivalSearch(context, policy, radius, problem -> problem.spend(radius), observer)
        .run();
  }

  /** Returns the attack with the largest regret − price·η. */
  static Attack atPrice(AttackContext context, Policy policy, BigFraction price) {
    return new RivalSearch(
            context, policy, BigFraction.ZERO, problem -> problem.buyAt(price), attack -> {})
        .run();
  }

  /** Returns the days on which a policy may buy, where its cost jumps. */
  private static LongStream buyDays(Policy policy) {
    if (policy instanceof RandomizedPolicy mixture) {
      return mixture.buyDay().days();
    }
    return policy instanceof Threshold it ? LongStream.of(it.days() + 1) : LongStream.empty();
  }

  private Attack run() {
    // The last cut is past every day that an attack uses, so that rival stands for never buying.
    search(attack(0), attack(cuts[cuts.length - 1]), 0, cuts.length);
    return best;
  }

  /**
   * Searches strictly between two solved rivals. The cuts after {@code low} up to {@code high} lie
   * in [from, to).
   */
  private void search(Attack low, Attack high, int from, int to) {
    long between = high.rival() - low.rival() - 1;
    if (between <= 0 || high.value().add(between).compareTo(best.value()) <= 0) {
      return;
    }
    if (to - from >= WIDE
        && solve
                .apply(target.against(low.rival() + 1, high.rival() - 1))
                .value()
                .compareTo(best.value())
            <= 0) {
      return;
    }
    if (from < to) {
      int middle = (from + to) >>> 1;
      long cut = cuts[middle];
      Attack before = cut - 1 == low.rival() ? low : attack(cut - 1);
      Attack after = cut == high.rival() ? high : attack(cut);
      search(after, high, middle + 1, to);
      search(low, before, from, middle);
    } else if (!cannotWin(low, high.price()) && !cannotWin(high, low.price())) {
      Attack middle = attack(low.rival() + between / 2 + 1);
      search(middle, high, from, to);
      search(low, middle, from, to);
    }
  }

  /**
   * Weak duality at the other end's price. That end's own dual value is its value, at most the
   * best.
   */
  private boolean cannotWin(Attack end, BigFraction price) {
    return price.equals(end.price())
        || end.problem().buyAt(price).value().add(price.multiply(radius)).compareTo(best.value())
            <= 0;
  }

  private Attack attack(long rival) {
    Attack attack = solve.apply(target.against(rival, rival));
    observer.accept(attack);
    int order = best == null ? 1 : attack.value().compareTo(best.value());
    if (order > 0 || (order == 0 && !best.isAttained() && attack.isAttained())) {
      best = attack;
    }
    return attack;
  }
}
