package org.skirental.io.internal.tally;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Planner;
import org.skirental.io.internal.plan.WeightGuess;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.table.Text;

/** Runs the stages, from text or numbers to a reading. The explorer enters here. */
public final class Tallying {
  private Tallying() {}

  public static ReadingSummary read(Reader in, Options options, DoubleConsumer receiver)
      throws IOException {
    var text = new Text(in);
    Plan plan = Planner.plan(text.sample(), options);
    return finish(plan, RowReader.read(text, plan, new MarkedTally(plan, receiver)));
  }

  public static ReadingSummary read(Reader in, Plan plan) throws IOException {
    return finish(plan, RowReader.read(in, plan, new MarkedTally(plan, null)));
  }

  /** Reads durations that are already numbers. With null for the flags, all had ended. */
  public static ReadingSummary read(
      Iterable<? extends Number> durations, Iterable<Boolean> ended, Options given) {
    var roles = new Plan.Roles(ABSENT, 0, ABSENT, ended == null ? ABSENT : 1, ABSENT);
    Options options = given.without(Option.CENSORED_COLUMN).with(Option.DECIMAL, "point");
    Plan plan = Planner.known(Rows.NO_DELIMITER, 1, List.of(), roles, options);
    var marked = new MarkedTally(plan, null);
    Iterator<Boolean> flags = ended == null ? Collections.emptyIterator() : ended.iterator();
    long position = 0;
    for (Number duration : durations) {
      Boolean flag = flags.hasNext() ? flags.next() : null;
      String text = Objects.toString(duration, "");
      marked.add(++position, text, ended == null ? null : Objects.toString(flag, ""));
    }
    if (flags.hasNext()) {
      throw new Problem("there are more flags than the %s", Words.count(position, "duration"));
    }
    return finish(plan, marked);
  }

  /** Settles what only the whole input can show. */
  private static ReadingSummary finish(Plan plan, MarkedTally marked) {
    Tally tally = marked.finish();
    tally.finish(marked.leftOut);
    if (plan.endings() != null) {
      plan.endings().check(plan.notices());
    }
    if (tally.censored.size() == 0 && !plan.options().isLifeTable()) {
      WeightGuess.checkTrend(plan, tally.trend);
    }
    if (tally.grid.anyBelowOne && tally.ended.size() == 1 && tally.censored.size() == 0) {
      WeightGuess.checkNotProbabilities(plan);
    }
    marked.handOver();
    return ReadingSummary.of(plan, tally, marked.leftOut);
  }
}
