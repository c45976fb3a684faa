package org.skirental.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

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

  private static final String ROOM = "{height: 530, margin: {b: 170}}";
  private static final Map<String, Object> AT_ONCE =
      Map.of(
          "mode", "immediate",
          "frame", Map.of("duration", 0, "redraw", true),
          "transition", Map.of("duration", 0));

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
    List<FigureView> views = charts.stream().map(chart -> FigureView.of(chart.figure())).toList();
    FigureView first = views.get(start);
    boolean oneTitle = views.stream().allMatch(view -> view.title().equals(first.title()));
    List<Object> frames = new ArrayList<>();
    List<Object> steps = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      FigureView view = views.get(i);
      if (view.traces().size() != first.traces().size()) {
        throw new IllegalArgumentException(
            "each chart of a slider needs the same number of lines, but those at %s = %s and %s differ"
                .formatted(name, labels.get(start), labels.get(i)));
      }
      String frame = "frame " + i;
      Map<String, Object> title = oneTitle ? Map.of() : Map.of("title.text", view.title());
      frames.add(Map.of("name", frame, "data", view.traces(), "layout", title));
      steps.add(
          Map.of(
              "label",
              labels.get(i),
              "method",
              "animate",
              "args",
              List.of(List.of(frame), AT_ONCE)));
    }
    List<Map<String, Object>> everyTrace =
        views.stream().flatMap(view -> view.traces().stream()).toList();
    List.of("x", "y").forEach(coordinate -> holdStill(first, everyTrace, coordinate));
    PlotlyJson.merge(first.layout(), PlotlyJson.parse(ROOM));
    String prefix = Text.html(name).replace("$", "&#36;") + " = ";
    first
        .layout()
        .put(
            "sliders",
            List.of(
                Map.of(
                    "active",
                    start,
                    "steps",
                    steps,
                    "pad",
                    Map.of("t", 50),
                    "currentvalue",
                    Map.of("prefix", prefix))));
    return first.bundle(everyTrace, Map.of("frames", frames));
  }

  private static void holdStill(
      FigureView view, List<Map<String, Object>> traces, String coordinate) {
    DoubleSummaryStatistics values = view.extent(traces, coordinate);
    if (values.getMin() < values.getMax()) {
      DoubleUnaryOperator scale = view.isLog(coordinate) ? StrictMath::log10 : value -> value;
      double low = scale.applyAsDouble(values.getMin());
      double high = scale.applyAsDouble(values.getMax());
      double room = 0.04 * (high - low);
      view.axis(coordinate)
          .putAll(Map.of("autorange", false, "range", List.of(low - room, high + room)));
    }
  }
}
