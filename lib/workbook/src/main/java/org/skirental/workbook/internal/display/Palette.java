package org.skirental.workbook.internal.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skirental.analysis.internal.AlgorithmEntry;

/**
 * Colours that colour-blind readers can tell apart. An algorithm has the same one in every chart.
 */
public final class Palette {
  public static final String INK = "#222222";

  private static final Map<String, String> RESERVED =
      new HashMap<>(Map.of("prediction", "#999999", "truth", "#882255"));

  static {
    AlgorithmEntry.algorithms().forEach(choice -> RESERVED.put(choice.label, choice.colour));
  }

  /** From Paul Tol's muted palette. */
  private static final List<String> OTHERS =
      List.of("#332288", "#CC6677", "#44AA99", "#999933", "#AA4499", "#117733");

  private final Map<String, String> given = new HashMap<>();

  public String of(String name) {
    return RESERVED.containsKey(name)
        ? RESERVED.get(name)
        : given.computeIfAbsent(name, fresh -> OTHERS.get(given.size() % OTHERS.size()));
  }
}
