package org.skirental.explorer;

import org.skirental.analysis.WorstCase;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Threshold;

/** A scene in words, and as Java for a notebook's cell. */
final class Wording {
  private Wording() {}

  static String advice(Scene scene, Policy policy, WorstCase worst) {
    Scale scale = scene.scale;
    String off = " if it is off by up to η = " + rounded(scale, scene.radius);
    return "%s: at b = %s, that costs %s on average if the forecast is right, and at most %s more than the best plan%s."
        .formatted(
            action(scale, policy),
            scale.length(scene.rental.exactBuyCost()),
            rounded(scale, scene.rental.cost(policy, scene.prediction)),
            rounded(scale, worst.loss()),
            scene.radius.isZero() ? "" : off);
  }

  private static String action(Scale scale, Policy policy) {
    // Each randomized choice draws from a window, whose days are equally likely.
    if (policy instanceof RandomizedPolicy mixture) {
      String first = scale.text(mixture.buyDay().atoms().day(0) - 1);
      String last = scale.text(mixture.buyDay().lastDay() - 1);
      String kind = scale.inUnits(1).isOne() ? "number" : "multiple of " + scale.text(1);
      return "Pick a %s from %s to %s at random, rent that many %ss, then buy"
          .formatted(kind, first, last, scale.unit());
    }
    if (policy instanceof Threshold threshold) {
      long days = threshold.days();
      return days == 0 ? "Buy at once" : "Rent " + scale.length(days) + ", then buy";
    }
    return "Never buy";
  }

  static String source(Scene scene) {
    // One block, since a kernel compiles each statement on its own.
    StringBuilder puts = new StringBuilder("{");
    scene.forecast.weights.forEach(
        (day, it) ->
            puts.append("\n  weights.put(" + day + "L, " + TypedNumbers.source(it) + ");"));
    String buyCost = TypedNumbers.source(scene.rental.exactBuyCost());
    String algorithm = scene.choice.source(TypedNumbers.source(scene.lambda));
    return String.join(
        "\n",
        "// The library counts in steps, and here a step is " + scene.scale.length(1) + ".",
        "var rental = Rental.withBuyCost(" + buyCost + ");",
        "var weights = new TreeMap<Long, Number>();",
        puts + "\n}",
        "var prediction = Distribution.of(weights);",
        "Audit.of("
            + algorithm
            + ", rental, prediction, "
            + TypedNumbers.source(scene.radius)
            + ")");
  }

  private static String rounded(Scale scale, Number steps) {
    return Exact.format(scale.inUnits(steps), 4);
  }
}
