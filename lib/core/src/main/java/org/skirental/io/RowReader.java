package org.skirental.io;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The one pass over the whole input: checks each row's shape, and hands its cells to the tally. */
final class RowReader {
  private final Layout layout;
  private final Options options;
  private final RowTally tally;
  private long blankLines;
  private boolean started;

  /** A row labelled as a total. It is left out if it is the last, and is data otherwise. */
  private Total total;

  private record Total(long line, String duration, String weight) {}

  RowReader(Layout layout, Options options) {
    this.layout = layout;
    this.options = options;
    tally = new RowTally(Optional.ofNullable(options.decimalMark), options.skipInvalid);
  }

  Reading read(Reader text) {
    Rows.scan(text, layout.delimiter(), layout.mode(), this::accept);
    List<String> notices = new ArrayList<>(layout.notices());
    if (total != null) {
      notices.add("left out the total at line " + total.line());
    }
    tally.settleMark(layout.delimiter(), notices);
    return tally.finish(notices, options.column != null);
  }

  private boolean accept(Rows row) {
    if (row.line() < layout.firstLine()) {
      return true;
    }
    if (row.isBlank()) {
      // In one column, a blank line between values is an empty duration. In a table it is spacing.
      blankLines += started && layout.width() == 1 ? 1 : 0;
      return true;
    }
    started = true;
    tally.addEmpty(blankLines);
    blankLines = 0;
    if (total != null) {
      tally.add(total.line(), total.duration(), total.weight());
      total = null;
    }
    if (row.width() == layout.width()) {
      CharSequence duration = row.cell(layout.durations());
      CharSequence weight = layout.weights() < 0 ? null : row.cell(layout.weights());
      if (Cells.labelsTotal(row.cell(0))) {
        total = new Total(row.line(), duration.toString(), Objects.toString(weight, null));
      } else {
        tally.add(row.line(), duration, weight);
      }
    } else {
      tally.reject(
          new Problem.InvalidRow(
              row.line(),
              "the row has "
                  + Cells.count(row.width(), "cell")
                  + ", but the table has "
                  + layout.width()));
    }
    return true;
  }
}
