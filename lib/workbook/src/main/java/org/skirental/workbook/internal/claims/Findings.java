package org.skirental.workbook.internal.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What a check found on one case or many.
 *
 * @param cases how many met the hypothesis
 * @param skipped how many did not
 * @param worst the comparison that failed or came closest
 * @param branches how many cases reached each branch
 * @param largestBuyCost the largest b among the counted cases, or 0 if none of them has one
 */
public record Findings(
    long cases,
    long skipped,
    Optional<Comparison> worst,
    Map<String, Long> branches,
    double largestBuyCost) {
  public static final Findings NONE = new Findings(0, 0, Optional.empty(), Map.of(), 0);
  public static final Findings SKIPPED = new Findings(0, 1, Optional.empty(), Map.of(), 0);

  /** Returns one case, on which one comparison was made. */
  public static Findings of(Comparison comparison) {
    return new Findings(1, 0, Optional.of(comparison), Map.of(), 0);
  }

  /** Checks the cases on all cores. A control needs only those up to its first violation. */
  public static <T> Findings over(
      String id, List<T> cases, Function<T, Findings> check, boolean untilViolated) {
    Function<T, Findings> guarded =
        item -> {
          try {
            return check.apply(item);
          } catch (IllegalArgumentException | ArithmeticException e) {
            // Neither a violation nor a caught control: the check did not run.
            throw new IllegalStateException(
                id + " could not be checked at " + item + ": " + e.getMessage(), e);
          }
        };
    return Workers.map(cases, guarded, found -> untilViolated && !found.holds()).stream()
        .reduce(NONE, Findings::plus);
  }

  /** Adds the findings on other cases. */
  public Findings plus(Findings other) {
    return join(other, Long::sum);
  }

  /** Adds other findings on the same cases. */
  public Findings and(Findings other) {
    return join(other, Math::max);
  }

  /** Adds a named value to the report. Its buy cost is 0 if it has none. */
  public Findings where(String name, Object value, double buyCost) {
    return new Findings(
        cases,
        skipped,
        worst.map(comparison -> comparison.within(name, value)),
        branches,
        cases == 0 ? 0 : Math.max(largestBuyCost, buyCost));
  }

  /** Counts these cases as reaching the given branches. */
  public Findings in(Object... labels) {
    Map<String, Long> reached = new TreeMap<>(branches);
    Arrays.stream(labels).forEach(label -> reached.put(label.toString(), cases));
    return new Findings(cases, skipped, worst, reached, largestBuyCost);
  }

  public boolean holds() {
    return worst.map(Comparison::holds).orElse(true);
  }

  @Override
  public String toString() {
    return worst.map(Comparison::toString).orElse("no case met the hypothesis");
  }

  private Findings join(Findings other, BiFunction<Long, Long, Long> count) {
    Map<String, Long> reached = other.branches.isEmpty() ? branches : new TreeMap<>(branches);
    other.branches.forEach((label, number) -> reached.merge(label, number, count));
    Optional<Comparison> worse =
        worst.isEmpty()
            ? other.worst
            : Optional.of(worst.get().worse(other.worst.orElse(worst.get())));
    return new Findings(
        count.apply(cases, other.cases),
        count.apply(skipped, other.skipped),
        worse,
        reached,
        Math.max(largestBuyCost, other.largestBuyCost));
  }
}
