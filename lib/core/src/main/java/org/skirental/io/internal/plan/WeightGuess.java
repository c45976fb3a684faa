package org.skirental.io.internal.plan;

import static org.skirental.io.internal.Words.quote;
import static org.skirental.io.internal.plan.Plan.ABSENT;

import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;

/** Tells a row's own weight from a running total, and from the share of stays still going. */
public final class WeightGuess {
  /** Probabilities that were rounded may pass 1 by a little. */
  public static final double WELL_OVER = 1.05;

  private static final int MANY_ROWS = 10;

  private WeightGuess() {}

  /** Decides by the options, or else by the name of the weights. */
  public static Plan.Weights weights(Plan.Layout layout, Plan.Roles roles, Options options) {
    boolean survival = options.has(Option.SURVIVAL);
    boolean cumulative = options.is(Option.CUMULATIVE, true);
    String name = layout.name(roles.weight());
    if (survival && cumulative) {
      throw new Problem("pass either --survival or --cumulative");
    }
    if ((survival || cumulative) && roles.weight() == ABSENT) {
      String flag = survival ? "--survival" : "--cumulative";
      throw new Problem("%s needs a column of weights, and there is none", flag);
    }
    boolean told = !survival && options.has(Option.CUMULATIVE);
    if (!told && Names.AT_RISK.in(name)) {
      throw new Problem(
          "%s holds numbers at risk, which do not say who was censored; give the counts of stays that ended and that were censored, or the survival curve",
          quote(name));
    }
    boolean totals = told ? cumulative : Names.isCumulative(name) && !Names.isSurvival(name);
    if (options.isLifeTable() && (survival || totals)) {
      throw new Problem("a life table needs each row's own counts, not running totals or shares");
    }
    return survival
        ? Plan.Weights.STILL_GOING
        : totals ? Plan.Weights.RUNNING_TOTALS : Plan.Weights.OWN;
  }

  /** After the last row, asks or notes if the weights ran one way and more is suspect. */
  public static void checkTrend(Plan plan, Trend trend) {
    if (plan.options().has(Option.CUMULATIVE) || plan.weights() != Plan.Weights.OWN) {
      return;
    }
    String name = plan.layout().name(plan.roles().weight());
    String label = plan.layout().label(plan.roles().weight());
    boolean shares = Names.isShare(name);
    double top = trend.largest;
    double certainty = top <= 1 ? 1 : 100;
    boolean tooLikely = top <= 100 && trend.sum > WELL_OVER * certainty;
    if (Names.isSurvival(name)) {
      Remark doubt = stillGoing(new Remark("%s is named like a survival curve", label));
      if (shares || !trend.rose) {
        throw own(doubt).at(0);
      }
      plan.notices().add(doubt);
    } else if (trend.neverFalls(top)) {
      Remark doubt = new Remark("the weights in %s never fall", label);
      doubt.or("they are running totals", Option.CUMULATIVE.to(true));
      boolean likeCdf = top == certainty ? !trend.whole || (shares && top > 1) : shares && top < 1;
      if ((trend.varies() && tooLikely && likeCdf) || isNamedAsTotals(plan, name)) {
        throw own(doubt).at(0);
      }
      if (Names.TOTAL_WEIGHT.in(name) || (trend.varies() && trend.rows >= MANY_ROWS)) {
        plan.notices().add(doubt);
      }
    } else if (!trend.rose
        && trend.varies()
        && tooLikely
        && (shares || (top <= 1 && !trend.whole))) {
      Remark doubt =
          stillGoing(
              new Remark("the weights in %s never rise, and add up to more than certainty", label));
      if (shares && (top == certainty || !Names.isWhollyWeight(name))) {
        throw own(doubt).at(0);
      }
      plan.notices().add(doubt);
    }
  }

  /** Refuses a column that never passed 1, unless something says that it holds durations. */
  public static void checkNotProbabilities(Plan plan) {
    int column = plan.roles().duration();
    if (!plan.options().has(Option.COLUMN, Option.STEP, Option.UNIT)
        && plan.roles().start() == ABSENT
        && Names.unit(plan.layout().name(column)).isEmpty()) {
      Remark doubt =
          new Remark("every duration is at most 1, which looks like probabilities with no days");
      int weight = plan.roles().weight();
      if (plan.layout().width() == 2 && plan.roles().flag() == ABSENT) {
        doubt.or("the other column holds the durations", Options.columns(1 - column, column));
      }
      Options same =
          weight == ABSENT ? Option.COLUMN.to(column + 1) : Options.columns(column, weight);
      throw doubt.or("they are durations", same).at(0);
    }
  }

  /** Latency histograms have "le" beside running totals, and HdrHistogram has "TotalCount". */
  private static boolean isNamedAsTotals(Plan plan, String name) {
    return Names.RUNNING.in(name)
        || Names.isUpperBound(plan.layout().name(plan.roles().duration()))
        || Names.same(name, "TotalCount");
  }

  private static Remark stillGoing(Remark doubt) {
    return doubt.or("each is the share still going after its duration", Option.SURVIVAL.to(true));
  }

  private static Remark own(Remark doubt) {
    return doubt.or("each row has its own weight", Option.CUMULATIVE.to(false));
  }
}
