package org.skirental.io.internal.plan;

import static org.skirental.io.internal.Words.quote;
import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.values.Endings;

/** Finds the column that says which stays had not ended. It is used only if the user names it. */
final class CensoringGuess {
  /** A column of statuses has no more different values than this. */
  private static final int FEW = 6;

  private CensoringGuess() {}

  /** Returns how the flags are read, or notes any column of them that is passed over. */
  static Endings endings(Preview table, Plan.Roles roles) {
    String value = table.options().get(Option.EVENT_VALUE);
    if (!table.options().has(Option.SURVIVAL)
        && table.layout().names().stream().anyMatch(Names::isAtRisk)) {
      table.note("passed over the numbers at risk, so the stays that had not ended may be missing");
    }
    if (roles.flag() != ABSENT) {
      List<String> flags = table.column(roles.flag()).different();
      if (value != null && flags.size() > 2) {
        table.note("took every flag but %s as still going", quote(value));
      }
      return new Endings(table.options().has(Option.EVENT_COLUMN), value, flags);
    }
    if (value != null) {
      throw new Problem(0, "--event-value needs --event-column");
    }
    for (int column : flags(table)) {
      if (column != roles.duration() && column != roles.start()) {
        String use = column == roles.weight() ? "took the weights from %s" : "passed over %s";
        offer(
            table.note(use + ", which may say whether each stay ended", table.label(column)),
            table,
            column);
      }
    }
    return null;
  }

  /** Returns the first few columns that look like flags, those with a telling name first. */
  static List<Integer> flags(Preview table) {
    if (table.layout().width() == 1
        || table.layout().shape() != Plan.Shape.TABLE
        || table.options().has(Option.SURVIVAL)) {
      return List.of();
    }
    return IntStream.range(0, table.layout().width())
        .filter(i -> looksLikeFlags(table.name(i), table.column(i)))
        .boxed()
        .sorted(Comparator.comparing(i -> !Names.isEnding(table.name(i))))
        .limit(3)
        .toList();
  }

  static Remark offer(Remark remark, Preview table, int column) {
    String name = table.name(column);
    boolean plain =
        name.matches("[a-zA-Z][\\w.]*")
            && table.layout().names().stream().filter(other -> Names.same(other, name)).count()
                == 1;
    Object reference = plain ? name : column + 1;
    String label = table.label(column);
    return remark
        .or(label + " marks the stays that ended", Option.EVENT_COLUMN.to(reference))
        .or(label + " marks those still going", Option.CENSORED_COLUMN.to(reference));
  }

  private static boolean looksLikeFlags(String name, Column column) {
    List<String> values = column.different();
    if (Names.isCensoring(name) || values.isEmpty() || values.size() > FEW) {
      return Names.isCensoring(name);
    }
    // A file that is sorted by its flag shows only one value in the first rows.
    boolean varies = values.size() > 1 || column.cells().size() > Sample.MAX_ROWS / 2;
    return Names.isEnding(name)
        || values.stream().anyMatch(Names::isEnding)
        || (varies && column.hasRepeats() && !Names.isWeight(name) && column.areTruths());
  }
}
