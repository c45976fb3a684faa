package org.skirental.cli;

import static org.skirental.cli.Words.number;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.analysis.SharpBounds;
import org.skirental.distribution.Distribution;
import org.skirental.io.Reading;
import org.skirental.rental.DeterministicPolicy;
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
      "  ski decide log.csv.gz --column minutes --buy-cost 45 --algorithm guarded",
      "  ski decide timesheet.csv --unit minute --step 0.5 --buy-cost 20",
      "  cat histogram.csv | ski decide - --buy-cost 100 --json"
    })
final class Decide extends Question {
  @Mixin private Subject subject;

  @Override
  Answer answer(Rental rental) {
    Choice choice = subject.choice;
    DeterministicAlgorithm algorithm = algorithm(choice);
    Reading reading = read(subject.file);
    Distribution prediction = reading.distribution();
    MainAlgorithm.Decision working = Algorithms.main().explain(rental, prediction);
    DeterministicPolicy policy =
        choice == Choice.MAIN ? working.policy() : algorithm.decide(rental, prediction);
    double cost = scale.amount(rental.cost(policy, prediction));
    double optimalCost = scale.amount(rental.cost(working.predictedOptimum(), prediction));
    double worstDays = rental.worstCaseLoss(policy);
    Double worst = Double.isFinite(worstDays) ? scale.amount(worstDays) : null;

    List<String> text = new ArrayList<>();
    text.add(Words.advice(policy, scale));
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
    if (choice == Choice.MAIN || choice == Choice.GUARDED) {
      // The bound's last line, which is the lowest from a distance of about 1/2 on.
      BigFraction premium =
          choice == Choice.MAIN ? SharpBounds.main(rental, 0) : SharpBounds.guarded(rental, 0);
      text.add(
          "If the truth is d "
              + scale.unit()
              + "s from the prediction (earth mover's distance), that excess is also at most "
              + number(scale.amount(premium.doubleValue() + rental.delay() / 2.0))
              + " + "
              + number(SharpBounds.slope(rental, rental.delay()).doubleValue())
              + "d.");
    }
    return new Answer(
        text,
        Words.object()
            .put("algorithm", choice.toString())
            .put("rentDays", Words.rentDaysOrNull(policy, scale))
            .put("predictedOptimum", Words.rentDaysOrNull(working.predictedOptimum(), scale))
            .put("truncation", scale.duration(working.truncation()))
            .put("predictedCost", cost)
            .put("optimalCost", optimalCost)
            .put("worstCaseLoss", worst)
            .set("input", Words.input(reading, scale)));
  }
}
