package org.skirental.io.internal;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import org.skirental.io.DecimalMark;
import org.skirental.io.DurationUnit;

/** A reader's settings. Null means that the reader works it out. */
public final class Options {
  public String column;
  public String weightColumn;
  public Character delimiter;
  public DecimalMark decimalMark;
  public Charset encoding;
  public String startColumn;
  public String endColumn;
  public DurationUnit unit;
  public BigDecimal step;
  public Boolean cumulative;
  public DurationUnit clock;
  public Boolean dayFirst;
  public boolean skipInvalid;

  public Options copy() {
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

  public boolean namesColumns() {
    return column != null || weightColumn != null || startColumn != null;
  }
}
