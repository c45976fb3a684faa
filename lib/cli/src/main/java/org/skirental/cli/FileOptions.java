package org.skirental.cli;

import java.nio.charset.Charset;
import java.util.Map;
import org.skirental.io.DecimalMark;
import org.skirental.io.DistributionReader;
import picocli.CommandLine.Option;

/** The options that settle how a file is read. */
final class FileOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of durations: its name, or its position from 1.")
  private String column;

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      description = "The column of counts, probabilities, fractions or percentages.")
  private String weightColumn;

  @Option(
      names = "--skip-invalid",
      description = "Leave out negative, unreadable and ragged rows, and count them.")
  private boolean skipInvalid;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, 'tab' or 'space'. Default: detected.")
  private String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "'point' or 'comma'. Default: detected.")
  private DecimalMark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1251. Default: detected.")
  private String encoding;

  DistributionReader reader() {
    DistributionReader reader = DistributionReader.create();
    reader = column == null ? reader : reader.column(column);
    reader = weightColumn == null ? reader : reader.weightColumn(weightColumn);
    reader = delimiter == null ? reader : reader.delimiter(delimiter());
    reader = decimal == null ? reader : reader.decimal(decimal);
    reader = encoding == null ? reader : reader.encoding(charset());
    return skipInvalid ? reader.skipInvalid() : reader;
  }

  private char delimiter() {
    String text = Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(delimiter, delimiter);
    if (text.length() != 1) {
      throw new IllegalArgumentException(
          "--delimiter takes one character, 'tab' or 'space', not '" + delimiter + "'");
    }
    return text.charAt(0);
  }

  private Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding: there is no encoding named '" + encoding + "'", e);
    }
  }
}
