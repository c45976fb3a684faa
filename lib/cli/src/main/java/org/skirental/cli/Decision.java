package org.skirental.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.skirental.analysis.Minimax;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Threshold;

/** What an algorithm chose, in the user's unit. For minimax, {@code game} has the certificate. */
record Decision(AlgorithmEntry choice, Policy policy, Optional<Minimax> game, Scale scale) {
  List<String> advice() {
    return policy instanceof RandomizedPolicy mixture
        ? RandomBuyInstructions.instructions(mixture.buyDay(), scale)
        : List.of(Words.advice((DeterministicPolicy) policy, scale));
  }

  /** Returns the time rented, short enough for a table. */
  String brief() {
    if (policy instanceof RandomizedPolicy mixture) {
      Distribution days = mixture.buyDay();
      return RandomBuyInstructions.rent(days.atoms().day(0), scale)
          + " to "
          + RandomBuyInstructions.rent(days.lastDay(), scale);
    }
    return policy instanceof Threshold it ? scale.duration(it.days()).toPlainString() : "never";
  }

  /** A randomized algorithm always has {@code policy}, even if it happens to need one threshold. */
  ObjectNode addTo(ObjectNode json) {
    if (!choice.isRandomized()) {
      return json.put("rentDays", Words.rentDaysOrNull((DeterministicPolicy) policy, scale));
    }
    Distribution buyDay =
        policy instanceof Threshold threshold
            ? Distributions.point(threshold.days() + 1)
            : ((RandomizedPolicy) policy).buyDay();
    ArrayNode pairs = json.putArray("policy");
    buyDay
        .days()
        .forEach(day -> pairs.addArray().add(scale.duration(day - 1)).add(buyDay.mass(day)));
    game.ifPresent(
        solved ->
            json.put("worstLoss", scale.amount(solved.upperBound().doubleValue()))
                .put("lowerBound", scale.amount(solved.lowerBound().doubleValue())));
    return json;
  }
}
