package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/** Weights written one by one, as doubles or fractions. Whole weights are worked out on demand. */
final class SummedWeights extends Weights {
  /** Totals within 2^±256 leave room to multiply by each other and by a day. */
  private static final int SAFE_EXPONENT = 256;

  private final double[] rounded;
  private final double[] residue;
  private final boolean writtenAsDoubles;
  private final Supplier<Scale> findScale;
  private volatile Scale scale;

  /** Every weight times one common factor. */
  private record Scale(IntFunction<BigInteger> whole, BigInteger total) {}

  private SummedWeights(double[] rounded, boolean writtenAsDoubles, Supplier<Scale> findScale) {
    super(new double[rounded.length + 1]);
    residue = new double[from.length];
    this.rounded = rounded;
    this.writtenAsDoubles = writtenAsDoubles;
    this.findScale = findScale;
    double sum = 0;
    double lost = 0;
    for (int i = rounded.length - 1; i >= 0; i--) {
      double next = sum + rounded[i];
      lost += lostInSum(sum, rounded[i], next);
      sum = next;
      from[i] = sum + lost;
      residue[i] = lost - (from[i] - sum);
    }
  }

  static boolean isSafe(double total) {
    return Math.abs(Math.getExponent(total)) <= SAFE_EXPONENT;
  }

  /** Returns the weights of positive finite doubles, and keeps the array. */
  static Weights of(double[] weights) {
    Weights summed = new SummedWeights(weights, true, () -> decimalScale(weights));
    if (isSafe(summed.from[0])) {
      return summed;
    }
    return of(Arrays.stream(weights).mapToObj(Exact::of).toArray(BigFraction[]::new));
  }

  /** Returns the weights of positive fractions, and keeps the array. */
  static Weights of(BigFraction[] weights) {
    int exponent =
        Arrays.stream(weights)
            .mapToInt(w -> w.getNumerator().bitLength() - w.getDenominator().bitLength())
            .max()
            .orElseThrow();
    BigFraction toUnit = BigFraction.of(2).pow(-exponent);
    boolean safe = Math.abs(exponent) < SAFE_EXPONENT / 2;
    double[] rounded =
        Arrays.stream(weights)
            .mapToDouble(w -> (safe ? w : w.multiply(toUnit)).doubleValue())
            .toArray();
    return new SummedWeights(rounded, false, () -> fractionScale(weights));
  }

  @Override
  double rounded(int atom) {
    return rounded[atom];
  }

  @Override
  double residue(int atom) {
    return residue[atom];
  }

  @Override
  boolean isWrittenAs(Weights other) {
    return this == other
        || (other instanceof SummedWeights that
            && writtenAsDoubles
            && that.writtenAsDoubles
            && Arrays.equals(rounded, that.rounded));
  }

  @Override
  BigInteger whole(int atom) {
    return scale().whole().apply(atom);
  }

  @Override
  BigInteger wholeFrom(int atom) {
    return atom < size() / 2 ? scale().total().subtract(sum(0, atom)) : sum(atom, size());
  }

  @Override
  Optional<Written> written(long[] days) {
    return writtenAsDoubles
        ? Optional.of(new Written(days, rounded, Written.Form.WEIGHTS))
        : Optional.empty();
  }

  @Override
  double tailError(double tail) {
    // Rounding the weights moves the tail and its complement; the second term is the summation's.
    double summation = (size() + 4.0) * ROUNDOFF;
    return 2 * ROUNDOFF * tail * (1 - tail) + summation * summation * tail + 1e-200;
  }

  private BigInteger sum(int first, int end) {
    return IntStream.range(first, end)
        .mapToObj(this::whole)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private Scale scale() {
    Scale known = scale;
    if (known == null) {
      known = findScale.get();
      scale = known;
    }
    return known;
  }

  private static Scale decimalScale(double[] weights) {
    BigDecimal total =
        Arrays.stream(weights).mapToObj(Exact::decimal).reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Scale(
        i -> Exact.decimal(weights[i]).setScale(total.scale()).unscaledValue(),
        total.unscaledValue());
  }

  private static Scale fractionScale(BigFraction[] weights) {
    BigInteger common =
        Arrays.stream(weights)
            .map(BigFraction::getDenominator)
            .reduce(BigInteger.ONE, SummedWeights::lcm);
    IntFunction<BigInteger> whole =
        i -> common.divide(weights[i].getDenominator()).multiply(weights[i].getNumerator());
    return new Scale(
        whole,
        IntStream.range(0, weights.length)
            .mapToObj(whole)
            .reduce(BigInteger.ZERO, BigInteger::add));
  }

  static BigInteger lcm(BigInteger common, BigInteger next) {
    return common.mod(next).signum() == 0 ? common : common.multiply(next.divide(common.gcd(next)));
  }
}
