package org.skirental.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the delimiter. The hard cases are the comma and the space, which numbers also contain. */
final class DelimiterGuess {
  /** In order of trust: a semicolon between numbers can mean only one thing. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[\r\n]", Pattern.CASE_INSENSITIVE);

  /** GNU uniq -c pads its counts to seven places. */
  private static final Pattern COUNTED =
      Pattern.compile("(?=[ \\d]{6}\\d( |$)) *[1-9]\\d*( (\\S.*)?)?");

  private static final Pattern ONLY_THOUSANDS = Pattern.compile("\\d 0\\d\\d");

  private DelimiterGuess() {}

  static Sample split(String text, Options options, List<String> notices) {
    Character given = options.delimiter != null ? options.delimiter : declared(text);
    if ((given == null || given == ' ') && isCounted(text)) {
      return Sample.split(text, Rows.FIRST_SPACE);
    }
    if (given != null) {
      return Sample.split(text, given);
    }
    Sample single = Sample.split(text, Rows.NO_DELIMITER);
    Sample best = bestCandidate(text, single, options);
    if (text.contains(" ")) {
      Sample spaced = Sample.split(text, ' ');
      if (spacesSeparateColumns(spaced, best, single, options)) {
        return spaced;
      }
    }
    boolean doubtful = best.delimiter() == ',' && best.fit() > 0;
    return !doubtful || commasSeparateColumns(best, single, options, notices) ? best : single;
  }

  /** Returns the delimiter in Excel's "sep=" line, or null. */
  private static Character declared(String text) {
    Matcher line = DECLARED.matcher(text);
    if (!line.lookingAt()) {
      return null;
    }
    char delimiter = line.group(1).charAt(0);
    if (delimiter == '"') {
      throw new Problem(1, "a quote cannot be the delimiter; name the right one with --delimiter");
    }
    return delimiter;
  }

