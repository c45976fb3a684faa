package org.skirental.io.internal.tally;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * @param lastSeen the last day of the data. A later one holds the stays that outlast it.
 * @param notices the reading's notices, with their choices
 */
public record ReadingSummary(
    Reading reading, BigFraction total, long lastSeen, List<Remark> notices) {
  private static final int MAX_LISTED = 30;

  static ReadingSummary of(Plan plan, Tally tally, LeftOut leftOut) {
    boolean weighted = plan.roles().weight() != ABSENT;
    boolean survival = plan.weights() == Plan.Weights.STILL_GOING;
    boolean whole = tally.ended.areWhole() && tally.censored.areWhole();
    boolean counts =
        whole && !survival && !Names.isShare(plan.layout().name(plan.roles().weight()));
    plan.notices().addAll(omissions(tally, leftOut, counts));

    BigFraction going = weighted ? tally.censored.total() : BigFraction.of(tally.censoredRows);
    BigFraction total = weighted ? tally.ended.total().add(going) : BigFraction.of(tally.rows);
    if (!whole && !survival && !Words.show(total).equals("1")) {
      plan.note("the weights sum to %s, not 1, and were normalised", Words.show(total));
    }
    tally.grid.noteRounding(plan);

    BigFraction scale = tally.censored.size() > 0 ? BigFraction.ONE : total;
    KaplanMeier estimate = KaplanMeier.of(tally.ended, tally.censored, total, () -> beyond(plan));
    noteThinRisk(plan, estimate);
    BigInteger observations = counts ? whole(total) : BigInteger.valueOf(tally.rows);
    BigInteger censored = counts ? whole(going) : BigInteger.valueOf(tally.censoredRows);
    List<String> unused = plan.unused().stream().map(column -> name(plan, column)).toList();
    String summary =
        "read %s from %s: %s%s%s"
            .formatted(
                Words.count(observations, counts ? "observation" : "weighted observation"),
                source(plan),
                range(plan, tally.firstDay, estimate.lastSeen()),
                censoring(plan, estimate, censored, leftOut),
                unused.isEmpty() ? "" : "; did not read " + Words.quote(unused, MAX_LISTED));
    var input =
        new Reading.Input(
            observations, columns(plan), summary, censored, estimate.outlasting(), unused);
    List<String> lines = plan.notices().stream().map(Remark::toString).toList();
    var reading = new Reading(estimate.distribution(), tally.rows, lines, input);
    return new ReadingSummary(reading, scale, estimate.lastSeen(), plan.notices());
  }

  /** Only late entry can leave no stay at risk before the data ends. */
  private static void noteThinRisk(Plan plan, KaplanMeier estimate) {
    long last = estimate.distribution().lastDay();
    if (last < estimate.lastSeen()) {
      String fault = "the estimate reaches 0 at %s, when every stay at risk had ended";
      plan.note(fault + ", so those first seen later count for nothing", length(plan, last));
    }
    if (estimate.unwatched() < Math.min(last, estimate.lastSeen())) {
      String fault = "no stay was at risk just after %s, so none is taken to end until one enters";
      plan.note(fault, length(plan, estimate.unwatched()));
    }
  }

  /** Returns what was left out, and refuses an input that has nothing else. */
  private static List<Remark> omissions(Tally tally, LeftOut leftOut, boolean counts) {
    List<Remark> omitted = leftOut.finish(tally);
    if (!tally.zeros.isZero()) {
      omitted.add(
          counts && tally.zeros.getDenominator().equals(BigInteger.ONE)
              ? new Remark("left out %s", Words.count(whole(tally.zeros), "zero duration"))
              : new Remark("left out zero durations of weight %s", Words.show(tally.zeros)));
    }
    if (tally.ended.size() + tally.censored.size() == 0) {
      String why = String.join("", omitted.stream().map(each -> "; " + each.text()).toList());
      throw new Problem(
          "%s", tally.rows > 0 ? "every weight is 0" : "there is no positive duration" + why);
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
    Plan.Roles roles = plan.roles();
    boolean table = plan.options().isLifeTable();
    String weights = table ? "counts of ended stays" : plan.weights().words;
    return plan.layout().shape() == Plan.Shape.LINE
        ? "one row"
        : phrase(plan, "", roles.start())
            + phrase(plan, roles.start() == ABSENT ? "" : " to ", roles.duration())
            + phrase(plan, " with " + weights + " in ", roles.weight())
            + phrase(plan, table ? " and of the others in " : ", flagged by ", roles.flag())
            + phrase(plan, ", first seen at ", roles.entry());
  }

  private static String phrase(Plan plan, String before, int column) {
    return column == ABSENT ? "" : before + plan.layout().label(column);
  }

  private static String range(Plan plan, long first, long last) {
    boolean renamed = plan.spelling().unit() == null && unit(plan) != DurationUnit.DAY;
    String units = unit(plan) + (renamed ? "s, called days in the results" : "s");
    return inUnits(plan, first) + " to " + inUnits(plan, last) + " " + units;
  }

  private static DurationUnit unit(Plan plan) {
    DurationUnit given = plan.spelling().unit();
    String name = plan.layout().name(plan.roles().duration());
    return given != null ? given : Names.unit(name).orElse(DurationUnit.DAY);
  }

  private static String censoring(
      Plan plan, KaplanMeier estimate, BigInteger censored, LeftOut leftOut) {
    // Flags that were handed over as booleans need no explaining.
    boolean written = plan.endings() != null && plan.layout().width() > 1;
    String ended = written ? Words.quote(plan.endings().taken(false), MAX_LISTED) : "";
    String start = ended.isEmpty() ? "; " : "; took " + ended + " as ended; ";
    boolean curve = plan.weights() == Plan.Weights.STILL_GOING || estimate.outlasting() > 0;
    if (!curve || plan.weights() == Plan.Weights.OWN) {
      if (censored.signum() == 0) {
        String all = leftOut.going > 0 ? "those still going were left out" : "all had ended";
        return plan.roles().flag() == ABSENT ? "" : start + all;
      }
      start += censored + " had not ended, and by Kaplan and Meier's estimate ";
    }
    long later = estimate.distribution().lastDay() - estimate.lastSeen();
    String share = Exact.format(100 * estimate.outlasting(), 3) + "% of stays outlast the data";
    String end = ": took those to end " + length(plan, later) + " after it";
    return start + (later > 0 ? share + end : "no stay outlasts the data");
  }

  private static String length(Plan plan, long days) {
    String amount = inUnits(plan, days);
    return amount + " " + unit(plan) + (amount.equals("1") ? "" : "s");
  }

  private static String inUnits(Plan plan, long day) {
    return Words.show(plan.step().multiply(BigDecimal.valueOf(day)));
  }

  private static Map<String, String> columns(Plan plan) {
    Plan.Roles roles = plan.roles();
    Map<String, Integer> indices = new LinkedHashMap<>();
    indices.put("start", roles.start());
    indices.put(roles.start() == ABSENT ? "duration" : "end", roles.duration());
    indices.put(plan.options().isLifeTable() ? "event" : plan.weights().role, roles.weight());
    indices.put(plan.options().has(Option.CENSORED_COLUMN) ? "censored" : "event", roles.flag());
    indices.put("entry", roles.entry());
    indices.values().removeIf(index -> index == ABSENT || plan.layout().shape() == Plan.Shape.LINE);
    Map<String, String> columns = new LinkedHashMap<>();
    indices.forEach((role, index) -> columns.put(role, name(plan, index)));
    return columns;
  }

  private static String name(Plan plan, int column) {
    String name = plan.layout().name(column);
    return name.isEmpty() ? String.valueOf(column + 1) : name;
  }
}
