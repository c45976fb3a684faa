package org.skirental.workbook.internal.display;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import tech.tablesaw.plotly.Utils;
import tech.tablesaw.plotly.traces.Trace;

/** Turns the JavaScript that jsplot writes for plotly.js 1 into the JSON that today's reads. */
final class PlotlyJson {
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

  /** jsplot quotes doubles in settings such as a range. */
  private static final Pattern DOUBLE = Pattern.compile("-?(\\d+\\.\\d+(E-?\\d+)?|Infinity)|NaN");

  /** Under these keys a string is the user's text, however much it looks like a number. */
  private static final Set<String> TEXT = Set.of("x", "y", "labels", "text", "ticktext");

  private PlotlyJson() {}

  /** jsplot quotes numbers and categories alike, so only the trace's own arrays tell them apart. */
  static Map<String, Object> of(Trace trace) {
    String javascript = trace.asJavascript(0);
    for (Field field : trace.getClass().getDeclaredFields()) {
      if (field.getType() == Object[].class
          && field.trySetAccessible()
          && valueOf(field, trace) instanceof Object[] values
          && Arrays.stream(values).allMatch(value -> value == null || value instanceof Number)) {
        for (String key : List.of("\nx: ", "\ny: ")) {
          javascript =
              javascript.replace(key + Utils.dataAsString(values), key + Arrays.toString(values));
        }
      }
    }
    return parse(javascript);
  }

  static Map<String, Object> parse(String javascript) {
    String literal = javascript.substring(javascript.indexOf('{'), javascript.lastIndexOf('}') + 1);
    String escaped =
        STRING
            .matcher(literal)
            .replaceAll(string -> Matcher.quoteReplacement(asPlainText(string.group())));
    try {
      Map<String, Object> parsed = LENIENT.readValue(escaped, new TypeReference<>() {});
      modernise("", parsed);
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

  private static Object valueOf(Field field, Trace trace) {
    try {
      return field.get(trace);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object modernise(String key, Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    if (value instanceof String text) {
      return switch (key) {
        case "autorange" -> text.equals("reversed") ? text : Boolean.valueOf(text);
        // A format is no label, and Plotly does not unescape it.
        case "tickformat", "hoverformat" -> HtmlEscape.unescapeHtml(text);
        case "title" -> new LinkedHashMap<>(Map.of("text", text));
        default -> text;
      };
    }
    if (value instanceof List<?> list) {
      boolean doubles =
          !TEXT.contains(key)
              && list.stream()
                  .allMatch(item -> item instanceof String text && DOUBLE.matcher(text).matches());
      return list.stream()
          .map(item -> modernise("", doubles ? Double.valueOf(item.toString()) : item))
          .toList();
    }
    if (value instanceof Map<?, ?>) {
      Map<String, Object> object = asObject(value);
      object.replaceAll(PlotlyJson::modernise);
      Optional.ofNullable(object.remove("titlefont"))
          .ifPresent(font -> child(object, "title").put("font", font));
    }
    return value;
  }

  static void merge(Map<String, Object> into, Map<String, Object> from) {
    from.forEach(
        (key, value) -> {
          if (value instanceof Map && into.get(key) instanceof Map) {
            merge(child(into, key), asObject(value));
          } else {
            into.put(key, value);
          }
        });
  }

  static Map<String, Object> child(Map<String, Object> parent, String key) {
    return asObject(parent.computeIfAbsent(key, absent -> new LinkedHashMap<>()));
  }

  @SuppressWarnings("unchecked") // Every map here was read from a JSON object.
  private static Map<String, Object> asObject(Object value) {
    return (Map<String, Object>) value;
  }
}
