package org.skirental.workbook.internal.display;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Ticks for a log axis. Plotly's own crowd, and label 20 as a small 2. */
final class LogTicks {
  private static final int MOST_DECADES_LABELLED = 8;

  private LogTicks() {}

  /** With {@code formatted}, the figure has a tick format of its own, which writes the labels. */
  static Map<String, Object> settings(DoubleSummaryStatistics values, boolean formatted) {
    double low = StrictMath.log10(values.getMin());
    double high = StrictMath.log10(values.getMax());
    // Within one decade, Plotly spaces its ticks evenly, and 1, 2 and 5 might all be out of view.
    if (values.getCount() == 0 || high - low < 0.8) {
      return Map.of("minorloglabels", "complete");
    }
    List<Integer> digits = high - low > 2.5 ? List.of(1) : List.of(1, 2, 5);
    int stride = (int) Math.ceil((high - low) / MOST_DECADES_LABELLED);
    boolean powers = digits.size() == 1 && (low < -4 || high > 5);
    List<Double> places = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int power = Math.floorDiv((int) low - 2, stride) * stride;
        power <= high + 2;
        power += stride) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        places.add(value.doubleValue());
        labels.add(
            powers && power != 0
                ? "10<sup>" + Integer.toString(power).replace('-', '−') + "</sup>"
                : Math.abs(power) > 6 ? digit + "e" + power : value.toPlainString());
      }
    }
    return formatted ? Map.of("tickvals", places) : Map.of("tickvals", places, "ticktext", labels);
  }
}
