package org.skirental.io.internal.tally;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.DurationUnit;
import org.skirental.io.Reading;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;
import org.skirental.number.Exact;

/**
 * A finished tally, put into words.
 *
 * @param total what the distribution's masses are multiplied by to give the weights as written
 * @param notices the reading's notices, with their choices
 */
public record Account(Reading reading, BigFraction total, List<Remark> notices) {
  public static Account of(Plan plan, Tally tally, List<Remark> assumed, LeftOut leftOut) {
    boolean weighted = plan.roles().weight() != ABSENT;
    boolean survival = plan.weights() == Plan.Weights.STILL_GOING;
    boolean whole = tally.ended.areWhole() && tally.censored.areWhole();
    boolean counts =
        whole && !survival && !Names.isShare(plan.layout().name(plan.roles().weight()));
    List<Remark> notices = new ArrayList<>(assumed);
    notices.addAll(omissions(tally, leftOut, counts));

    BigFraction going = weighted ? tally.censored.total() : BigFraction.of(tally.censoredRows);
    BigFraction total = weighted ? tally.ended.total().add(going) : BigFraction.of(tally.rows);
    if (!whole && !survival && !Words.show(total).equals("1")) {
      notices.add(
          new Remark("the weights sum to %s, not 1, and were normalised", Words.show(total)));
    }
    tally.grid.rounding().ifPresent(notices::add);

    KaplanMeier estimate = KaplanMeier.of(tally.ended, tally.censored, () -> beyond(plan));
    BigInteger observations = counts ? whole(total) : BigInteger.valueOf(tally.rows);
    BigInteger censored = counts ? whole(going) : BigInteger.valueOf(tally.censoredRows);
    String summary =
        "read %s from %s: %s"
            .formatted(
                Words.count(observations, counts ? "observation" : "weighted observation"),
                source(plan),
                range(plan, estimate) + censoring(plan, estimate, censored));
    var input =
        new Reading.Input(observations, columns(plan), summary, censored, estimate.outlasting());
    List<String> lines = notices.stream().map(Remark::toString).toList();
    return new Account(
        new Reading(estimate.distribution(), tally.rows, lines, input),
        going.isZero() ? total : BigFraction.ONE,
        notices);
  }

  /** Returns what was left out, and refuses an input that has nothing else. */
  private static List<Remark> omissions(Tally tally, LeftOut leftOut, boolean counts) {
    List<Remark> omitted = leftOut.finish();
    if (!tally.zeros.isZero()) {
      omitted.add(
          counts && tally.zeros.getDenominator().equals(BigInteger.ONE)
              ? new Remark("left out %s", Words.count(whole(tally.zeros), "zero duration"))
              : new Remark("left out zero durations of weight %s", Words.show(tally.zeros)));
    }
    if (tally.ended.size() + tally.censored.size() == 0) {
      String why =
          omitted.stream().map(remark -> "; " + remark.text()).collect(Collectors.joining());
      throw new Problem(
          0, "%s", tally.rows > 0 ? "every weight is 0" : "there is no positive duration" + why);
    }
    return omitted;
  }

  private static BigInteger whole(BigFraction count) {
    return count.getNumerator().abs();
  }

  private static long beyond(Plan plan) {
    if (!plan.options().has(Option.BEYOND)) {
      throw new Remark("some stays outlast the data, which cannot say when they end")
          .advising("pass --beyond X to end them X after its last duration, such as the buy cost")
          .at(0);
    }
    BigFraction length = BigFraction.parse(plan.options().get(Option.BEYOND));
    BigFraction steps = length.divide(Exact.of(plan.step()));
    return Exact.ceiling(Exact.min(steps, BigFraction.of(Distribution.MAX_DAY)));
  }

  private static String source(Plan plan) {
    Plan.Layout layout = plan.layout();
    Plan.Roles roles = plan.roles();
    if (layout.shape() == Plan.Shape.LINE) {
      return "one row";
    }
    return (roles.start() == ABSENT ? "" : layout.label(roles.start()) + " to ")
        + layout.label(roles.duration())
        + (roles.weight() == ABSENT
            ? ""
            : " with " + plan.weights().words + " in " + layout.label(roles.weight()))
        + (roles.flag() == ABSENT ? "" : ", flagged by " + layout.label(roles.flag()));
  }

  private static String range(Plan plan, KaplanMeier estimate) {
    boolean renamed = plan.spelling().unit() == null && unit(plan) != DurationUnit.DAY;
    String units = unit(plan) + (renamed ? "s, called days in the results" : "s");
    return inUnits(plan, estimate.firstSeen())
        + " to "
        + inUnits(plan, estimate.lastSeen())
        + " "
        + units;
  }

  private static DurationUnit unit(Plan plan) {
    return Optional.ofNullable(plan.spelling().unit())
        .or(() -> Names.unit(plan.layout().name(plan.roles().duration())))
        .orElse(DurationUnit.DAY);
  }

  private static String censoring(Plan plan, KaplanMeier estimate, BigInteger censored) {
    boolean survival = plan.weights() == Plan.Weights.STILL_GOING;
    if (!survival && censored.signum() == 0) {
      return plan.roles().flag() == ABSENT ? "" : "; all had ended";
    }
    String start =
        survival ? "; " : "; " + censored + " had not ended, and by Kaplan and Meier's estimate ";
    long end = estimate.distribution().lastDay();
    if (end <= estimate.lastSeen()) {
      return start + "no stay outlasts the data";
    }
    String share = Exact.format(100 * estimate.outlasting(), 3);
    String later = inUnits(plan, end - estimate.lastSeen()) + " " + unit(plan);
    return start + share + "% of stays outlast the data: took those to end " + later + "s after it";
  }

  private static String inUnits(Plan plan, long day) {
    return Words.show(plan.step().multiply(BigDecimal.valueOf(day)));
  }

  private static Map<String, String> columns(Plan plan) {
    Plan.Roles roles = plan.roles();
    Map<String, Integer> indices = new LinkedHashMap<>();
    indices.put("start", roles.start());
    indices.put(roles.start() == ABSENT ? "duration" : "end", roles.duration());
    indices.put(plan.weights().role, roles.weight());
    indices.put(plan.options().has(Option.CENSORED_COLUMN) ? "censored" : "event", roles.flag());
    Map<String, String> columns = new LinkedHashMap<>();
    for (var role : indices.entrySet()) {
      String name = plan.layout().name(role.getValue());
      if (role.getValue() != ABSENT && plan.layout().shape() != Plan.Shape.LINE) {
        columns.put(role.getKey(), name.isEmpty() ? String.valueOf(role.getValue() + 1) : name);
      }
    }
    return columns;
  }
}
