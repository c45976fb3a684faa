package org.skirental.workbook.internal.display;

import java.math.BigDecimal;
import java.math.MathContext;
import org.skirental.number.Exact;

/** Numbers and users' text, as outputs show them. Nothing here depends on the locale. */
public final class Text {
  /** Tells MathJax, in the site and in JupyterLab, that a dollar sign is only a dollar sign. */
  public static final String NO_MATH = "tex2jax_ignore mathjax_ignore";

  private Text() {}

  public static String html(Object text) {
    return text.toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&#34;");
  }

  /** Plotly would read tags and dollar signs in a label as markup. */
  static String label(String text) {
    return html(text).replace("$", "&#36;");
  }

  /** Five digits draw the same picture, and keep notebooks small and repeatable. */
  public static double shown(double value) {
    return Double.isFinite(value)
        ? rounded(rounded(value, 10).doubleValue(), 5).doubleValue()
        : value;
  }

  /** Writes a number to six significant digits, a whole one in full, and anything else as it is. */
  public static String of(Object value) {
    if (!(value instanceof Number number) || value instanceof Long) {
      return String.valueOf(value);
    }
    double rounded = number.doubleValue();
    if (!Double.isFinite(rounded)) {
      return Double.toString(rounded).replace("Infinity", "∞");
    }
    return Exact.format(rounded, 6);
  }

  /**
   * Drops the last digits, which may differ between machines, but never digits before the point.
   */
  public static BigDecimal rounded(double value, int digits) {
    BigDecimal exact = new BigDecimal(value);
    return exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())));
  }
}
