package org.skirental.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;

/** A reader's settings. Null means that the reader works it out. */
final class Options {
  String column;
  String weightColumn;
  Character delimiter;
  DecimalMark decimalMark;
  Charset encoding;
  String startColumn;
  String endColumn;
  DurationUnit unit;
  BigDecimal step;
  Boolean cumulative;
  DurationUnit clock;
  Boolean dayFirst;
  boolean skipInvalid;

  Options copy() {
    Options copy = new Options();
    copy.column = column;
    copy.weightColumn = weightColumn;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.startColumn = startColumn;
    copy.endColumn = endColumn;
    copy.unit = unit;
    copy.step = step;
    copy.cumulative = cumulative;
    copy.clock = clock;
    copy.dayFirst = dayFirst;
    copy.skipInvalid = skipInvalid;
    return copy;
  }

  boolean namesColumns() {
    return column != null || weightColumn != null || startColumn != null;
  }

  /** Tells whether a cell is a name that was asked for. A small number is a position. */
  boolean asksFor(String cell) {
    for (String name : new String[] {column, weightColumn, startColumn, endColumn}) {
      if (name != null && Names.same(cell, name) && !cell.matches("\\d{0,3}")) {
        return true;
      }
    }
    return false;
  }
}
