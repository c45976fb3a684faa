package org.skirental.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skirental.construction.Examples;
import org.skirental.construction.TruthFamily;
import org.skirental.number.Exact;
import org.skirental.proof.internal.World;
import org.skirental.rental.Rental;

/**
 * What a {@link Claim}'s check found on one case or many: how many met the hypothesis, and the
 * comparison that failed or came closest. Numbers of any type are compared exactly, with no
 * tolerance. Immutable.
 */
public final class Outcome {
  private static final double NO_TIGHTNESS = -1;

  final long cases;
  final long skipped;
  final Optional<Comparison> worst;
  final Map<String, Long> branches;

  /** The largest b among the counted cases, or 0 if none of them has one. */
  final double largestBuyCost;

  private Outcome(
      long cases,
      long skipped,
      Optional<Comparison> worst,
      Map<String, Long> branches,
      double largestBuyCost) {
    this.largestBuyCost = largestBuyCost;
    this.cases = cases;
    this.skipped = skipped;
    this.worst = worst;
    this.branches = branches;
  }

  /** Checks that {@code value ≤ bound}. NaN never holds. */
  public static Outcome atMost(Number value, Number bound) {
    return single(value, "≤", bound, isAtMost(value, bound), share(value, bound));
  }

  /** Checks that {@code value ≥ bound}. NaN never holds. */
  public static Outcome atLeast(Number value, Number bound) {
    return single(value, "≥", bound, isAtMost(bound, value), share(bound, value));
  }

  /**
   * Checks that two values are equal: numbers by their value, and anything else by {@code equals}.
   */
  public static Outcome equal(Object value, Object expected) {
    boolean same =
        (value instanceof Number first && expected instanceof Number second)
            ? isAtMost(first, second) && isAtMost(second, first)
            : Objects.equals(value, expected);
    return single(value, "=", expected, same, NO_TIGHTNESS);
  }

  /** Runs the check only if the hypothesis holds. Otherwise the case is not counted. */
  public static Outcome given(boolean hypothesis, Supplier<Outcome> check) {
    return hypothesis ? check.get() : skipped();
  }

  /**
   * Runs a check on each value, and counts each as a case. A report calls the value {@code name}.
   */
  public static <T> Outcome forAll(String name, List<T> values, Function<T, Outcome> check) {
    Outcome all = sum(List.of());
    for (T value : values) {
      all = all.plus(check.apply(value).where(name, value));
    }
    return all;
  }

  /** Joins another comparison on the same case. */
  public Outcome and(Outcome other) {
    return join(other, Math::max);
  }

  /**
   * Adds a named value to the report of this case, such as the truth that an adversary found. A
   * value that has a buy cost, such as a {@link Rental} or an {@link Instance}, also counts towards
   * the largest b in the ledger.
   */
  public Outcome where(String name, Object value) {
    return new Outcome(
        cases,
        skipped,
        worst.map(comparison -> comparison.within(name, value)),
        branches,
        cases == 0 ? 0 : Math.max(largestBuyCost, buyCostOf(value)));
  }

  /** Counts these cases as reaching the given branches. See {@link Claim.Checked#reaching}. */
  public Outcome in(Object... labels) {
    Map<String, Long> reached = new TreeMap<>(branches);
    Arrays.stream(labels).forEach(label -> reached.put(label.toString(), cases));
    return new Outcome(cases, skipped, worst, reached, largestBuyCost);
  }

  /** Tells whether no comparison failed. */
  public boolean holds() {
    return worst.map(Comparison::holds).orElse(true);
  }

  @Override
  public String toString() {
    return worst.map(Comparison::toString).orElse("no case met the hypothesis");
  }

  static Outcome skipped() {
    return new Outcome(0, 1, Optional.empty(), Map.of(), 0);
  }

  static Outcome compared(Number left, String relation, Number right, boolean holds) {
    return single(
        left, relation, right, holds, "≤<".contains(relation) ? share(left, right) : NO_TIGHTNESS);
  }

  static Outcome failed(String reason) {
    return single(reason, "", "", false, NO_TIGHTNESS);
  }

  static Outcome sum(List<Outcome> outcomes) {
    return outcomes.stream()
        .reduce(new Outcome(0, 0, Optional.empty(), Map.of(), 0), Outcome::plus);
  }

  private Outcome plus(Outcome other) {
    return join(other, Long::sum);
  }

  private Outcome join(Outcome other, BiFunction<Long, Long, Long> count) {
    Map<String, Long> reached = other.branches.isEmpty() ? branches : new TreeMap<>(branches);
    other.branches.forEach((label, number) -> reached.merge(label, number, count));
    Optional<Comparison> worse =
        worst.isEmpty()
            ? other.worst
            : Optional.of(worst.get().worse(other.worst.orElse(worst.get())));
    return new Outcome(
        count.apply(cases, other.cases),
        count.apply(skipped, other.skipped),
        worse,
        reached,
        Math.max(largestBuyCost, other.largestBuyCost));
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
    if (value instanceof World world) {
      return world.rental.buyCost();
    }
    return value instanceof Rental rental ? rental.buyCost() : 0;
  }

  private static Outcome single(
      Object left, String relation, Object right, boolean holds, double tightness) {
    return new Outcome(
        1,
        0,
        Optional.of(new Comparison(left, relation, right, holds, tightness, List.of())),
        Map.of(),
        0);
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

  private static double share(Number small, Number large) {
    return large.doubleValue() > 0 ? small.doubleValue() / large.doubleValue() : NO_TIGHTNESS;
  }
}
