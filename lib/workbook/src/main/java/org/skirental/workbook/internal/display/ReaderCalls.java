package org.skirental.workbook.internal.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Scanner;

/** Words the file parser's advice as Java, by the table in {@code reader-calls.txt}. */
public final class ReaderCalls {
  private static final String OUTSIDE_QUOTES = "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
  private static final String VALUE =
      "(?!(?:and|or|if|to|with|change|needs)\\b)\"?((?<=\")[^\"]*|[\\p{L}\\w.,:+-]*[\\p{L}\\w+])\"?";

  private ReaderCalls() {}

  public static String inPlaceOfFlags(String message) {
    String text = message;
    try (var table =
        new Scanner(ReaderCalls.class.getResourceAsStream("reader-calls.txt"), UTF_8)) {
      for (var row : table.findAll("(?m)^([^#\\n].*?) +=> (.*)").toList()) {
        text = text.replaceAll(OUTSIDE_QUOTES + row.group(1).replace("VALUE", VALUE), row.group(2));
      }
    }
    return text.equals(message)
        ? text
        : text + ". Add the call to your reader, after DistributionReader.create()";
  }
}
