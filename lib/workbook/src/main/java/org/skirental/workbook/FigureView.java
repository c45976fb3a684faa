package org.skirental.workbook;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;
import tech.tablesaw.plotly.components.Figure;

/**
 * A jsplot figure as the JSON that today's plotly.js reads. jsplot itself writes JavaScript for
 * version 1.
 */
final class FigureView {
  static final String MIME_TYPE = "application/vnd.plotly.v1+json";

  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  /**
   * Data comes in double quotes, escaped for JSON. Names come in single quotes, escaped for HTML.
   */
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'");

  /** jsplot quotes a column of doubles. */
  private static final Pattern DOUBLE = Pattern.compile("-?(\\d+\\.\\d+(E-?\\d+)?|Infinity)|NaN");

  /** What jsplot cannot say. A figure's own settings win. */
  private static final String HOUSE_STYLE =
      """
      {height: 450, font: {size: 13}, margin: {l: 70, r: 30, t: 60, b: 60},
       title: {x: 0.01, font: {size: 15}},
       legend: {orientation: 'h', x: 0, y: 0, yref: 'container', yanchor: 'bottom'},
       xaxis: {automargin: true}, yaxis: {automargin: true, ticklabelstandoff: 5}}""";

  private FigureView() {}

  static Map<String, Object> bundle(Figure figure) {
    List<Map<String, Object>> traces =
        Arrays.stream(figure.getTraces()).map(trace -> parse(trace.asJavascript(0))).toList();
    for (Map<String, Object> trace : traces) {
      // jsplot cannot place text, which would otherwise sit on top of its marker.
      if (String.valueOf(trace.get("mode")).contains("text")) {
        trace.putAll(Map.of("textposition", "top right", "cliponaxis", false));
      }
    }
    Map<String, Object> layout = parse(HOUSE_STYLE);
    if (figure.getLayout() != null) {
      merge(layout, parse(figure.getLayout().asJavascript()));
    }
    for (String name : List.of("x", "y")) {
      Map<String, Object> axis = child(layout, name + "axis");
      if ("log".equals(axis.get("type"))) {
        logTicks(traces, name).forEach(axis::putIfAbsent);
      }
    }
    // Plotly's "auto" is the one size that fits both a notebook and a page.
    layout.remove("width");
    layout.put("autosize", true);
    return Map.of(
        MIME_TYPE,
        Map.of("data", traces, "layout", layout),
        "text/plain",
        "Figure: "
            + HtmlEscape.unescapeHtml(
                child(layout, "title").getOrDefault("text", "untitled").toString()));
  }

  /** Plotly's own log ticks crowd, and label 20 as a small 2. */
  private static Map<String, Object> logTicks(List<Map<String, Object>> traces, String coordinate) {
    var values =
        traces.stream()
            .flatMap(
                trace ->
                    trace.get(coordinate) instanceof List<?> list ? list.stream() : Stream.empty())
            .mapToDouble(value -> value instanceof Number number ? number.doubleValue() : 0)
            .filter(value -> value > 0)
            .summaryStatistics();
    boolean extreme = values.getMin() < 1e-4 || values.getMax() > 1e5;
    return Map.of(
        "dtick",
        values.getMax() > 300 * values.getMin() ? 1 : "D2",
        "minorloglabels",
        "complete",
        "exponentformat",
        extreme ? "power" : "none");
  }

  private static Map<String, Object> parse(String javascript) {
    String literal = javascript.substring(javascript.indexOf('{'), javascript.lastIndexOf('}') + 1);
    String escaped =
        STRING
            .matcher(literal)
            .replaceAll(string -> Matcher.quoteReplacement(asPlainText(string.group())));
    try {
      Map<String, Object> parsed = LENIENT.readValue(escaped, new TypeReference<>() {});
      modernise(parsed);
      return parsed;
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "jsplot wrote a figure that cannot be read: " + e.getOriginalMessage(), e);
    }
  }

  /** Plotly would read tags and dollar signs in a label as markup. It knows no &amp;quot;. */
  private static String asPlainText(String quoted) {
    String text =
        quoted.startsWith("'")
            ? quoted.replace("\\", "\\\\").replace("&quot;", "&#34;").replace("\n", "<br>")
            : quoted.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return text.replace("$", "&#36;");
  }

  private static Object modernise(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    if (value instanceof List<?> list) {
      boolean doubles =
          list.stream()
              .allMatch(item -> item instanceof String text && DOUBLE.matcher(text).matches());
      return list.stream()
          .map(item -> modernise(doubles ? Double.valueOf(item.toString()) : item))
          .toList();
    }
    if (value instanceof Map<?, ?>) {
      Map<String, Object> object = asObject(value);
      object.replaceAll(
          (key, item) ->
              key.equals("autorange") && !item.equals("reversed")
                  ? (Object) Boolean.valueOf(item.toString())
                  : modernise(item));
      if (object.get("title") instanceof String text) {
        object.put("title", new LinkedHashMap<>(Map.of("text", text)));
      }
      Optional.ofNullable(object.remove("titlefont"))
          .ifPresent(font -> child(object, "title").put("font", font));
    }
    return value;
  }

  private static void merge(Map<String, Object> into, Map<String, Object> from) {
    from.forEach(
        (key, value) -> {
          if (value instanceof Map && into.get(key) instanceof Map) {
            merge(child(into, key), asObject(value));
          } else {
            into.put(key, value);
          }
        });
  }

  private static Map<String, Object> child(Map<String, Object> parent, String key) {
    return asObject(parent.computeIfAbsent(key, absent -> new LinkedHashMap<>()));
  }

  @SuppressWarnings("unchecked") // Every map here was read from a JSON object.
  private static Map<String, Object> asObject(Object value) {
    return (Map<String, Object>) value;
  }
}
