package org.skirental.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the delimiter. The hard case is the comma, which may also be part of a number. */
final class Delimiters {
  /** In order of trust: a semicolon between numbers can mean only one thing. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[\r\n]", Pattern.CASE_INSENSITIVE);

  private static final String SETTLE =
      "pass --delimiter , if they separate columns, or --decimal comma if they are decimal marks";

  private Delimiters() {}

  static Sample detect(String text, Options options, List<String> notices) {
    Matcher declared = DECLARED.matcher(text);
    if (options.delimiter != null || declared.lookingAt()) {
      return Sample.split(
          text, options.delimiter != null ? options.delimiter : declared.group(1).charAt(0));
    }
    Sample single = Sample.split(text, Sample.NONE);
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
      return single.numeric().isEmpty() ? widest(splits).orElse(single) : single;
    }
    if (best.delimiter() != ',') {
      return 2 * best.fit() > single.numeric().size() ? best : single;
    }
    return commasSeparateColumns(best, single, options, notices) ? best : single;
  }

  /**
   * Splitting "1;0,5" at the comma gives a number too, so names that we know count for more than
   * rows.
   */
  private static long score(Sample sample, Options options) {
    boolean named =
        Header.find(sample, options)
            .filter(row -> row.width() > 1 && Header.score(row, options) > 0)
            .isPresent();
    return named ? sample.fit() * Sample.MAX_ROWS : sample.fit();
  }

  private static Optional<Sample> widest(List<Sample> splits) {
    return splits.stream()
        .max(
            Comparator.comparingInt(
                sample -> sample.rows().isEmpty() ? 0 : sample.rows().get(0).width()));
  }

  private static boolean commasSeparateColumns(
      Sample split, Sample single, Options options, List<String> notices) {
    List<Sample.Row> data = split.numeric();
    Optional<Sample.Row> header = Header.find(split, options);
    boolean eachRowIsOneNumber = single.numeric().size() >= data.size();
    if (!eachRowIsOneNumber
        || options.weightColumn != null
        || header.filter(row -> row.width() > 1).isPresent()) {
      return true;
    }
    Optional<Sample.Row> name = Header.find(single, options);
    if (options.decimalMark == DecimalMark.COMMA
        || name.filter(row -> Header.isOneName(row, options)).isPresent()) {
      return false;
    }
    boolean histogram =
        name.isEmpty()
            && data.stream()
                .allMatch(row -> row.width() == 2 && !row.cells().get(1).matches("0\\d+"))
            && data.stream().map(row -> row.cells().get(0)).distinct().count() == data.size();
    if (!histogram) {
      if (name.isPresent() && data.stream().anyMatch(row -> row.width() == 1)) {
        return false;
      }
      throw new Problem(data.get(0).line(), "the commas are ambiguous: " + SETTLE);
    }
    notices.add(
        "took the commas to separate columns; pass --decimal comma if they are decimal marks");
    return true;
  }
}
