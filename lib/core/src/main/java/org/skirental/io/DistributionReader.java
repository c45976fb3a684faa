package org.skirental.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Words;
import org.skirental.io.internal.bytes.Source;
import org.skirental.io.internal.table.Rows;
import org.skirental.io.internal.tally.DayWeights;
import org.skirental.io.internal.tally.StepGrid;
import org.skirental.io.internal.tally.Tallying;
import org.skirental.io.internal.values.Numbers;
import org.skirental.number.Exact;

/**
 * Reads a column of observed durations, a histogram of days and weights, or chosen columns of a
 * wider table. It works out the compression, encoding, delimiter, header and decimal mark, and
 * where the input is ambiguous it says so. Durations round up to whole days, or to a {@link #step}.
 * Empty, NA and zero durations are left out. If some stays had not ended, as "32+" or an {@link
 * #eventColumn} says, the distribution is Kaplan and Meier's estimate.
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
  public static final int MAX_LINE_LENGTH = Rows.MAX_LINE_LENGTH;

  /** The most characters in one number. */
  public static final int MAX_DIGITS = Numbers.MAX_DIGITS;

  /** The largest exponent, either way, in one number. */
  public static final int MAX_EXPONENT = Numbers.MAX_EXPONENT;

  /** The most distinct days in one input. */
  public static final int MAX_DISTINCT_DAYS = DayWeights.MAX_DISTINCT_DAYS;

  private final Options options;
  private final Charset encoding;
  private final DoubleConsumer receiver;

  private DistributionReader(Options options, Charset encoding, DoubleConsumer receiver) {
    this.options = options;
    this.encoding = encoding;
    this.receiver = receiver;
  }

  /** Returns the reader that works everything out for itself. */
  public static DistributionReader create() {
    return new DistributionReader(Options.NONE, null, null);
  }

  /** Takes durations from this column: a name in any letter case, or a position from 1. */
  public DistributionReader column(String column) {
    return with(Option.COLUMN, column);
  }

  /**
   * Takes each duration as the time between two columns, in place of a {@link #column}. They may
   * hold numbers or, given a {@link #unit}, dates and times.
   */
  public DistributionReader between(String startColumn, String endColumn) {
    return with(Option.START_COLUMN, startColumn).with(Option.END_COLUMN, endColumn);
  }

  /**
   * Says whether numbers in those two columns are dates, as 20240128 and a spreadsheet's 45319.5
   * are.
   */
  public DistributionReader dates(boolean dates) {
    return with(Option.DATES, dates);
  }

  /** Takes weights from this column. They may be counts, decimals, fractions or percentages. */
  public DistributionReader weightColumn(String column) {
    return with(Option.WEIGHT_COLUMN, column);
  }

  /** Says whether the weights are running totals, as in a distribution function. */
  public DistributionReader cumulative(boolean cumulative) {
    return with(Option.CUMULATIVE, cumulative);
  }

  /** Takes the weights to be the share, or the percentage, still going after each duration. */
  public DistributionReader survival() {
    return with(Option.SURVIVAL, true);
  }

  /**
   * Takes this column to be 1, true or yes for a stay that ended, and 0, false or no for one still
   * going.
   */
  public DistributionReader eventColumn(String column) {
    return with(Option.EVENT_COLUMN, column);
  }

  /**
   * The reverse of an {@link #eventColumn}: 1, true or yes is a stay that was still going. Given
   * both, the input is a life table, and each holds counts.
   */
  public DistributionReader censoredColumn(String column) {
    return with(Option.CENSORED_COLUMN, column);
  }

  /**
   * Takes this value in such a column to mean that the stay ended, and any other that it had not.
   */
  public DistributionReader eventValue(String value) {
    return with(Option.EVENT_VALUE, value);
  }

  /** Takes each of these values to mean ended, in place of any that were given before. */
  public DistributionReader eventValue(String value, String... more) {
    return with(Option.EVENT_VALUE, Options.several(value, List.of(more)));
  }

  /** The reverse of {@link #eventValue}: these values mean still going, and any other ended. */
  public DistributionReader censoredValue(String value, String... more) {
    return with(Option.CENSORED_VALUE, Options.several(value, List.of(more)));
  }

  /**
   * Takes this column to say how long each stay had lasted when it was first seen. It is at risk
   * only after that. Entries round up, and a stay that lasts into no later step is left out.
   */
  public DistributionReader entryColumn(String column) {
    return with(Option.ENTRY_COLUMN, column);
  }

  /** Reads an input that lacks the event, censored or entry column without it, and says so. */
  public DistributionReader optionalColumns() {
    return with(Option.OPTIONAL_COLUMNS, true);
  }

  /**
   * Takes stays that outlast the data to end this many units after its last duration, rounded up to
   * a step. It is needed if there are any. The buy cost is a safe choice: the data then gives no
   * reason to rent past its end.
   */
  public DistributionReader beyond(Number length) {
    BigFraction exact = Exact.of(length);
    if (exact.signum() <= 0) {
      throw new IllegalArgumentException("--beyond must be above 0, but is " + length);
    }
    return with(Option.BEYOND, exact);
  }

  /** Takes bare numbers to be in this unit, and converts 00:05:00, "300 s" and dates to it. */
  public DistributionReader unit(DurationUnit unit) {
    return with(Option.UNIT, unit);
  }

  /**
   * Rounds durations up to a multiple of this many units, by default 1. Day k of the distribution
   * is then k steps, so a buy cost in units must be divided by the step.
   *
   * @param step a decimal from 10^-18 to 10^18, with at most 18 significant digits
   */
  public DistributionReader step(Number step) {
    return with(Option.STEP, StepGrid.checked(step));
  }

  /** Reads a time with two fields, such as 5:30, as hours and minutes or as minutes and seconds. */
  public DistributionReader clockStartsWith(DurationUnit unit) {
    if (unit != DurationUnit.HOUR && unit != DurationUnit.MINUTE) {
      throw new IllegalArgumentException(
          "a clock time starts with the hour or the minute, not the " + unit);
    }
    return with(Option.CLOCK, unit == DurationUnit.HOUR ? "h:mm" : "m:ss");
  }

  /** Says whether 01/02/2024 is the first of February, or else the second of January. */
  public DistributionReader dayFirst(boolean dayFirst) {
    return with(Option.DATE_ORDER, dayFirst ? "dmy" : "mdy");
  }

  /** Splits rows at this character. */
  public DistributionReader delimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException(
          Words.quote(String.valueOf(delimiter)) + " cannot be a delimiter");
    }
    return with(Option.DELIMITER, delimiter);
  }

  /** Reads numbers with this decimal mark. */
  public DistributionReader decimal(DecimalMark mark) {
    return with(Option.DECIMAL, mark.name().toLowerCase(Locale.ROOT));
  }

  /** Decodes text with this character set, unless it starts with a byte-order mark. */
  public DistributionReader encoding(Charset encoding) {
    return new DistributionReader(options, Objects.requireNonNull(encoding), receiver);
  }

  /**
   * Also hands the receiver the unrounded durations of a file or a stream, in row order. Memory
   * then grows with the rows, and a histogram or an input with censored stays is refused.
   */
  public DistributionReader inOrder(DoubleConsumer receiver) {
    return new DistributionReader(options, encoding, Objects.requireNonNull(receiver));
  }

  /** Leaves out negative, unreadable and ragged rows, and counts them in a notice. */
  public DistributionReader skipInvalid() {
    return with(Option.SKIP_INVALID, true);
  }

  /** Reads a file, which may be gzip or zip. */
  public Reading read(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file.toString(), new Problem("this is a folder, not a file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw refusal(file.toString(), e);
    }
  }

  /** Reads a stream to its end, and leaves it open. Messages call it {@code name}. */
  public Reading read(InputStream in, String name) {
    try {
      Source source = new Source(in, encoding);
      Reading reading = Tallying.read(source.text(), options, receiver).reading();
      source.finish();
      return reading;
    } catch (Problem | IOException | UncheckedIOException | CsvParseException e) {
      throw refusal(name, e);
    }
  }

  /**
   * Reads durations that are already numbers, by the same rules. Null and NaN count as empty, and a
   * message's line is the position from 1.
   */
  public Reading read(Iterable<? extends Number> durations, String name) {
    return numbers(durations, null, name);
  }

  /** Reads such durations, each with whether its stay had ended. */
  public Reading read(Iterable<? extends Number> durations, Iterable<Boolean> ended, String name) {
    return numbers(durations, Objects.requireNonNull(ended), name);
  }

  private Reading numbers(
      Iterable<? extends Number> durations, Iterable<Boolean> ended, String name) {
    try {
      return Tallying.read(durations, ended, options).reading();
    } catch (Problem problem) {
      throw refusal(name, problem);
    }
  }

  private DistributionReader with(Option option, Object value) {
    return new DistributionReader(options.with(option, value), encoding, receiver);
  }

  private static InputException refusal(String name, Throwable failure) {
    if (failure instanceof Problem problem) {
      return new InputException(name, problem, null);
    }
    if (failure.getCause() != null) {
      return refusal(name, failure.getCause());
    }
    String cause = "cannot be read: " + failure.getMessage();
    cause = failure instanceof NoSuchFileException ? "no such file" : cause;
    cause = failure instanceof AccessDeniedException ? "permission denied" : cause;
    cause = failure instanceof EOFException ? "the compressed data ends early" : cause;
    return new InputException(name, new Problem("%s", cause), failure);
  }
}
