package org.skirental.io;

import java.util.Locale;

/** How numbers are written. The other mark, a space or an apostrophe may separate thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT('.', ','),
  /** As in 1.234,5. */
  COMMA(',', '.');

  final char symbol;
  final char grouping;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    this.grouping = grouping;
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
