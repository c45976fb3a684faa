package org.skirental.workbook.internal.display;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import tech.tablesaw.plotly.components.Figure;

/** Several figures as the frames of one, with a slider to move between them. */
public final class SliderView {
  private static final String ROOM = "{height: 530, margin: {b: 170}}";
  private static final Map<String, Object> AT_ONCE =
      Map.of(
          "mode", "immediate",
          "frame", Map.of("duration", 0, "redraw", true),
          "transition", Map.of("duration", 0));

  private SliderView() {}

  /** Opens on the figure at {@code start}. */
  public static Map<String, Object> bundle(
      String name, List<String> labels, int start, List<Figure> figures) {
    List<FigureView> views = figures.stream().map(FigureView::of).toList();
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
