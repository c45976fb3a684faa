package org.skirental.workbook.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.skirental.workbook.internal.display.Text;

/**
 * One comparison that a check made.
 *
 * @param relation empty if {@code left} alone says what went wrong
 * @param tightness the smaller side as a share of the larger, or less than 0 where that means
 *     nothing
 * @param context what it was made on, outermost first, as names and values
 */
public record Comparison(
    Object left,
    String relation,
    Object right,
    boolean holds,
    double tightness,
    List<Map.Entry<String, Object>> context) {
  public static final double NO_TIGHTNESS = -1;

  public static Comparison of(
      Object left, String relation, Object right, boolean holds, double tightness) {
    return new Comparison(left, relation, right, holds, tightness, List.of());
  }

  /** Returns the tightness of {@code small ≤ large}. */
  public static double share(Number small, Number large) {
    return large.doubleValue() > 0 ? small.doubleValue() / large.doubleValue() : NO_TIGHTNESS;
  }

  /** Returns the comparison that a reader should see: a violation first, and else the tighter. */
  Comparison worse(Comparison later) {
    return holds && (!later.holds || later.tightness > tightness + 1e-9) ? later : this;
  }

  Comparison within(String name, Object value) {
    var longer = new ArrayList<>(context);
    longer.add(0, Map.entry(name, Objects.requireNonNullElse(value, "null")));
    return new Comparison(left, relation, right, holds, tightness, longer);
  }

  @Override
  public String toString() {
    String where =
        context.stream()
            .map(
                entry ->
                    (entry.getKey().isEmpty() ? "" : entry.getKey() + " = ")
                        + Text.of(entry.getValue()))
            .collect(Collectors.joining("; "));
    String comparison = " " + relation + " " + Text.of(right) + (holds ? "" : " is false");
    return Text.of(left)
        + (relation.isEmpty() ? (where.isEmpty() ? "" : ",") : comparison)
        + (where.isEmpty() ? "" : " at " + where);
  }
}
