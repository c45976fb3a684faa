package org.skirental.workbook;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.skirental.workbook.internal.display.SliderView;
import org.skirental.workbook.internal.display.Text;

/**
 * One {@link Chart} for each value of a parameter, with a slider to move between them. The frames
 * are computed beforehand, so the slider works without a kernel. The axes hold still.
 *
 * <pre>{@code
 * Slider.of("a", range(1, 5), 2L, a -> chart("Powers", "n", "nᵃ").line("nᵃ", range(1, 9), n -> Math.pow(n, a)))
 * }</pre>
 */
public final class Slider {
  private static final int MAX_FRAMES = 200;

  private final String name;
  private final List<String> labels;
  private final int start;
  private final List<Chart> charts;

  private Slider(String name, List<String> labels, int start, List<Chart> charts) {
    this.name = name;
    this.labels = labels;
    this.start = start;
    this.charts = charts;
  }

  /**
   * Draws a chart for each of up to 200 values. They must all have the same number of lines.
   *
   * @param start the slider opens on the value nearest to this, which a static copy shows too
   */
  public static <T extends Number> Slider of(
      String name, List<T> values, Number start, Function<T, Chart> chart) {
    if (values.isEmpty() || values.size() > MAX_FRAMES) {
      throw new IllegalArgumentException(
          "a slider needs from 1 to " + MAX_FRAMES + " values, but got " + values.size());
    }
    List<Double> gaps =
        values.stream().map(value -> Math.abs(value.doubleValue() - start.doubleValue())).toList();
    return new Slider(
        name,
        values.stream().map(Text::of).toList(),
        gaps.indexOf(Collections.min(gaps)),
        Sweep.sweep(values, chart));
  }

  Map<String, Object> bundle() {
    return SliderView.bundle(name, labels, start, charts.stream().map(Chart::figure).toList());
  }
}
