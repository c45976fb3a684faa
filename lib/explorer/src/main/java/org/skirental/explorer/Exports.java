package org.skirental.explorer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.io.DurationUnit;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/**
 * What the page's worker calls. The page and its address are the interface, and not this class,
 * which is public only for TeaVM. A result is what was asked for, or a {@code field} and a {@code
 * problem}.
 */
public final class Exports {
  private static Scene current;

  private Exports() {}

  /** Returns the presets and the algorithms. */
  @JSExport
  public static JSObject menus() {
    // By label, the paper's come first, then ours, and then the baselines.
    var algorithms =
        AlgorithmEntry.algorithms().stream()
            .sorted(Comparator.comparing(it -> it.label))
            .map(it -> Map.of("id", it.id, "label", it.label, "colour", it.colour))
            .toList();
    var units = List.of(DurationUnit.values());
    return converted(Map.of("presets", Presets.all(), "algorithms", algorithms, "units", units));
  }

  /** Reads a forecast's text: see {@link Forecast#read}. */
  @JSExport
  public static JSObject read(String text, JSMapLike<JSString> options, String buyCost) {
    Map<String, String> chosen = new HashMap<>();
    for (String name : JSObjects.getOwnPropertyNames(options)) {
      chosen.put(name, options.get(name).stringValue());
    }
    return guarded(() -> Forecast.read(text, chosen, buyCost));
  }

  /** Reads the fields, and returns all but the curves. */
  @JSExport
  public static JSObject answer(JSMapLike<JSString> fields) {
    return guarded(
        () -> {
          current = new Scene(name -> fields.get(name).stringValue());
          return Map.of("scene", current.answer(), "bound", current.bound());
        });
  }

  /** Returns an algorithm's worst loss against η, in the scene that was last answered. */
  @JSExport
  public static JSObject curve(String algorithm) {
    return guarded(() -> FieldException.in("compare", () -> current.curve(algorithm)));
  }

  private static JSObject guarded(Supplier<Object> work) {
    try {
      return converted(work.get());
    } catch (FieldException e) {
      return converted(Map.of("field", e.field, "problem", e.getMessage()));
    }
  }

  private static JSObject converted(Object value) {
    if (value instanceof Map<?, ?> map) {
      JSMapLike<JSObject> object = JSObjects.create();
      map.forEach((key, item) -> object.set(key.toString(), converted(item)));
      return object;
    }
    if (value instanceof List<?> list) {
      var array = new JSArray<JSObject>();
      list.forEach(item -> array.push(converted(item)));
      return array;
    }
    return value instanceof Number number
        ? JSNumber.valueOf(number.doubleValue())
        : JSString.valueOf(value.toString());
  }
}
