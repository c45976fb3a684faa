package org.skirental.cli;

import static org.skirental.cli.Words.number;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.analysis.SharpBounds;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decide",
    description = "Says when to buy, what that should cost, and the most it can lose.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ski decide waits.csv --buy-cost 100",
      "  ski decide log.csv.gz --column minutes --buy-cost 45 --algorithm guarded",
      "  cat histogram.csv | ski decide - --buy-cost 100 --json"
    })
final class Decide extends Question {
  @Parameters(
      paramLabel = "FILE",
      description = "Observed durations, or days with weights. '-' is standard input.")
  private String file;

  @Option(names = "--algorithm", paramLabel = "A", defaultValue = "main", description = Choice.HELP)
  private Choice choice;

  @Override
  Answer answer(Rental rental) {
    Distribution prediction = read(file);
    MainAlgorithm.Decision working = Algorithms.main().explain(rental, prediction);
    DeterministicPolicy policy = algorithm(choice).decide(rental, prediction);
    double cost = rental.cost(policy, prediction);
    double optimalCost = rental.cost(working.predictedOptimum(), prediction);
    double worst = rental.worstCaseLoss(policy);

    List<String> text = new ArrayList<>();
    text.add(Words.advice(policy));
    text.add(
        "If the prediction is right, this costs "
            + number(cost)
            + " on average. The best policy would cost "
            + number(optimalCost)
            + ".");
    text.add(
        Double.isFinite(worst)
            ? "Whatever the truth, it costs at most "
                + number(worst)
                + " more than the best policy for that truth."
            : "If the prediction is wrong, there is no limit to what this can lose.");
    if (choice == Choice.MAIN || choice == Choice.GUARDED) {
      // The bound's last line, which is the lowest from a distance of about 1/2 on.
      BigFraction premium =
          choice == Choice.MAIN ? SharpBounds.main(rental, 0) : SharpBounds.guarded(rental, 0);
      text.add(
          "If the truth is d days from the prediction (earth mover's distance), that excess is also at most "
              + number(premium.doubleValue() + rental.delay() / 2.0)
              + " + "
              + number(SharpBounds.slope(rental, rental.delay()).doubleValue())
              + "d.");
    }
    return new Answer(
        text,
        Words.object()
            .put("algorithm", choice.toString())
            .put("rentDays", Words.daysOrNull(policy))
            .put("predictedOptimum", Words.daysOrNull(working.predictedOptimum()))
            .put("truncation", working.truncation())
            .put("predictedCost", cost)
            .put("optimalCost", optimalCost)
            .put("worstCaseLoss", Double.isFinite(worst) ? worst : null));
  }
}
