package org.skirental.io;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * FastCSV's rows, through one reused buffer, so that ten million of them leave no garbage. What
 * {@link #cell} returns is valid until the next row.
 */
final class Rows extends CsvCallbackHandler<Rows> {
  private char[] text = new char[256];
  private int[] ends = new int[16];
  private int width;
  private long line;

  /** A view of one cell. */
  private final class Cell implements CharSequence {
    private final int start;
    private final int end;

    Cell(int start, int end) {
      this.start = start;
      this.end = end;
    }

    @Override
    public int length() {
      return end - start;
    }

    @Override
    public char charAt(int index) {
      return text[start + index];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return new Cell(start + from, start + to);
    }

    @Override
    public String toString() {
      return new String(text, start, end - start);
    }
  }

  /** Spaces align columns, so a run of them is one delimiter. */
  private final boolean dropsEmptyCells;

  private Rows(boolean dropsEmptyCells) {
    this.dropsEmptyCells = dropsEmptyCells;
  }

  /** How forgiving to be about quotes. */
  enum Mode {
    /** Only the start of the input, where a quote may close later. */
    SAMPLE,
    /** The whole input, which may have spaces around its quotes. */
    SPACED,
    /** The whole input, with FastCSV's faster parser. */
    COMPACT
  }

  /** Visits rows for as long as the visitor returns true. */
  static void scan(Reader in, char delimiter, Mode mode, Predicate<Rows> visitor) {
    Rows rows = new Rows(delimiter == ' ');
    var parser =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(mode == Mode.SAMPLE)
            .trimWhitespacesAroundQuotes(mode != Mode.COMPACT)
            .maxBufferSize(4 * DistributionReader.MAX_LINE_LENGTH)
            .build(rows, in);
    try {
      for (Rows row : parser) {
        if (!visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof Problem problem) {
        throw problem;
      }
      throw String.valueOf(cause.getMessage()).contains("maximum buffer size")
          ? tooLong(rows.line)
          : new Problem(rows.line, "a quote is never closed, or has text after it", e);
    }
  }

  static Problem tooLong(long line) {
    return new Problem(
        line,
        "the row is longer than the limit of "
            + DistributionReader.MAX_LINE_LENGTH
            + " characters");
  }

  long line() {
    return line;
  }

  int width() {
    return width;
  }

  CharSequence cell(int index) {
    return new Cell(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  List<String> cells() {
    return IntStream.range(0, width).mapToObj(i -> Cells.trim(cell(i).toString())).toList();
  }

  boolean isBlank() {
    for (int i = 0; width > 0 && i < ends[width - 1]; i++) {
      if (!Cells.isSpace(text[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    width = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    if (dropsEmptyCells && length == 0 && !quoted) {
      return;
    }
    int start = width == 0 ? 0 : ends[width - 1];
    if (start + length + width > DistributionReader.MAX_LINE_LENGTH) {
      throw tooLong(line);
    }
    if (start + length > text.length) {
      text = Arrays.copyOf(text, 2 * (start + length));
    }
    if (width == ends.length) {
      ends = Arrays.copyOf(ends, 2 * width);
    }
    System.arraycopy(buffer, offset, text, start, length);
    ends[width++] = start + length;
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return width;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    // Comments are not enabled: "#N/A" is a missing value.
  }

  @Override
  protected void setEmpty() {
    // An empty line is a row of width 0.
  }

  @Override
  protected Rows buildRecord() {
    return this;
  }
}
