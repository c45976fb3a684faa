package org.skirental.io.internal.plan;

import java.util.List;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Remark;

/** What the guesses about columns go by: the first rows of data, once the layout is known. */
record Preview(Plan.Layout layout, Sample data, Options options, List<Remark> notices) {
  String name(int column) {
    return layout.name(column);
  }

  String label(int column) {
    return layout.label(column);
  }

  Column column(int index) {
    return new Column(data.column(index));
  }

  /** Adds a notice, to which choices can then be added. */
  Remark note(String format, Object... values) {
    notices.add(new Remark(format, values));
    return notices.get(notices.size() - 1);
  }

  boolean hasHeader() {
    return !layout.names().isEmpty();
  }
}
