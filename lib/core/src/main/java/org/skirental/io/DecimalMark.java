package org.skirental.io;

/** How numbers are written. The other mark, a space or an apostrophe may separate thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
