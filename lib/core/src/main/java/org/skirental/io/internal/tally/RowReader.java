package org.skirental.io.internal.tally;

import static org.skirental.io.internal.Words.quote;
import static org.skirental.io.internal.plan.Plan.ABSENT;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.plan.Names;
import org.skirental.io.internal.plan.Plan;
import org.skirental.io.internal.plan.Sample;
import org.skirental.io.internal.table.Cells;
import org.skirental.io.internal.table.Row;
import org.skirental.io.internal.table.Rows;

/** The one pass over the whole input: checks each row's shape, and hands its cells to the tally. */
final class RowReader {
  /** A longer run of rows with labels such as "Total" is data. */
  private static final int MAX_FOOTER = 16;

  private final Plan plan;
  private final Plan.Layout layout;
  private final Plan.Roles roles;
  private final MarkedTally tally;

  /** Rows labelled as totals or statistics. They are left out if they end the input. */
  private final List<Observation> footer = new ArrayList<>();

  /** With spaces, any cell may be the one that is missing, so only the last row may be short. */
  private ShortRow shortRow;

  private record ShortRow(Observation cells, Problem ifNotLast) {}

  private final int needed;
  private boolean sawShortRow;
  private boolean sawLongCell;
  private long blankLines;
  private boolean sawData;
  private boolean sawName;

  private RowReader(Plan plan, MarkedTally tally) {
    this.plan = plan;
    layout = plan.layout();
    roles = plan.roles();
    this.tally = tally;
    needed = 1 + Collections.max(roles.used());
  }

  static MarkedTally read(Reader text, Plan plan, MarkedTally tally) throws IOException {
    var reader = new RowReader(plan, tally);
    Rows.scan(text, plan.layout().delimiter(), false, reader::accept);
    if (reader.shortRow != null) {
      reader.addShort(reader.shortRow.cells());
    }
    if (!reader.footer.isEmpty()) {
      String totals = reader.footer.size() == 1 ? "total" : "totals";
      plan.note("left out the %s at line %s", totals, reader.footer.get(0).line());
    }
    return reader.tally;
  }

  private boolean accept(Row row) {
    if (row.line() < layout.firstLine()) {
      return true;
    }
    if (row.isBlank()) {
      // In one column, a blank line between values is an empty duration. In a table it is spacing.
      blankLines += sawData && layout.width() == 1 ? 1 : 0;
      return true;
    }
    tally.leftOut.empty += blankLines;
    blankLines = 0;
    if (row.maySpanLines() && !sawLongCell && row.cells().stream().anyMatch(this::holdsRows)) {
      sawLongCell = true;
      plan.note(
          "a quoted cell at line %s runs over lines that look like rows, and those were not read; if the quote is a stray one, remove it",
          row.line());
    }
    boolean usable = row.width() <= layout.width() && row.width() >= Math.max(2, needed);
    if (layout.shape() == Plan.Shape.LINE) {
      addLine(row);
    } else if (usable && isFooter(row.cell(0))) {
      footer.add(observation(row));
    } else {
      addRow(row);
    }
    return true;
  }

  private void addRow(Row row) {
    sawData = true;
    boolean fits = row.width() == layout.width();
    if ((!footer.isEmpty() || shortRow != null) && !isComment(row)) {
      footer.forEach(tally::add);
      footer.clear();
      if (shortRow != null) {
        tally.leftOut.invalid(shortRow.ifNotLast());
        shortRow = null;
      }
    }
    if (fits
        && roles.start() == ABSENT
        && tally.addQuickly(
            row.line(),
            row.cell(roles.duration()),
            cell(row, roles.weight()),
            cell(row, roles.flag()),
            cell(row, roles.entry()))) {
      return;
    }
    if (isComment(row) && !(fits && Sample.isValue(trimmed(row, roles.duration())))) {
      tally.leftOut.comments++;
    } else if (!fits) {
      addRagged(row);
    } else if (!(layout.shape() == Plan.Shape.COUNTED
        && "1".equals(trimmed(row, 0))
        && skipsName(row, 1))) {
      tally.add(observation(row));
    }
  }

  /** A short row is read if it has the cells that are needed, unless the user wants it left out. */
  private void addRagged(Row row) {
    String cells = Words.count(row.width(), "cell");
    Remark fault = new Remark("the row has %s, but the table has %s", cells, layout.width());
    boolean isShort = row.width() < layout.width() && row.width() >= needed;
    if (!isShort || !Sample.isValue(trimmed(row, roles.duration()))) {
      String[] all = row.cells().toArray(String[]::new);
      tally.leftOut.invalid(LeftOut.refusal(row.line(), fault, all));
    } else if (layout.delimiter() == ' ') {
      shortRow = new ShortRow(observation(row), fault.inRow(row.line()));
    } else if (tally.leftOut.skipInvalid) {
      tally.leftOut.invalid(fault.inRow(row.line()));
    } else {
      addShort(observation(row));
    }
  }

  private void addShort(Observation row) {
    if (!sawShortRow) {
      plan.note("took short rows, first at line %s, to lack their last cells", row.line());
    }
    sawShortRow = true;
    tally.add(row);
  }

  /** A stray quote runs on to the next one, and makes one cell of the rows between them. */
  private boolean holdsRows(String cell) {
    String delimiter = String.valueOf(layout.delimiter());
    return cell.split("[\r\n]", -1).length > 1
        && cell.contains(delimiter)
        && Stream.of(cell.replace(delimiter, "\n").split("[\r\n]", -1))
            .anyMatch(piece -> Sample.isValue(Cells.trim(piece)));
  }

  private void addLine(Row row) {
    if (sawData) {
      throw new Problem(
          row.line(), "a second row follows a long list; write one duration on each line");
    }
    sawData = true;
    for (int i = 0; i < row.width(); i++) {
      boolean padding = i == row.width() - 1 && trimmed(row, i).isEmpty();
      if (!padding && !(i == 0 && skipsName(row, 0))) {
        tally.add(row.line(), row.cell(i), null);
      }
    }
  }

  /** Passes over the one name that sorting or joining has put among the values. */
  private boolean skipsName(Row row, int column) {
    String cell = trimmed(row, column);
    boolean word = !Cells.isMissing(cell) && Character.isLetter(cell.charAt(0));
    if (sawName || !word || Sample.isValue(cell)) {
      return false;
    }
    sawName = true;
    plan.note("left out the name %s at line %s", quote(cell), row.line());
    return true;
  }

  private boolean isFooter(CharSequence label) {
    // The first tests keep the patterns off the path that every row of numbers takes.
    return label.length() >= 2
        && label.charAt(label.length() - 1) != '%'
        && !Character.isDigit(label.charAt(0))
        && footer.size() < MAX_FOOTER
        && (Names.labelsTotal(label)
            || ((!layout.labelled() || (sawData && !footer.isEmpty()))
                && Names.labelsStatistic(label)));
  }

  private static boolean isComment(Row row) {
    return Cells.startsComment(trimmed(row, 0));
  }

  private Observation observation(Row row) {
    return new Observation(
        row.line(),
        trimmed(row, roles.start()),
        trimmed(row, roles.duration()),
        trimmed(row, roles.weight()),
        trimmed(row, roles.flag()),
        trimmed(row, roles.entry()));
  }

  private static CharSequence cell(Row row, int column) {
    return column == ABSENT ? null : row.cell(column);
  }

  private static String trimmed(Row row, int column) {
    return column == ABSENT ? null : Cells.trim(row.cell(column));
  }
}
