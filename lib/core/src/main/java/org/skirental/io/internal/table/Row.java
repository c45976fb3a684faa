package org.skirental.io.internal.table;

import java.util.Arrays;
import java.util.List;

/**
 * The current row, as places in a buffer, so that ten million rows leave no garbage. It and its
 * cells are valid until the next row.
 */
public final class Row {
  private final char delimiter;
  private char[] text;
  private Cell[] cells = new Cell[0];
  private int width;
  private long line;
  private boolean maySpanLines;

  private final class Cell implements CharSequence {
    private int start;
    private int end;
    private boolean quoted;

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
      return new String(text, start + from, to - from);
    }

    @Override
    public String toString() {
      return new String(text, start, end - start);
    }
  }

  Row(char delimiter) {
    this.delimiter = delimiter;
  }

  public long line() {
    return line;
  }

  public int width() {
    return width;
  }

  public CharSequence cell(int index) {
    return cells[index];
  }

  public List<String> cells() {
    return Arrays.stream(cells, 0, width).map(Cells::trim).toList();
  }

  public boolean isBlank() {
    for (int i = 0; i < width; i++) {
      for (int at = cells[i].start; at < cells[i].end; at++) {
        if (!Cells.isSpace(text[at])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether a quoted cell holds a control character, such as a line break. */
  public boolean maySpanLines() {
    return maySpanLines;
  }

  public boolean isQuoted(int index) {
    return cells[index].quoted;
  }

  void begin(long atLine) {
    line = atLine;
    maySpanLines = false;
    width = 0;
  }

  void moveTo(char[] buffer) {
    text = buffer;
  }

  public void add(int start, int end, boolean quoted) {
    if (delimiter == ' ' && start == end && !quoted) {
      // Spaces align columns, so a run of them is one delimiter.
      return;
    }
    if (width == cells.length) {
      cells = Arrays.copyOf(cells, 2 * width + 2);
    }
    if (cells[width] == null) {
      cells[width] = new Cell();
    }
    for (int at = start; quoted && at < end; at++) {
      if (text[at] <= '\r') {
        maySpanLines = true;
      }
    }
    cells[width].quoted = quoted;
    cells[width].start = start;
    cells[width++].end = end;
  }

  public Row finish() {
    if (delimiter == Rows.FIRST_SPACE && width == 1) {
      cutAtFirstSpace(cells[0].start, cells[0].end);
    }
    return this;
  }

  private void cutAtFirstSpace(int start, int end) {
    int count = start;
    while (count < end && text[count] == ' ') {
      count++;
    }
    int space = count;
    while (space < end && text[space] != ' ') {
      space++;
    }
    int value = Math.min(space + 1, end);
    int quotes = end - value >= 2 && text[value] == '"' && text[end - 1] == '"' ? 1 : 0;
    width = 0;
    add(count, space, false);
    add(value + quotes, end - quotes, false);
  }
}
