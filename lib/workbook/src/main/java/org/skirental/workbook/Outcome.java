package org.skirental.workbook;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skirental.construction.Examples;
import org.skirental.construction.TruthFamily;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.claims.Comparison;
import org.skirental.workbook.internal.claims.Findings;

/**
 * What a {@link Claim}'s check found on one case or many: how many met the hypothesis, and the
 * comparison that failed or came closest. Numbers of any type are compared exactly, with no
 * tolerance. Immutable.
 */
public final class Outcome {
  final Findings findings;

  private Outcome(Findings findings) {
    this.findings = findings;
  }

  /** Checks that {@code value ≤ bound}. NaN never holds. */
  public static Outcome atMost(Number value, Number bound) {
    return single(
        Comparison.of(value, "≤", bound, isAtMost(value, bound), Comparison.share(value, bound)));
  }

  /** Checks that {@code value ≥ bound}. NaN never holds. */
  public static Outcome atLeast(Number value, Number bound) {
    return single(
        Comparison.of(value, "≥", bound, isAtMost(bound, value), Comparison.share(bound, value)));
  }

  /**
   * Checks that two values are equal: numbers by their value, and anything else by {@code equals}.
   */
  public static Outcome equal(Object value, Object expected) {
    boolean same =
        (value instanceof Number first && expected instanceof Number second)
            ? isAtMost(first, second) && isAtMost(second, first)
            : Objects.equals(value, expected);
    return single(Comparison.of(value, "=", expected, same, Comparison.NO_TIGHTNESS));
  }

  /** Runs the check only if the hypothesis holds. Otherwise the case is not counted. */
  public static Outcome given(boolean hypothesis, Supplier<Outcome> check) {
    return hypothesis ? check.get() : new Outcome(Findings.SKIPPED);
  }

  /**
   * Runs a check on each value, and counts each as a case. A report calls the value {@code name}.
   */
  public static <T> Outcome forAll(String name, List<T> values, Function<T, Outcome> check) {
    Findings all = Findings.NONE;
    for (T value : values) {
      all = all.plus(check.apply(value).where(name, value).findings);
    }
    return new Outcome(all);
  }

  /** Joins another comparison on the same case. */
  public Outcome and(Outcome other) {
    return new Outcome(findings.and(other.findings));
  }

  /**
   * Adds a named value to the report of this case, such as the truth that an adversary found. A
   * value that has a buy cost, such as a {@link Rental} or an {@link Instance}, also counts towards
   * the largest b in the ledger.
   */
  public Outcome where(String name, Object value) {
    return new Outcome(findings.where(name, value, buyCostOf(value)));
  }

  /** Counts these cases as reaching the given branches. See {@link Claim.Checked#reaching}. */
  public Outcome in(Object... labels) {
    return new Outcome(findings.in(labels));
  }

  /** Tells whether no comparison failed. */
  public boolean holds() {
    return findings.holds();
  }

  @Override
  public String toString() {
    return findings.toString();
  }

  private static double buyCostOf(Object value) {
    if (value instanceof Instance instance) {
      return instance.rental().buyCost();
    }
    if (value instanceof Examples.Example example) {
      return example.rental().buyCost();
    }
    if (value instanceof TruthFamily family) {
      return family.rental().buyCost();
    }
    return value instanceof Rental rental ? rental.buyCost() : 0;
  }

  private static Outcome single(Comparison comparison) {
    return new Outcome(Findings.of(comparison));
  }

  private static boolean isAtMost(Number small, Number large) {
    boolean finite =
        Stream.of(small, large)
            .allMatch(
                n ->
                    !(n instanceof Double || n instanceof Float)
                        || Double.isFinite(n.doubleValue()));
    return finite
        ? Exact.of(small).compareTo(Exact.of(large)) <= 0
        : small.doubleValue() <= large.doubleValue();
  }
}
