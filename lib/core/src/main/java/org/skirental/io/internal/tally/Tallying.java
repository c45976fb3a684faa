package org.skirental.io.internal.tally;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.skirental.io.Reading;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Planner;
import org.skirental.io.internal.plan.WeightGuess;
import org.skirental.io.internal.table.Text;

/** Runs the stages, from text to a reading. */
public final class Tallying {
  private Tallying() {}

  public static Reading read(Reader in, Options options) throws IOException {
    var text = new Text(in);
    Plan plan = Planner.plan(text.sample(), options);
    var leftOut = new LeftOut(plan.skipInvalid());
    var tally = new MarkedTally(plan, leftOut);
    RowReader.read(text.reader(), plan, tally, leftOut);
    return finish(plan, tally, leftOut, options);
  }

  public static Reading read(Iterable<? extends Number> durations, Options options) {
    Plan plan = Planner.forNumbers(options);
    var leftOut = new LeftOut(plan.skipInvalid());
    var tally = new MarkedTally(plan, leftOut);
    long position = 0;
    for (Number duration : durations) {
      String text = duration == null ? "" : duration.toString();
      if (!tally.addQuickly(++position, text, null)) {
        tally.add(new Observation(position, null, text, null));
      }
    }
    return finish(plan, tally, leftOut, options);
  }

  /** Settles what only the whole input can show. */
  private static Reading finish(Plan plan, MarkedTally marked, LeftOut leftOut, Options options) {
    List<String> notices = new ArrayList<>(plan.notices());
    marked.settleMark(plan, notices);
    Tally tally = marked.decided();
    tally.finish(leftOut);
    WeightGuess.checkNotRunningTotals(plan, tally.trend(), options, notices);
    WeightGuess.checkNotProbabilities(plan, tally.neverPassesOne(), options);
    return Account.of(plan, tally, notices, leftOut);
  }
}
