package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  private static final Set<AlgorithmEntry> DELAYED =
      Set.of(AlgorithmEntry.MAIN, AlgorithmEntry.BASE, AlgorithmEntry.ROBUST);

  @Mixin private DecisionOptions subject;

  @Override
  Answer answer(Rental rental) {
    AlgorithmEntry choice = subject.choice;
    check(choice, rental);
    noteUnusedOptions(choice);
    Reading reading = read(subject.file);
    Distribution prediction = reading.distribution();
    MainAlgorithm.Decision working = Algorithms.main().explain(rental, prediction);
    Decision decision = decide(choice, rental, prediction);
    Policy policy = decision.policy();
    double cost = scale.amount(rental.cost(policy, prediction));
    double optimalCost = scale.amount(rental.cost(working.predictedOptimum(), prediction));
    double worstDays = rental.worstCaseLoss(policy);
    Double worst = Double.isFinite(worstDays) ? scale.amount(worstDays) : null;

    List<String> text = new ArrayList<>(decision.advice());
    text.add(
        "If the prediction is right, this costs %s on average. The best policy would cost %s."
            .formatted(number(cost), number(optimalCost)));
    text.add(
        worst != null
            ? "Whatever the truth, it costs at most %s more than the best policy for that truth."
                .formatted(number(worst))
            : "If the prediction is wrong, there is no limit to what this can lose.");
    Guarantee guarantee =
        Guarantee.of(choice.bound(width(choice, rental)), rental, prediction, policy, radius());
    text.addAll(guarantee.text(scale));
    long wait = DELAYED.contains(choice) ? rental.delay() : width(choice, rental);
    if (wait > 0 && worst != null && !(choice.takesWidth() && width != null)) {
      text.add(
          "Up to %s of the timeout is a safety wait. --step sets it, and 'backtest' can choose it."
              .formatted(Words.duration(wait, scale)));
    }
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
    String upper = Exact.format(scale.amount(game.upperBound().doubleValue()), 5);
    String lower = Exact.format(scale.amount(game.lowerBound().doubleValue()), 5);
    return "Within distance %s this loses at most %s. No policy that rents for at most %s can promise less than %s."
        .formatted(radius.toPlainString(), upper, Words.duration(cap, scale), lower);
  }
}
