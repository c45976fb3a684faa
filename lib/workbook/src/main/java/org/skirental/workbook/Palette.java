package org.skirental.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Colours that colour-blind readers can tell apart. An algorithm has the same one in every chart.
 */
final class Palette {
  static final String INK = "#222222";

  /** Mostly from Okabe and Ito's palette. */
  private static final Map<String, String> RESERVED =
      Map.of(
          "Algorithm 1",
          "#0072B2",
          "Algorithm 2",
          "#CC79A7",
          "Algorithm 3",
          "#56B4E9",
          "Algorithm 4",
          "#8C7B00",
          "Guarded",
          "#009E73",
          "blind trust",
          "#D55E00",
          "break-even",
          "#E69F00",
          "mean rule",
          "#661100",
          "prediction",
          "#999999",
          "truth",
          "#882255");

  /** From Paul Tol's muted palette. */
  private static final List<String> OTHERS =
      List.of("#332288", "#CC6677", "#44AA99", "#999933", "#AA4499", "#117733");

  private final Map<String, String> given = new HashMap<>();

  String of(String name) {
    return RESERVED.containsKey(name)
        ? RESERVED.get(name)
        : given.computeIfAbsent(name, fresh -> OTHERS.get(given.size() % OTHERS.size()));
  }
}
