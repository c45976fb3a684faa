package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.analysis.Bounds;
import org.skirental.analysis.Minimax;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.distribution.Distribution;
import org.skirental.io.Reading;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "decide",
    description = "Says when to buy, what that should cost, and the most it can lose.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ski decide waits.csv --buy-cost 100",
      "  ski decide log.csv.gz --column minutes --buy-cost 45 --algorithm window-end",
      "  ski decide timesheet.csv --unit minute --step 0.5 --buy-cost 20",
      "  ski decide waits.csv --buy-cost 100 --algorithm minimax --radius 2",
      "  cat histogram.csv | ski decide - --buy-cost 100 --json"
    })
final class Decide extends SharedOptions {
  @Mixin private DecisionOptions subject;

  @Override
  Answer answer(Rental rental) {
    AlgorithmEntry choice = subject.choice;
    check(choice, rental);
    noteUnusedOptions(choice);
    Reading reading = read(subject.file);
    Distribution prediction = reading.distribution();
    MainAlgorithm.Decision working = Algorithms.main().explain(rental, prediction);
    Decision decision =
        choice == AlgorithmEntry.MAIN
            ? new Decision(choice, working.policy(), Optional.empty(), scale)
            : decide(choice, rental, prediction);
    Policy policy = decision.policy();
    double cost = scale.amount(rental.cost(policy, prediction));
    double optimalCost = scale.amount(rental.cost(working.predictedOptimum(), prediction));
    double worstDays = rental.worstCaseLoss(policy);
    Double worst = Double.isFinite(worstDays) ? scale.amount(worstDays) : null;

    List<String> text = new ArrayList<>(decision.advice());
    text.add(
        "If the prediction is right, this costs "
            + number(cost)
            + " on average. The best policy would cost "
            + number(optimalCost)
            + ".");
    text.add(
        worst != null
            ? "Whatever the truth, it costs at most "
                + number(worst)
                + " more than the best policy for that truth."
            : "If the prediction is wrong, there is no limit to what this can lose.");
    Guarantee guarantee =
        Guarantee.of(choice.bound(width(choice, rental)), rental, prediction, policy, radius());
    text.addAll(guarantee.text(scale));
    decision.game().map(game -> certificate(game, Bounds.cap(rental))).ifPresent(text::add);

    ObjectNode json =
        decision
            .addTo(Words.object().put("algorithm", choice.toString()))
            .put("predictedOptimum", Words.rentDaysOrNull(working.predictedOptimum(), scale))
            .put("truncation", scale.duration(working.truncation()))
            .put("predictedCost", cost)
            .put("optimalCost", optimalCost)
            .put("worstCaseLoss", worst);
    guarantee.addTo(json, scale);
    return new Answer(text, json.set("input", Words.input(reading, scale)));
  }

  private String certificate(Minimax game, long cap) {
    return "Within distance "
        + radius.toPlainString()
        + " this loses at most "
        + Exact.format(scale.amount(game.upperBound().doubleValue()), 5)
        + ". No policy that rents for at most "
        + scale.duration(cap).toPlainString()
        + " "
        + scale.unit()
        + "s can promise less than "
        + Exact.format(scale.amount(game.lowerBound().doubleValue()), 5)
        + ".";
  }
}
