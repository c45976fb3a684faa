package org.skirental.io.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.table.Cells;

/** Tells spaces between columns from those within a value, as in "1 200" and "5 min". */
final class SpaceGuess {
  /** GNU uniq -c pads its counts to seven places. */
  private static final Pattern COUNTED =
      Pattern.compile("(?=[ \\d]{6}\\d( |$)) *[1-9]\\d*( (\\S.*)?)?");

  private static final Pattern ONLY_THOUSANDS = Pattern.compile("\\d 0\\d\\d");

  private SpaceGuess() {}

  static boolean isCounted(String text) {
    if (!text.contains("  ")) {
      return false;
    }
    List<String> lines =
        text.lines()
            .map(String::stripTrailing)
            .filter(line -> !line.isEmpty())
            .limit(Sample.MAX_ROWS)
            .toList();
    // A column of numbers that is padded to seven places has nothing after them.
    return lines.stream().allMatch(line -> COUNTED.matcher(line).matches())
        && lines.stream().anyMatch(line -> line.length() > 7);
  }

  /** Compares the rows split at spaces with the best other split, and with whole lines. */
  static boolean separateColumns(Sample spaced, Sample best, Sample single, Options options) {
    List<Sample.Line> rows = spaced.usual();
    if (spaced.fit() == 0 || (best.fit() > 0 && best.delimiter() != ',')) {
      return false;
    }
    long firstLine = rows.get(0).line();
    long all =
        spaced.rows().stream()
            .filter(row -> row.line() >= firstLine && !Cells.startsComment(row.cell(0)))
            .count();
    if (2L * rows.size() <= all) {
      return false;
    }
    long numeric = rows.stream().filter(Sample.Line::isAllNumbers).count();
    long whole =
        single.from(firstLine).rows().stream().filter(row -> Sample.isValue(row.cell(0))).count();
    // Among rows such as "5 min", one that is no value is a slip. Among numbers it shows columns.
    boolean eachIsOneValue =
        numeric == rows.size() ? whole >= rows.size() : 2 * whole > rows.size();
    if (best.fit() > 0) {
      // "5 0,25" splits at the comma as well, but into cells that mean nothing.
      return !eachIsOneValue
          && numeric == rows.size()
          && !HeaderGuess.hasKnownNames(best, options)
          && best.usual().stream().anyMatch(row -> !row.looksLikeData());
    }
    return !eachIsOneValue
        || (2 * numeric >= rows.size() && areNotThousands(spaced, single, options));
  }

  /** Decides for rows such as "5 120", which are one number or two, or asks. */
  private static boolean areNotThousands(Sample spaced, Sample single, Options options) {
    if (single.column(0).stream().anyMatch(cell -> !cell.contains(" "))) {
      return false;
    }
    Optional<Sample.Line> header = HeaderGuess.find(spaced, options);
    if (options.weightColumn != null || "2".equals(options.column) || isMarked(header, single)) {
      return true;
    }
    boolean oneName =
        HeaderGuess.find(single, options)
            .filter(row -> HeaderGuess.isOneName(row, options))
            .isPresent();
    if (options.decimalMark != null
        || (oneName && spaced.usualWidth() > 2 && spaced.fit() > 1)
        || single.column(0).stream().anyMatch(cell -> ONLY_THOUSANDS.matcher(cell).find())) {
      return false;
    }
    String columns =
        header.isEmpty() && spaced.usualWidth() == 2 && spaced.fit() > 1
            ? IndexGuess.EITHER_ORDER
            : "pass --delimiter space if they separate columns";
    throw new Problem(
        spaced.usual().get(0).line(),
        "the spaces are ambiguous: " + columns + ", or --decimal point if they separate thousands");
  }

  /** NumPy marks its header with a #, where "day count" alone could be one name. */
  private static boolean isMarked(Optional<Sample.Line> header, Sample single) {
    return header.isPresent()
        && single.rows().stream()
            .anyMatch(row -> row.line() == header.get().line() && row.isComment());
  }
}
