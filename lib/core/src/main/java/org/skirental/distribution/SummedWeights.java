package org.skirental.distribution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.internal.FastDistance;
import org.skirental.number.Exact;
import org.skirental.number.internal.Denominators;

/** Weights written one by one, as doubles or fractions. Whole weights are worked out on demand. */
final class SummedWeights extends Weights {
  private final double[] rounded;

  /** What rounding took from each entry of {@link #from}. */
  final double[] residue;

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
      DD next = DD.ofSum(sum, rounded[i]);
      sum = next.hi();
      lost += next.lo();
      from[i] = sum + lost;
      residue[i] = lost - (from[i] - sum);
    }
  }

  /** Returns the weights of positive finite doubles, and keeps the array. */
  static Weights of(double[] weights) {
    Weights summed = new SummedWeights(weights, true, () -> decimalScale(weights));
    if (Math.abs(Math.getExponent(summed.from[0])) <= FastDistance.SAFE_EXPONENT) {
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
    boolean safe = Math.abs(exponent) < FastDistance.SAFE_EXPONENT / 2;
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
  FastDistance.Operand operand(long[] days) {
    return FastDistance.Operand.ofWeights(days, from, residue, rounded, writtenAsDoubles);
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
            .reduce(BigInteger.ONE, Denominators::lcm);
    IntFunction<BigInteger> whole =
        i -> common.divide(weights[i].getDenominator()).multiply(weights[i].getNumerator());
    return new Scale(
        whole,
        IntStream.range(0, weights.length)
            .mapToObj(whole)
            .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
