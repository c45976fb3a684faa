package org.skirental.io;

import java.nio.charset.Charset;

/** A reader's settings. Null means that the reader works it out. */
final class Options {
  String column;
  String weightColumn;
  Character delimiter;
  DecimalMark decimalMark;
  Charset encoding;
  boolean skipInvalid;

  Options copy() {
    Options copy = new Options();
    copy.column = column;
    copy.weightColumn = weightColumn;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.skipInvalid = skipInvalid;
    return copy;
  }
}
