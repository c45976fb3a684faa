package org.skirental.io.internal.table;

import java.util.Locale;
import java.util.Set;

/** The text of a cell: its spaces, and whether it is empty or a comment. */
public final class Cells {
  /** As R, pandas, databases and spreadsheets in several languages write it. */
  private static final Set<String> MISSING =
      Set.of(
          "|na|n/a|<na>|nan|nat|null|(null)|none|\\n|-|–|—|.|?|#n/a|#nv|#n/d|#n/b|#null!|#nul!|#¡nulo!"
              .split("\\|", -1));

  private Cells() {}

  public static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7F) {
      return false;
    }
    // Also a stray byte-order mark, a zero-width space and the end-of-file mark of DOS.
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == 0x1A;
  }

  public static String trim(CharSequence cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.subSequence(start, end).toString();
  }

  public static boolean isMissing(String trimmed) {
    // Stata and SAS number their kinds of missing value from .a to .z.
    boolean coded =
        trimmed.length() == 2 && trimmed.charAt(0) == '.' && trimmed.matches("\\.[a-zA-Z_]");
    return coded || MISSING.contains(trimmed.toLowerCase(Locale.ROOT));
  }

  /** "#N/A" and "#12" are data. HdrHistogram ends with "#[Mean = ...]". */
  public static boolean startsComment(String trimmed) {
    return trimmed.equals("#") || trimmed.startsWith("# ") || trimmed.startsWith("#[");
  }
}
