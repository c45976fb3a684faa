package org.skirental.workbook.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Colours that colour-blind readers can tell apart. An algorithm has the same one in every chart.
 */
public final class Palette {
  public static final String INK = "#222222";

  /** Mostly from Okabe and Ito's palette. */
  private static final Map<String, String> RESERVED =
      Map.ofEntries(
          Map.entry("Algorithm 1", "#0072B2"),
          Map.entry("Algorithm 2", "#CC79A7"),
          Map.entry("Algorithm 3", "#56B4E9"),
          Map.entry("Algorithm 4", "#8C7B00"),
          Map.entry("Guarded", "#009E73"),
          Map.entry("Spread", "#7B3FBF"),
          Map.entry("Window", "#EE3377"),
          Map.entry("Window-end", "#225555"),
          Map.entry("blind trust", "#D55E00"),
          Map.entry("break-even", "#E69F00"),
          Map.entry("mean rule", "#661100"),
          Map.entry("prediction", "#999999"),
          Map.entry("truth", "#882255"));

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
