package org.skirental.io.internal.tally;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.io.DurationUnit;
import org.skirental.io.Reading;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;
import org.skirental.number.Exact;

/** Puts a finished tally into words. */
final class Account {
  /** 1%, and a little more so that noise in the last place does not count. */
  private static final double NOTABLE_ROUNDING = 0.01 + 1e-9;

  private Account() {}

  static Reading of(Plan plan, Tally tally, List<String> assumed, LeftOut leftOut) {
    boolean weighted = plan.roles().weight() != ABSENT;
    boolean counts =
        tally.days().areWhole() && !Names.isShare(plan.layout().name(plan.roles().weight()));
    List<String> omitted = new ArrayList<>(leftOut.notices());
    if (!tally.zeros().isZero()) {
      omitted.add(
          counts && tally.zeros().getDenominator().equals(BigInteger.ONE)
              ? "left out " + Words.count(whole(tally.zeros()), "zero duration")
              : "left out zero durations of weight " + Words.show(tally.zeros()));
    }
    if (tally.days().size() == 0) {
      omitted.add(0, "there is no positive duration");
      throw new Problem(tally.rows() > 0 ? "every weight is 0" : String.join("; ", omitted));
    }
    List<String> notices = new ArrayList<>(assumed);
    notices.addAll(omitted);
    BigFraction total = weighted ? tally.days().total() : BigFraction.of(tally.rows());
    if (!tally.days().areWhole() && !Words.show(total).equals("1")) {
      notices.add("the weights sum to " + Words.show(total) + ", not 1, and were normalised");
    }
    rounding(tally.grid()).ifPresent(notices::add);

    Distribution distribution = tally.days().distribution();
    BigInteger observations = counts ? whole(total) : BigInteger.valueOf(tally.rows());
    String summary =
        "read "
            + Words.count(observations, counts ? "observation" : "weighted observation")
            + " from "
            + source(plan)
            + ": "
            + range(plan, distribution);
    return new Reading(
        distribution,
        tally.rows(),
        notices,
        new Reading.Input(observations, columns(plan), summary));
  }

  private static BigInteger whole(BigFraction count) {
    return count.getNumerator().abs();
  }

  private static Optional<String> rounding(StepGrid grid) {
    double before = grid.meanBefore();
    double added = grid.meanAfter() / before - 1;
    // Rounding adds less than a step, so a step of 1% of the mean is fine enough.
    double exponent = Math.floor(Math.log10(before)) - 2;
    if (!(added > NOTABLE_ROUNDING && Double.isFinite(added))) {
      return Optional.empty();
    }
    return Optional.of(
        "rounding up added "
            + Exact.format(100 * added, 2)
            + "% to the mean, from "
            + Exact.format(before, 4)
            + " to "
            + Exact.format(grid.meanAfter(), 4)
            + (exponent < -18
                ? "; write the durations in a smaller unit"
                : "; --step "
                    + Words.show(BigDecimal.ONE.scaleByPowerOfTen((int) exponent))
                    + " adds less than 1%"));
  }

  private static String source(Plan plan) {
    Plan.Layout layout = plan.layout();
    Plan.Roles roles = plan.roles();
    String durations =
        layout.shape() == Plan.Shape.LINE
            ? "one row"
            : (roles.start() == ABSENT ? "" : layout.label(roles.start()) + " to ")
                + layout.label(roles.duration());
    return roles.weight() == ABSENT
        ? durations
        : durations
            + (plan.cumulative() ? " with running totals in " : " with weights in ")
            + layout.label(roles.weight());
  }

  private static String range(Plan plan, Distribution distribution) {
    DurationUnit given = plan.spelling().unit();
    DurationUnit unit =
        given != null
            ? given
            : Names.unit(plan.layout().name(plan.roles().duration())).orElse(DurationUnit.DAY);
    return inUnits(plan, distribution.atoms().day(0))
        + " to "
        + inUnits(plan, distribution.lastDay())
        + " "
        + unit
        + (given == null && unit != DurationUnit.DAY ? "s, called days in the results" : "s");
  }

  private static String inUnits(Plan plan, long day) {
    return Words.show(plan.step().multiply(BigDecimal.valueOf(day)));
  }

  private static Map<String, String> columns(Plan plan) {
    Plan.Roles roles = plan.roles();
    Map<String, Integer> indices = new LinkedHashMap<>();
    indices.put("start", roles.start());
    indices.put(roles.start() == ABSENT ? "duration" : "end", roles.duration());
    indices.put(plan.cumulative() ? "cumulativeWeight" : "weight", roles.weight());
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
