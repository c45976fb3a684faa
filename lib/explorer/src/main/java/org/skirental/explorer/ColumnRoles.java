package org.skirental.explorer;

import java.util.List;
import java.util.Map;
import org.skirental.io.Reading;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Remark;

/** What a column that was not read could be read as. The page has no flags to say it with. */
final class ColumnRoles {
  private static final int MAX_COLUMNS = 100;

  private ColumnRoles() {}

  /** Returns each such column's name, with a choice for each role that is still open. */
  static List<Remark> of(Reading.Input input) {
    return input.unusedColumns().stream()
        .limit(MAX_COLUMNS)
        .map(column -> of(column, input.columns()))
        .toList();
  }

  private static Remark of(String column, Map<String, String> roles) {
    Remark uses = new Remark("%s", column);
    String name = '"' + column + "\" ";
    String ended = roles.getOrDefault("event", roles.get("weight"));
    if (!roles.containsKey("event") && !roles.containsKey("censored")) {
      uses.or(name + "marks the stays that ended", Option.EVENT_COLUMN.to(column))
          .or(name + "marks those still going", Option.CENSORED_COLUMN.to(column));
    }
    if (ended != null && !roles.containsKey("censored")) {
      uses.or(
          name + "counts the stays still going",
          Option.EVENT_COLUMN.to(ended).with(Option.CENSORED_COLUMN, column));
    } else if (ended == null && roles.containsKey("censored")) {
      uses.or(name + "counts the stays that ended", Option.EVENT_COLUMN.to(column));
    }
    if (!roles.containsKey("weight")
        && !(roles.containsKey("event") && roles.containsKey("censored"))) {
      uses.or(name + "holds weights", Option.WEIGHT_COLUMN.to(column));
    }
    return uses.or(
        name + "is how long each stay had lasted when first seen", Option.ENTRY_COLUMN.to(column));
  }
}
