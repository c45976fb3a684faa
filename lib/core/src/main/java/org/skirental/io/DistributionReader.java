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
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a column of observed durations, a histogram of days and weights, or chosen columns of a
 * wider table. It works out the compression, encoding, delimiter, header and decimal mark, and
 * where the input is ambiguous it says so. Durations round up to whole days. Empty, NA and zero
 * durations are left out.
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

  /** Takes weights from this column. They may be counts, decimals, fractions or percentages. */
  public DistributionReader weightColumn(String column) {
    return with(copy -> copy.weightColumn = Objects.requireNonNull(column));
  }

  /** Splits rows at this character. */
  public DistributionReader delimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException(
          Cells.quote(String.valueOf(delimiter)) + " cannot be a delimiter");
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
      Layout layout = Layout.detect(source.sample(), options);
      Reading reading = new RowReader(layout, options).read(source.text());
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
    var tally = new RowTally(Optional.of(DecimalMark.POINT), options.skipInvalid);
    try {
      long position = 0;
      for (Number duration : durations) {
        tally.add(++position, duration == null ? "" : duration.toString(), null);
      }
      return tally.finish(new ArrayList<>(), options.column != null);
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