  private static boolean isCounted(String text) {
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

  private static Sample bestCandidate(String text, Sample single, Options options) {
    List<Sample> splits =
        CANDIDATES
            .chars()
            .filter(c -> text.indexOf(c) >= 0)
            .mapToObj(c -> Sample.split(text, (char) c))
            .toList();
    Sample best =
        splits.stream()
            .max(Comparator.comparingLong(split -> score(split, options)))
            .orElse(single);
    if (best.fit() == 0) {
      // A header of several names over rows with no number is still a table.
      return single.valued().isEmpty() ? widest(splits).orElse(single) : single;
    }
    return best.delimiter() == ',' || 2 * best.fit() > single.valued().size() ? best : single;
  }

  /** "1;0,5" splits at the comma into a number too, so known names count for more than rows. */
  private static long score(Sample sample, Options options) {
    return hasKnownNames(sample, options) ? sample.fit() * Sample.MAX_ROWS : sample.fit();
  }

  private static boolean hasKnownNames(Sample sample, Options options) {
    return HeaderGuess.find(sample, options)
        .filter(row -> row.width() > 1 && HeaderGuess.score(row, options) > 0)
        .isPresent();
  }

  private static Optional<Sample> widest(List<Sample> splits) {
    return splits.stream()
        .max(
            Comparator.comparingInt(
                sample -> sample.rows().isEmpty() ? 0 : sample.rows().get(0).width()));
  }

  private static boolean spacesSeparateColumns(
      Sample spaced, Sample best, Sample single, Options options) {
    List<Sample.Row> rows = spaced.usual();
    if (spaced.fit() == 0 || 2 * rows.size() <= best.rows().size() - titleRows(best, rows)) {
      return false;
    }
    if (best.fit() > 0 && best.delimiter() != ',') {
      return false;
    }
    long twoValues = rows.stream().filter(DelimiterGuess::isSeveralValues).count();
    if (best.fit() > 0 && !eachIsOneValue(single, rows)) {
      // "5 0,25" splits at the comma as well, but into cells that mean nothing.
      return twoValues == rows.size()
          && !hasKnownNames(best, options)
          && best.usual().stream().anyMatch(row -> !row.looksLikeData());
    }
    if (!eachIsOneValue(single, rows)) {
      return true;
    }
    // Every row is also one value, as "5 120" and "5 min" are.
    if (best.fit() > 0 || 2 * twoValues < rows.size() || rows.size() < single.valued().size()) {
      return false;
    }
    Optional<Sample.Row> header = HeaderGuess.find(spaced, options);
    if (options.weightColumn != null
        || "2".equals(options.column)
        || isMarkedHeader(single, header)) {
      return true;
    }
    if (options.decimalMark != null || areThousands(spaced, single, options)) {
      return false;
    }
    String columns =
        header.isEmpty() && spaced.usualWidth() == 2 && rows.size() > 1
            ? IndexGuess.EITHER_ORDER
            : "pass --delimiter space if they separate columns";
    throw new Problem(
        rows.get(0).line(),
        "the spaces are ambiguous: " + columns + ", or --decimal point if they separate thousands");
  }

  private static long titleRows(Sample sample, List<Sample.Row> data) {
    return sample.rows().stream()
        .filter(row -> row.line() < data.get(0).line() || row.isComment())
        .count();
  }

  private static boolean isSeveralValues(Sample.Row row) {
    return row.cells().stream().allMatch(Numbers::isNumber);
  }

  /** One row that is no value is likelier a slip than a sign of columns. */
  private static boolean eachIsOneValue(Sample single, List<Sample.Row> rows) {
    long values =
        single.rows().stream()
            .filter(row -> row.line() >= rows.get(0).line() && Sample.isValue(row.cell(0)))
            .count();
    boolean onlyNumbers = rows.stream().allMatch(DelimiterGuess::isSeveralValues);
    return onlyNumbers ? values >= rows.size() : 2 * values > rows.size();
  }

  /** NumPy marks its header with a #, where "day count" alone could be one name. */
  private static boolean isMarkedHeader(Sample single, Optional<Sample.Row> header) {
    return header.isPresent()
        && single.rows().stream()
            .anyMatch(row -> row.line() == header.get().line() && row.isComment());
  }

  private static boolean areThousands(Sample spaced, Sample single, Options options) {
    boolean oneName =
        HeaderGuess.find(single, options)
            .filter(row -> HeaderGuess.isOneName(row, options))
            .isPresent();
    return (oneName && spaced.usualWidth() > 2 && spaced.fit() > 1)
        || single.column(0).stream().anyMatch(cell -> ONLY_THOUSANDS.matcher(cell).find());
  }

  private static boolean commasSeparateColumns(
      Sample split, Sample single, Options options, List<String> notices) {
    List<Sample.Row> data = split.valued();
    Optional<Sample.Row> header = HeaderGuess.find(split, options);
    long values = single.rows().stream().filter(row -> Sample.isValue(row.cell(0))).count();
    if (values < data.size()
        || options.weightColumn != null
        || header.filter(row -> row.width() > 1).isPresent()) {
      return true;
    }
    Optional<Sample.Row> name = HeaderGuess.find(single, options);
    if (options.decimalMark == DecimalMark.COMMA
        || name.filter(row -> HeaderGuess.isOneName(row, options)).isPresent()
        || data.stream().noneMatch(DelimiterGuess::isSeveralValues)) {
      return false;
    }
    boolean histogram =
        name.isEmpty()
            && data.stream().allMatch(row -> row.width() == 2 && !row.cell(1).matches("0\\d+"))
            && split.column(0).stream().distinct().count() == data.size();
    if (!histogram) {
      if (name.isPresent() && data.stream().anyMatch(row -> row.width() == 1)) {
        return false;
      }
      throw new Problem(
          data.get(0).line(),
          "the commas are ambiguous: pass --delimiter , if they separate columns, or --decimal comma if they are decimal marks");
    }
    notices.add(
        "took the commas to separate columns; pass --decimal comma if they are decimal marks");
    return true;
  }
}
