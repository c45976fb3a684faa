package org.skirental.explorer;

import java.util.ArrayList;
import java.util.List;
import org.skirental.analysis.WorstCase;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;

/** A scene in words, and as Java for a notebook's cell. */
final class Wording {
  private Wording() {}

  static String advice(Scene scene, Policy policy, WorstCase worst) {
    // Each randomized choice draws from a window, whose days are equally likely.
    String action =
        policy instanceof RandomizedPolicy mixture
            ? "pick a number from "
                + (mixture.buyDay().atoms().day(0) - 1)
                + " to "
                + (mixture.buyDay().lastDay() - 1)
                + " at random, rent that many days, then buy"
            : policy.toString();
    return Character.toUpperCase(action.charAt(0))
        + action.substring(1)
        + ": that costs "
        + rounded(scene.rental.cost(policy, scene.prediction))
        + " on average if the forecast is right, and at most "
        + rounded(worst.loss())
        + " more than the best plan"
        + (scene.radius.isZero() ? "" : " if it is off by up to η = " + rounded(scene.radius))
        + ".";
  }

  static String source(Scene scene) {
    List<String> entries = new ArrayList<>();
    scene.weights.forEach(
        (day, weight) ->
            entries.add("weights.put(" + day + "L, " + TypedNumbers.source(weight) + ");"));
    // One block, since a kernel compiles each statement on its own.
    StringBuilder puts = new StringBuilder("{");
    for (int i = 0; i < entries.size(); i++) {
      puts.append(i % 3 == 0 ? "\n  " : " ").append(entries.get(i));
    }
    return String.join(
        "\n",
        "var rental = Rental.withBuyCost("
            + TypedNumbers.source(scene.rental.exactBuyCost())
            + ");",
        "var weights = new TreeMap<Long, Number>();",
        puts + "\n}",
        "var prediction = Distribution.of(weights);",
        "Audit.of("
            + scene.choice.source(TypedNumbers.source(scene.lambda))
            + ", rental, prediction, "
            + TypedNumbers.source(scene.radius)
            + ")");
  }

  private static String rounded(Number value) {
    return Exact.format(value, 4);
  }
}
