package org.skirental.distribution;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.internal.FastDistance;

/**
 * The earth mover's (Wasserstein-1) distance, the paper's EMD or η: the least total of mass times
 * days moved that turns one distribution into another.
 *
 * <p>On a line this is the area between the two tail functions, and matching mass in order of day
 * attains it. Every method takes time linear in the number of atoms.
 *
 * <pre>{@code
 * EarthMover.distance(Distributions.point(3), Distributions.uniform(1, 2));  // 1.5
 * }</pre>
 */
public final class EarthMover {
  /** One step of a transport plan: {@code mass} goes from day {@code from} to day {@code to}. */
  public record Move(long from, long to, BigFraction mass) {
    /** Returns mass times days moved. */
    public BigFraction work() {
      return mass.multiply(Math.abs(to - from));
    }
  }

  private interface MoveVisitor {
    void visit(long from, long to, BigInteger weight);
  }

  private EarthMover() {}

  /**
   * Returns the distance, to 1e-12 relative, however close the distributions are. Close ones take a
   * few times longer. If they are written as fractions, or differ only by rounding, it is computed
   * exactly, which is far slower.
   */
  public static double distance(Distribution first, Distribution second) {
    if (isSame(first.atoms(), second.atoms())) {
      return 0;
    }
    return FastDistance.between(first.atoms().operand, second.atoms().operand)
        .orElseGet(() -> exactDistance(first, second).doubleValue());
  }

  /**
   * Returns the distance between two {@link Distribution#ofWeights}. If the days rise, the arrays
   * are read in place.
   */
  public static double distance(
      long[] firstDays, double[] firstWeights, long[] secondDays, double[] secondWeights) {
    var first = FastDistance.Operand.ofArrays(firstDays, firstWeights, Distribution.MAX_DAY);
    var second = FastDistance.Operand.ofArrays(secondDays, secondWeights, Distribution.MAX_DAY);
    OptionalDouble area = OptionalDouble.empty();
    if (first.isPresent() && second.isPresent()) {
      if (Arrays.equals(firstWeights, secondWeights) && Arrays.equals(firstDays, secondDays)) {
        return 0;
      }
      area = FastDistance.between(first.get(), second.get());
    }
    return area.orElseGet(
        () ->
            distance(
                new Distribution(Entries.ofDoubles(firstDays, firstWeights)),
                new Distribution(Entries.ofDoubles(secondDays, secondWeights))));
  }

  /** Returns the distance exactly. */
  public static BigFraction exactDistance(Distribution first, Distribution second) {
    BigInteger[] work = {BigInteger.ZERO};
    matchInOrder(
        first.atoms(),
        second.atoms(),
        (from, to, weight) ->
            work[0] = work[0].add(weight.multiply(BigInteger.valueOf(Math.abs(to - from)))));
    return BigFraction.of(work[0], commonTotal(first, second));
  }

  /** Returns an optimal transport plan in order of day, including the mass that stays put. */
  public static List<Move> plan(Distribution source, Distribution target) {
    BigInteger total = commonTotal(source, target);
    List<Move> moves = new ArrayList<>();
    matchInOrder(
        source.atoms(),
        target.atoms(),
        (from, to, weight) -> moves.add(new Move(from, to, BigFraction.of(weight, total))));
    return Collections.unmodifiableList(moves);
  }

  private static boolean isSame(Atoms first, Atoms second) {
    return first.weights.isWrittenAs(second.weights) && Arrays.equals(first.days, second.days);
  }

  private static BigInteger commonTotal(Distribution first, Distribution second) {
    return first.atoms().wholeTotal().multiply(second.atoms().wholeTotal());
  }

  /** Each side's weights are scaled by the other's total, so that both sum to the same number. */
  private static void matchInOrder(Atoms source, Atoms target, MoveVisitor visitor) {
    BigInteger sourceTotal = source.wholeTotal();
    BigInteger targetTotal = target.wholeTotal();
    BigInteger demand = BigInteger.ZERO;
    int j = -1;
    for (int i = 0; i < source.size(); i++) {
      BigInteger supply = source.wholeWeight(i).multiply(targetTotal);
      while (supply.signum() > 0) {
        if (demand.signum() == 0) {
          demand = target.wholeWeight(++j).multiply(sourceTotal);
        }
        BigInteger moved = supply.min(demand);
        visitor.visit(source.day(i), target.day(j), moved);
        supply = supply.subtract(moved);
        demand = demand.subtract(moved);
      }
    }
  }
}
