package org.skirental.io.internal.table;

import java.util.Locale;
import java.util.Set;

/** The text of a cell: its spaces, and whether it is empty or a comment. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "nat", "null", "none", "\\n", "-", "–", "—", ".",
          "?");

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
    return MISSING.contains(trimmed.toLowerCase(Locale.ROOT));
  }

  /** "#N/A" and "#12" are data. HdrHistogram ends with "#[Mean = ...]". */
  public static boolean startsComment(String trimmed) {
    return trimmed.equals("#") || trimmed.startsWith("# ") || trimmed.startsWith("#[");
  }
}
