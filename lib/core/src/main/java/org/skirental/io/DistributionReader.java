package org.skirental.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.bytes.Source;
import org.skirental.io.internal.tally.StepGrid;
import org.skirental.io.internal.tally.Tallying;

/**
 * Reads a column of observed durations, a histogram of days and weights, or chosen columns of a
 * wider table. It works out the compression, encoding, delimiter, header and decimal mark, and
 * where the input is ambiguous it says so. Durations round up to whole days, or to a {@link #step}.
 * Empty, NA and zero durations are left out.
 *
 * <p>Reading streams: memory grows with the distinct days, not the rows. A reader is immutable, and
 * each option returns a new one. Every failure is an {@link InputException}.
 *
 * <pre>{@code
 * Distribution waits = DistributionReader.create().column("minutes").read(Path.of("waits.csv")).distribution();
 * }</pre>
 */
public final class DistributionReader {
  /** The most characters in one row. */
  public static final int MAX_LINE_LENGTH = 1_000_000;

  /** The most characters in one number. */
  public static final int MAX_DIGITS = 400;

  /** The largest exponent, either way, in one number. */
  public static final int MAX_EXPONENT = 400;

  /** The most distinct days in one input. */
  public static final int MAX_DISTINCT_DAYS = 2_000_000;

  private final Options options;

  private DistributionReader(Options options) {
    this.options = options;
  }

  /** Returns the reader that works everything out for itself. */
  public static DistributionReader create() {
    return new DistributionReader(new Options());
  }

  /** Takes durations from this column: a name in any letter case, or a position from 1. */
  public DistributionReader column(String column) {
    return with(copy -> copy.column = Objects.requireNonNull(column));
  }

  /**
   * Takes each duration as the time between two columns, in place of a {@link #column}. They may
   * hold numbers or, given a {@link #unit}, dates and times.
   */
  public DistributionReader between(String startColumn, String endColumn) {
    return with(
        copy -> {
          copy.startColumn = Objects.requireNonNull(startColumn);
          copy.endColumn = Objects.requireNonNull(endColumn);
        });
  }

  /** Takes weights from this column. They may be counts, decimals, fractions or percentages. */
  public DistributionReader weightColumn(String column) {
    return with(copy -> copy.weightColumn = Objects.requireNonNull(column));
  }

  /** Says whether the weights are running totals, as in a distribution function. */
  public DistributionReader cumulative(boolean cumulative) {
    return with(copy -> copy.cumulative = cumulative);
  }

  /** Takes bare numbers to be in this unit, and converts 00:05:00, "300 s" and dates to it. */
  public DistributionReader unit(DurationUnit unit) {
    return with(copy -> copy.unit = Objects.requireNonNull(unit));
  }

  /**
   * Rounds durations up to a multiple of this many units, by default 1. Day k of the distribution
   * is then k steps, so a buy cost in units must be divided by the step.
   *
   * @param step a decimal from 10^-18 to 10^18, with at most 18 significant digits
   */
  public DistributionReader step(Number step) {
    BigDecimal checked = StepGrid.checked(step);
    return with(copy -> copy.step = checked);
  }

  /** Reads a time with two fields, such as 5:30, as hours and minutes or as minutes and seconds. */
  public DistributionReader clockStartsWith(DurationUnit unit) {
    if (unit != DurationUnit.HOUR && unit != DurationUnit.MINUTE) {
      throw new IllegalArgumentException(
          "a clock time starts with the hour or the minute, not the " + unit);
    }
    return with(copy -> copy.clock = unit);
  }

  /** Says whether 01/02/2024 is the first of February, or else the second of January. */
  public DistributionReader dayFirst(boolean dayFirst) {
    return with(copy -> copy.dayFirst = dayFirst);
  }

  /** Splits rows at this character. */
  public DistributionReader delimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException(
          Words.quote(String.valueOf(delimiter)) + " cannot be a delimiter");
    }
    return with(copy -> copy.delimiter = delimiter);
  }

  /** Reads numbers with this decimal mark. */
  public DistributionReader decimal(DecimalMark mark) {
    return with(copy -> copy.decimalMark = Objects.requireNonNull(mark));
  }

  /** Decodes text with this character set, unless it starts with a byte-order mark. */
  public DistributionReader encoding(Charset encoding) {
    return with(copy -> copy.encoding = Objects.requireNonNull(encoding));
  }

  /** Leaves out negative, unreadable and ragged rows, and counts them in a notice. */
  public DistributionReader skipInvalid() {
    return with(copy -> copy.skipInvalid = true);
  }

  /** Reads a file, which may be gzip or zip. */
  public Reading read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), new Problem("this is a folder, not a file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw new InputException(file.toString(), describe(e));
    }
  }

  /** Reads a stream to its end, and leaves it open. Messages call it {@code name}. */
  public Reading read(InputStream in, String name) {
    try {
      Source source = Source.open(in, options.encoding);
      Reading reading = Tallying.read(source.text(), options);
      source.finish();
      return reading;
    } catch (Problem problem) {
      throw new InputException(name, problem);
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw new InputException(name, describe(e));
    }
  }

  /**
   * Reads durations that are already numbers, by the same rules. Null and NaN count as empty, and a
   * message's line is the position from 1.
   */
  public Reading read(Iterable<? extends Number> durations, String name) {
    try {
      return Tallying.read(durations, options);
    } catch (Problem problem) {
      throw new InputException(name, problem);
    }
  }

  private DistributionReader with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new DistributionReader(copy);
  }

  private static Problem describe(Throwable failure) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    if (failure.getCause() != null) {
      return describe(failure.getCause());
    }
    String cause =
        failure instanceof NoSuchFileException
            ? "no such file"
            : failure instanceof AccessDeniedException
                ? "permission denied"
                : failure instanceof EOFException
                    ? "the compressed data ends early"
                    : "cannot be read: " + failure.getMessage();
    return new Problem(0, cause, failure);
  }
}
