package org.skirental.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the inputs of the reader's tests. */
final class Inputs {
  static final DistributionReader READER = DistributionReader.create();

  private Inputs() {}

  static Reading read(DistributionReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "in.csv");
  }

  static Reading read(DistributionReader reader, String text) {
    return read(reader, text.getBytes(UTF_8));
  }

  /** In a test's table, ¶ is a line break and → is a tab. */
  static String lines(String text) {
    return text.replace('¶', '\n').replace('→', '\t');
  }

  /** Makes a reader from options such as "column=delay decimal=COMMA skip". */
  static DistributionReader reader(String options) {
    DistributionReader reader = READER;
    for (String option : options == null ? new String[0] : options.split(" ", -1)) {
      String value = option.substring(option.indexOf('=') + 1);
      reader =
          switch (option.split("=", -1)[0]) {
            case "column" -> reader.column(value);
            case "weights" -> reader.weightColumn(value);
            case "delimiter" -> reader.delimiter(value.isEmpty() ? ' ' : value.charAt(0));
            case "decimal" -> reader.decimal(DecimalMark.valueOf(value));
            default -> reader.skipInvalid();
          };
    }
    return reader;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(out)) {
      gzip.write(bytes);
    }
    return out.toByteArray();
  }

  static byte[] zip(byte[] bytes, String... names) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
      }
    }
    return out.toByteArray();
  }
}
