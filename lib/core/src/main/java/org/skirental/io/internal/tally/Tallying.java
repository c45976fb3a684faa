package org.skirental.io.internal.tally;

import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Planner;
import org.skirental.io.internal.plan.WeightGuess;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.table.Text;

/** Runs the stages, from text or numbers to a reading. The explorer enters here. */
public final class Tallying {
  private final Plan plan;
  private final LeftOut leftOut;
  private final MarkedTally marked;

  private Tallying(Plan plan) {
    this.plan = plan;
    leftOut = new LeftOut(plan);
    marked = new MarkedTally(plan, leftOut);
  }

  public static Account read(Reader in, Options options) throws IOException {
    var text = new Text(in);
    return read(text.reader(), Planner.plan(text.sample(), options));
  }

  public static Account read(Reader in, Plan plan) throws IOException {
    var run = new Tallying(plan);
    RowReader.read(in, plan, run.marked, run.leftOut);
    return run.finish();
  }

  /** Reads durations that are already numbers. With null for the flags, all had ended. */
  public static Account read(
      Iterable<? extends Number> durations, Iterable<Boolean> ended, Options given) {
    var roles = new Plan.Roles(ABSENT, 0, ABSENT, ended == null ? ABSENT : 1);
    Options options = given.with(Option.DECIMAL, "point").with(Option.EVENT_COLUMN, 2);
    var run = new Tallying(Planner.known(Rows.NO_DELIMITER, List.of(), roles, options));
    Iterator<Boolean> flags = ended == null ? Collections.emptyIterator() : ended.iterator();
    long position = 0;
    for (Number duration : durations) {
      position++;
      String text = Objects.toString(duration, "");
      String flag =
          ended == null ? null : flags.hasNext() ? Objects.toString(flags.next(), "") : "";
      if (!run.marked.addQuickly(position, text, null, flag)) {
        run.marked.add(new Observation(position, null, text, null, flag));
      }
    }
    if (flags.hasNext()) {
      throw new Problem(0, "there are more flags than the %s", Words.count(position, "duration"));
    }
    return run.finish();
  }

  /** Settles what only the whole input can show. */
  private Account finish() {
    List<Remark> notices = new ArrayList<>(plan.notices());
    Tally tally = marked.finish(notices);
    tally.finish(leftOut);
    if (plan.endings() != null) {
      plan.endings().checkValueOccurred();
    }
    if (tally.censored.size() == 0) {
      WeightGuess.checkTrend(plan, tally.trend, notices);
    }
    if (tally.grid.anyBelowOne() && tally.ended.size() == 1 && tally.censored.size() == 0) {
      WeightGuess.checkNotProbabilities(plan);
    }
    return Account.of(plan, tally, notices, leftOut);
  }
}
