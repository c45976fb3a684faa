package org.skirental.explorer;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.construction.Examples;
import org.skirental.construction.LowerBounds;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;

/** The scenes that the page starts from. Notebooks link to them by id. */
final class Presets {
  private Presets() {}

  static List<Map<String, Object>> all() {
    Rental small = Rental.withBuyCost(25);
    Distribution tour = Distribution.of(Map.of(20, 4, 300, 1));
    Distribution hindsight = Examples.hindsight(100).prediction();
    Distribution example1 = Examples.example1(100, 8).prediction();
    Distribution theorem3 = LowerBounds.theorem3(100, 1).prediction();
    Distribution theorem4 = LowerBounds.theorem4(100, 0.0001).prediction();
    Distribution theorem5 = LowerBounds.theorem5(100).prediction();
    Distribution tight = Examples.tight(100).prediction();
    Distribution lingering = Examples.lingering(small, 0.042);
    return List.of(
        of("tour", "Usually short, sometimes long", 100, 1, "main", tour),
        of("bimodal", "Two days or 2b", 100, 1, "main", Distribution.ofSamples(2, 200)),
        of("uniform", "Any day up to b", 100, 1, "main", Distributions.uniform(1, 100)),
        of("hindsight", "The hindsight example", 100, 0, "trust", hindsight),
        of("example1", "Example 1: trust fails", 100, 3, "trust", example1),
        of("theorem3", "Theorem 3: a hidden mass", 100, 0.75, "main", theorem3),
        of("theorem4", "Theorem 4: a tiny error", 100, 0.0051, "trust", theorem4),
        of("theorem5", "Theorem 5: √b is needed", 100, 0.45, "main", theorem5),
        of("theorem6", "Theorem 6: a slow tail", 25, 100, "main", LowerBounds.theorem6(small)),
        of("tight", "Theorem 9: the tight instance", 100, 1, "main", tight),
        of("lingering", "Theorem 12: near the cap", 25, 100, "main", lingering));
  }

  private static Map<String, Object> of(
      String id, String title, long buyCost, Number radius, String algorithm, Distribution p) {
    List<String> rows = p.days().mapToObj(day -> day + ": " + weight(p.exactMass(day))).toList();
    return Map.ofEntries(
        Map.entry("id", id),
        Map.entry("title", title),
        Map.entry("b", Long.toString(buyCost)),
        Map.entry("radius", radius.toString()),
        Map.entry("algorithm", algorithm),
        Map.entry("prediction", String.join("\n", rows)));
  }

  /** The constructions with ties have short fractions, which are kept exactly. */
  private static String weight(BigFraction mass) {
    String decimal = Exact.format(mass, 8);
    boolean rounded = !Exact.of(TypedNumbers.number(decimal)).equals(mass);
    return rounded && mass.getDenominator().bitLength() <= 20
        ? mass.getNumerator() + "/" + mass.getDenominator()
        : TypedNumbers.text(Exact.of(TypedNumbers.number(decimal)));
  }
}
