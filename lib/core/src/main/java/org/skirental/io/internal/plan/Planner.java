package org.skirental.io.internal.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.skirental.io.DecimalMark;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.values.Spelling;

/** Makes the plan from the first rows and the options, by one guess after another. */
public final class Planner {
  private Planner() {}

  public static Plan plan(String firstLines, Options options) {
    if (Cells.trim(firstLines).isEmpty()) {
      throw new Problem("there is no data");
    }
    List<String> notices = new ArrayList<>();
    Sample sample = DelimiterGuess.split(firstLines, options, notices);
    Plan.Layout layout = LayoutGuess.layout(sample, options, notices);
    Sample data = sample.from(layout.firstLine());
    SummaryGuess.refuseSummary(layout, sample, data, options);
    Plan.Roles roles = ColumnGuess.roles(layout, data, options, notices);
    boolean cumulative = WeightGuess.isCumulative(layout, roles, options);
    Spelling spelling = SpellingGuess.spelling(layout, roles, data, options, notices);
    return new Plan(
        layout, roles, spelling, cumulative, step(options), options.skipInvalid, notices);
  }

  /** Returns the plan for durations that are already numbers, which leave nothing to guess. */
  public static Plan forNumbers(Options options) {
    var layout = new Plan.Layout(Rows.NO_DELIMITER, Plan.Shape.TABLE, 1, 1, List.of(), false);
    var roles = Plan.Roles.of(0, Plan.ABSENT);
    return new Plan(
        layout,
        roles,
        new Spelling(DecimalMark.POINT, options.unit, null, null),
        WeightGuess.isCumulative(layout, roles, options),
        step(options),
        options.skipInvalid,
        List.of());
  }

  private static BigDecimal step(Options options) {
    return Objects.requireNonNullElse(options.step, BigDecimal.ONE);
  }
}
