package org.skirental.io.internal.plan;

import java.util.List;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;

/** Tells weights from running totals of weights. Rising alone does not make a running total. */
public final class WeightGuess {
  /** Probabilities that were rounded may pass 1 by a little. */
  private static final double WELL_OVER = 1.05;

  private static final int MANY_ROWS = 10;

  private WeightGuess() {}

  /** Decides by the options, or else by the name of the weights. */
  static boolean isCumulative(Plan.Layout layout, Plan.Roles roles, Options options) {
    if (roles.weight() == Plan.ABSENT) {
      if (Boolean.TRUE.equals(options.cumulative)) {
        throw new Problem("--cumulative needs a column of weights, and there is none");
      }
      return false;
    }
    if (options.cumulative != null) {
      return options.cumulative;
    }
    String name = layout.name(roles.weight());
    if (Names.isTail(name)) {
      throw new Problem(
          Words.quote(name)
              + " looks like the share that outlasts each duration; write 1 minus it under the name cdf, or pass --no-cumulative if each row has its own weight");
    }
    return Names.isCumulative(name);
  }

  /** Asks about weights that never fell in the whole input, if something else is suspect too. */
  public static void checkNotRunningTotals(
      Plan plan, Trend trend, Options options, List<String> notices) {
    if (options.cumulative != null || plan.cumulative() || !trend.neverFalls()) {
      return;
    }
    String weights = plan.layout().name(plan.roles().weight());
    if (areTooLikely(trend, Names.isShare(weights))
        || Names.hintAtRunningTotals(plan.layout().name(plan.roles().duration()), weights)) {
      throw new Problem(
          "the weights in "
              + plan.layout().label(plan.roles().weight())
              + " never fall: pass --cumulative if they are running totals, or --no-cumulative if each row has its own");
    }
    if (trend.rises() && trend.rows() >= MANY_ROWS) {
      notices.add("the weights never fall; pass --cumulative if they are running totals");
    }
  }

  /** Tells rising probabilities or percentages that add up to more than certainty. */
  private static boolean areTooLikely(Trend trend, boolean namedAsShares) {
    double top = trend.largest();
    boolean probabilities = !trend.isWhole() && (top == 1 || (top < 1 && namedAsShares));
    boolean percentages = top == 100 && (namedAsShares || !trend.isWhole());
    return trend.rises()
        && ((probabilities && trend.sum() > WELL_OVER)
            || (percentages && trend.sum() > 100 * WELL_OVER));
  }

  /** Refuses a column that never passed 1, unless something says that it holds durations. */
  public static void checkNotProbabilities(Plan plan, boolean neverPassesOne, Options options) {
    boolean meant =
        options.column != null
            || options.step != null
            || options.unit != null
            || Names.unit(plan.layout().name(plan.roles().duration())).isPresent();
    if (!meant && plan.roles().start() == Plan.ABSENT && neverPassesOne) {
      throw new Problem(
          "every duration is at most 1, which looks like probabilities with no days; choose the column of durations with --column, even if it is this one");
    }
  }
}
