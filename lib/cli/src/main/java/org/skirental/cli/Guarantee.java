package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.Adversary;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * The most that a decision can lose at a few distances.
 *
 * @param exact whether this is the adversary's answer for this prediction, and not the formula for
 *     all
 */
record Guarantee(SortedMap<BigFraction, BigFraction> lossByRadius, boolean exact) {
  /** Up to these sizes the adversary takes a fraction of a second. */
  private static final int QUICK_ATOMS = 2_000;

  private static final int QUICK_MIXTURE = 600;
  private static final long QUICK_LAST_DAY = 1_000_000_000_000_000L;

  static Guarantee of(
      Optional<BiFunction<Rental, Number, BigFraction>> formula,
      Rental rental,
      Distribution prediction,
      Policy policy,
      Optional<BigFraction> asked) {
    double worst = Math.min(rental.worstCaseLoss(policy), Double.MAX_VALUE);
    boolean exact = isQuick(prediction, policy);
    Optional<UnaryOperator<BigFraction>> loss =
        formula.map(bound -> radius -> Exact.min(bound.apply(rental, radius), Exact.of(worst)));
    if (exact) {
      Adversary adversary = Adversary.against(rental, prediction);
      loss = Optional.of(radius -> adversary.worstCase(policy, radius).loss());
    }
    var losses = new TreeMap<BigFraction, BigFraction>();
    loss.ifPresent(
        at -> radii(rental, asked).forEach(radius -> losses.put(radius, at.apply(radius))));
    return new Guarantee(losses, exact);
  }

  List<String> text(Scale scale) {
    List<String> lines = new ArrayList<>();
    if (!exact) {
      lines.add(
          "This is too large for a quick exact guarantee; 'stress' may find one, or try a larger --step."
              + (lossByRadius.isEmpty() ? "" : " By the formula for all predictions:"));
    }
    if (!lossByRadius.isEmpty()) {
      String label = "If it is off by (" + scale.unit() + "s, earth mover's distance)";
      var distances = new StringBuilder(label);
      var losses =
          new StringBuilder(String.format("%-" + label.length() + "s", "that excess is at most"));
      lossByRadius.forEach(
          (radius, loss) -> {
            distances.append(String.format(" %7s", number(scale.amount(radius.doubleValue()))));
            losses.append(String.format(" %7s", number(scale.amount(loss.doubleValue()))));
          });
      lines.addAll(List.of(distances.toString(), losses.toString()));
    }
    return lines;
  }

  void addTo(ObjectNode json, Scale scale) {
    ArrayNode pairs = json.putArray("guarantee");
    lossByRadius.forEach(
        (radius, loss) ->
            pairs
                .addArray()
                .add(scale.amount(radius.doubleValue()))
                .add(scale.amount(loss.doubleValue())));
    json.put("guaranteeIsExact", exact);
  }

  private static boolean isQuick(Distribution prediction, Policy policy) {
    int atoms = prediction.atoms().size();
    return prediction.lastDay() <= QUICK_LAST_DAY
        && (policy instanceof RandomizedPolicy mixture
            ? atoms + mixture.buyDay().atoms().size() <= QUICK_MIXTURE
            : atoms <= QUICK_ATOMS);
  }

  /** Returns 0, and three powers of ten up to about √b, where the loss nears b. */
  private static TreeSet<BigFraction> radii(Rental rental, Optional<BigFraction> asked) {
    int power = (int) Math.round(Math.log10((double) rental.delay()));
    var radii = new TreeSet<>(List.of(BigFraction.ZERO));
    for (int below = 0; below < 3; below++) {
      radii.add(BigFraction.of(10).pow(power - below));
    }
    asked.ifPresent(radii::add);
    return radii;
  }
}
