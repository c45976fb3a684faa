package org.skirental.proof.internal.evaluate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/** Roots and logarithms: exact where they are fractions, and otherwise to 50 digits. */
final class Irrational {
  private static final MathContext DIGITS = new MathContext(50);
  private static final Map<BigFraction, BigFraction> LOGARITHMS = new ConcurrentHashMap<>();

  private static final Map<Term, Boolean> ROUNDED = new ConcurrentHashMap<>();

  /** Slow to make, and needed only for logarithms. */
  private static final class Field {
    static final DfpField DIGITS = new DfpField(60);
  }

  private Irrational() {}

  static BigFraction root(BigFraction square) {
    BigFraction it = Exact.nonNegative("what is under a root", square);
    BigInteger scale = BigInteger.TEN.pow(DIGITS.getPrecision()).multiply(it.getDenominator());
    return BigFraction.of(it.multiply(scale.pow(2)).getNumerator().sqrt(), scale);
  }

  static BigFraction logarithm(BigFraction value) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException("a logarithm of " + Values.written(value));
    }
    return value.isOne() ? BigFraction.ZERO : LOGARITHMS.computeIfAbsent(value, Irrational::ln);
  }

  /** Tells whether the sides of a comparison have a root or logarithm, and agree to 45 digits. */
  static boolean isTie(Term comparison, BigFraction left, BigFraction right) {
    return ROUNDED.computeIfAbsent(comparison, Irrational::isRounded)
        && Math.abs(left.subtract(right).doubleValue())
            <= 1e-45 * Math.max(1, Math.abs(left.doubleValue()));
  }

  private static boolean isRounded(Term term) {
    return term.operator == Operator.ROOT
        || term.operator == Operator.LOGARITHM
        || (!term.isWhole() && term.operands.stream().anyMatch(Irrational::isRounded));
  }

  /** A field keeps its flags in itself, so it serves one thread at a time. */
  private static synchronized BigFraction ln(BigFraction value) {
    BigDecimal decimal =
        new BigDecimal(value.getNumerator())
            .divide(
                new BigDecimal(value.getDenominator()),
                new MathContext(60, RoundingMode.HALF_EVEN));
    String digits = DfpMath.log(Field.DIGITS.newDfp(decimal.toString())).toString();
    return Exact.of(new BigDecimal(digits, DIGITS));
  }
}
