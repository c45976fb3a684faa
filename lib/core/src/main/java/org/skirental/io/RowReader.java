package org.skirental.io;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The one pass over the whole input: checks each row's shape, and hands its cells to the tally. */
final class RowReader {
  private final Layout layout;
  private final Options options;
  private final RowTally tally;
  private long blankLines;
  private boolean started;

  RowReader(Layout layout, Options options) {
    this.layout = layout;
    this.options = options;
    tally = new RowTally(Optional.ofNullable(options.decimalMark), options.skipInvalid);
  }

  Reading read(Reader text) {
    Rows.scan(text, layout.delimiter(), true, this::accept);
    List<String> notices = new ArrayList<>(layout.notices());
    tally.settleMark(layout.delimiter(), notices);
    return tally.finish(notices, layout.weights() >= 0, options.column != null);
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
    if (row.width() == layout.width()) {
      tally.add(
          row.line(),
          row.cell(layout.durations()),
          layout.weights() < 0 ? null : row.cell(layout.weights()));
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
