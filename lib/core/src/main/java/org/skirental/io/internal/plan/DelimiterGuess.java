package org.skirental.io.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skirental.io.DecimalMark;
import org.skirental.io.DistributionReader;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.table.Rows;

/** Finds the delimiter. The hard cases are the comma and the space, which numbers also contain. */
final class DelimiterGuess {
  /** In order of trust: a semicolon between numbers can mean only one thing. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[\r\n]", Pattern.CASE_INSENSITIVE);

  private DelimiterGuess() {}

  static Sample split(String text, Options options, List<String> notices) {
    Character given = options.delimiter != null ? options.delimiter : declared(text);
    if ((given == null || given == ' ') && SpaceGuess.isCounted(text)) {
      return Sample.split(text, Rows.FIRST_SPACE);
    }
    if (given != null) {
      return Sample.split(text, given);
    }
    Sample single = Sample.split(text, Rows.NO_DELIMITER);
    Sample best = bestCandidate(text, single, options);
    if (text.contains(" ")) {
      Sample spaced = Sample.split(text, ' ');
      if (SpaceGuess.separateColumns(spaced, best, single, options)) {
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
    return HeaderGuess.hasKnownNames(sample, options)
        ? sample.fit() * Sample.MAX_ROWS
        : sample.fit();
  }

  private static Optional<Sample> widest(List<Sample> splits) {
    return splits.stream()
        .max(
            Comparator.comparingInt(
                sample -> sample.rows().isEmpty() ? 0 : sample.rows().get(0).width()));
  }

  private static boolean commasSeparateColumns(
      Sample split, Sample single, Options options, List<String> notices) {
    List<Sample.Line> data = split.valued();
    Optional<Sample.Line> header = HeaderGuess.find(split, options);
    // A long list has only digits and commas too, and would pass for a number past the limit.
    long values =
        single.rows().stream()
            .map(row -> row.cell(0))
            .filter(line -> line.length() <= DistributionReader.MAX_DIGITS && Sample.isValue(line))
            .count();
    if (values < data.size()
        || options.weightColumn != null
        || header.filter(row -> row.width() > 1).isPresent()) {
      return true;
    }
    Optional<Sample.Line> name = HeaderGuess.find(single, options);
    if (options.decimalMark == DecimalMark.COMMA
        || name.filter(row -> HeaderGuess.isOneName(row, options)).isPresent()
        || data.stream().noneMatch(Sample.Line::isAllNumbers)) {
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
