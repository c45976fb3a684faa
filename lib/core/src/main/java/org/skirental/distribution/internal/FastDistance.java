package org.skirental.distribution.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.skirental.distribution.internal.StoredTails.Form;

/** The earth mover's distance with no fractions, where that is good to 1e-12. */
public final class FastDistance {
  /** Totals must be within 2^±256, which leaves room to multiply by each other and by a day. */
  public static final int SAFE_EXPONENT = 256;

  /**
   * One distribution, ready to be measured. It keeps the arrays, and never changes them. Days rise,
   * and {@code from[i]} is the weight of atoms i, i + 1, …, with a final 0.
   */
  public static final class Operand {
    final Tails tails;

    private Operand(Tails tails) {
      this.tails = tails;
    }

    /** Takes sums of whole weights, which are exact. */
    public static Operand ofCounts(long[] days, double[] from) {
      return new Operand(new StoredTails(Form.COUNTS, days, from, null, null));
    }

    /** Takes tail probabilities, which mean the decimals that they print as. */
    public static Operand ofTails(long[] days, double[] from) {
      return new Operand(new StoredTails(Form.TAILS, days, from, null, null));
    }

    /**
     * Takes weights, their sums, and what rounding took from each sum.
     *
     * @param decimal whether the weights mean the decimals that they print as, and are not rounded
     *     fractions
     */
    public static Operand ofWeights(
        long[] days, double[] from, double[] residue, double[] weights, boolean decimal) {
      return new Operand(
          new StoredTails(decimal ? Form.DECIMALS : Form.FRACTIONS, days, from, residue, weights));
    }

    /** Takes a caller's arrays for one distance, unless they need sorting, scaling or refusing. */
    public static Optional<Operand> ofArrays(long[] days, double[] weights, long maxDay) {
      return ArrayTails.of(days, weights, maxDay).map(Operand::new);
    }
  }

  private FastDistance() {}

  /** Returns the distance, unless it needs fractions. */
  public static OptionalDouble between(Operand first, Operand second) {
    for (var way : ways(first.tails, second.tails)) {
      OptionalDouble area = way.apply(first.tails, second.tails);
      if (area.isPresent()) {
        return area;
      }
    }
    return OptionalDouble.empty();
  }

  /** Each way answers only if it is accurate, so their order is only a matter of speed. */
  private static List<BiFunction<Tails, Tails, OptionalDouble>> ways(Tails first, Tails second) {
    if (!first.isDecimal() || !second.isDecimal()) {
      return List.of(TailArea::ifAccurate);
    }
    return TailArea.isPromising(first, second)
        ? List.of(TailArea::ifAccurate, DifferenceArea::ifAccurate)
        : List.of(DifferenceArea::ifAccurate, TailArea::ifAccurate);
  }
}
