package org.skirental.workbook.internal.display;

import static org.skirental.workbook.internal.display.PlotlyJson.child;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;
import tech.tablesaw.plotly.components.Figure;

/** A jsplot figure as Plotly's JSON, in the workbook's style. */
public record FigureView(List<Map<String, Object>> traces, Map<String, Object> layout) {
  public static final String MIME_TYPE = "application/vnd.plotly.v1+json";

  /** What jsplot cannot say. A figure's own settings win. */
  private static final String HOUSE_STYLE =
      """
      {height: 400, autosize: true, autotypenumbers: 'strict', font: {size: 13}, margin: {l: 70, r: 30, t: 60, b: 60},
       title: {x: 0.01, font: {size: 15}},
       legend: {orientation: 'h', x: 0, y: 0, yref: 'container', yanchor: 'bottom'},
       xaxis: {automargin: true}, yaxis: {automargin: true, ticklabelstandoff: 5}}""";

  /** The toolbar in JupyterLab. The site's figures.js sets the same. */
  private static final String TOOLBAR =
      "{showSendToCloud: false, toImageButtonOptions: {format: 'svg'}}";

  static FigureView of(Figure figure) {
    List<Map<String, Object>> traces =
        Arrays.stream(figure.getTraces()).map(PlotlyJson::of).toList();
    Map<String, Object> layout = houseStyle();
    if (figure.getLayout() != null) {
      PlotlyJson.merge(layout, PlotlyJson.parse(figure.getLayout().asJavascript()));
    }
    // Plotly's "auto" is the one size that fits both a notebook and a page.
    layout.remove("width");
    layout.put("autosize", true);
    var view = new FigureView(traces, layout);
    traces.stream()
        .filter(it -> String.valueOf(it.get("mode")).contains("text"))
        .forEach(view::placeText);
    return view;
  }

  static Map<String, Object> houseStyle() {
    return PlotlyJson.parse(HOUSE_STYLE);
  }

  /** jsplot cannot place text. It goes above its marker, on the side that has room. */
  private void placeText(Map<String, Object> trace) {
    DoubleSummaryStatistics all = extent(traces, "x");
    double middle =
        isLog("x") ? Math.sqrt(all.getMin() * all.getMax()) : (all.getMin() + all.getMax()) / 2;
    double edge = isLog("x") ? Math.sqrt(middle * all.getMax()) : (middle + all.getMax()) / 2;
    boolean isLate = extent(List.of(trace), "x").getMin() > edge;
    trace.putAll(Map.of("textposition", isLate ? "top left" : "top right", "cliponaxis", false));
  }

  public static Map<String, Object> bundle(Figure figure) {
    FigureView view = of(figure);
    return view.bundle(view.traces, Map.of());
  }

  /** Returns the output, with log ticks to suit all of {@code everyTrace}, and further fields. */
  Map<String, Object> bundle(List<Map<String, Object>> everyTrace, Map<String, Object> more) {
    for (String coordinate : List.of("x", "y")) {
      Map<String, Object> axis = axis(coordinate);
      if (isLog(coordinate) && !axis.containsKey("dtick") && !axis.containsKey("tickvals")) {
        LogTicks.settings(extent(everyTrace, coordinate), axis.containsKey("tickformat"))
            .forEach(axis::putIfAbsent);
      }
    }
    Map<String, Object> json = new LinkedHashMap<>(more);
    json.putAll(Map.of("data", traces, "layout", layout, "config", PlotlyJson.parse(TOOLBAR)));
    return Map.of(MIME_TYPE, json, "text/plain", "Figure: " + HtmlEscape.unescapeHtml(title()));
  }

  String title() {
    return child(layout, "title").getOrDefault("text", "untitled").toString();
  }

  Map<String, Object> axis(String coordinate) {
    return child(layout, coordinate + "axis");
  }

  boolean isLog(String coordinate) {
    return "log".equals(axis(coordinate).get("type"));
  }

  /** Returns the range of the numbers that this figure's axis can show. */
  DoubleSummaryStatistics extent(List<Map<String, Object>> some, String coordinate) {
    boolean log = isLog(coordinate);
    return some.stream()
        .flatMap(
            trace -> trace.get(coordinate) instanceof List<?> list ? list.stream() : Stream.empty())
        .filter(Number.class::isInstance)
        .mapToDouble(value -> ((Number) value).doubleValue())
        .filter(value -> !log || value > 0)
        .summaryStatistics();
  }
}
