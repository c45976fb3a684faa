package org.skirental.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skirental.distribution.Distribution;
import org.skirental.io.DistributionReader;
import org.skirental.io.Reading;
import org.skirental.workbook.internal.display.KernelOutput;
import org.skirental.workbook.internal.display.LatexTable;
import org.skirental.workbook.internal.display.ReaderCalls;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * A notebook's own data: read as distributions, and written as LaTeX. The rules for reading are
 * {@link DistributionReader}'s, and its notices are shown.
 */
public final class Data {
  private Data() {}

  /**
   * Reads a file of durations, or of days with weights, and shows what was read. A relative path
   * starts from the notebook's folder.
   */
  public static Distribution read(String path) {
    return read(path, DistributionReader.create());
  }

  /** Reads a file with a reader that has been given options, such as a column or a unit. */
  public static Distribution read(String path, DistributionReader reader) {
    Reading reading = reader.read(Path.of(path));
    show(path, reading.input().summary());
    return withNotices(path, reading);
  }

  /** Returns the empirical distribution of a Tablesaw column of durations. */
  public static Distribution distribution(NumericColumn<?> durations) {
    List<Number> values =
        IntStream.range(0, durations.size())
            .<Number>mapToObj(row -> durations.isMissing(row) ? null : durations.get(row))
            .toList();
    return withNotices(
        durations.name(), DistributionReader.create().read(values, durations.name()));
  }

  /**
   * Returns a table as a LaTeX {@code table}, with every row, and numbers rounded as a cell shows
   * them. Text is escaped, and symbols such as η, √b, p̂, ≤ and 10⁶ become mathematics, so pdflatex
   * needs no package. Other characters are kept, and may need a package or lualatex.
   */
  public static String latex(Table table) {
    return LatexTable.of(table);
  }

  private static Distribution withNotices(String name, Reading reading) {
    reading.notices().forEach(notice -> show(name, ReaderCalls.inPlaceOfFlags(notice)));
    return reading.distribution();
  }

  private static void show(String name, String line) {
    KernelOutput.current().show(Map.of("text/plain", name + ": " + line));
  }
}
