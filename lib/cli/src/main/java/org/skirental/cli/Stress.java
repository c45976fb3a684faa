package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stress",
    description =
        "Finds the truth, within a distance of the prediction, on which a decision loses most.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ski stress waits.csv --buy-cost 100 --radius 5",
      "  ski stress waits.csv --buy-cost 100 --radius 0.5 --algorithm trust --json"
    })
final class Stress extends Question {
  private static final int MOVES_SHOWN = 8;

  @Parameters(
      paramLabel = "FILE",
      description = "Observed durations, or days with weights. '-' is standard input.")
  private String file;

  @Option(
      names = "--radius",
      paramLabel = "ETA",
      required = true,
      description = "How wrong the prediction may be: days moved, on average.")
  private BigDecimal radius;

  @Option(names = "--algorithm", paramLabel = "A", defaultValue = "main", description = Choice.HELP)
  private Choice choice;

  @Override
  Answer answer(Rental rental) {
    Exact.nonNegative("--radius", radius);
    Distribution prediction = read(file);
    if (prediction.atoms().size() > Adversary.MAX_ATOMS) {
      throw new IllegalArgumentException(
          file
              + ": stress takes at most "
              + Adversary.MAX_ATOMS
              + " distinct days, not "
              + prediction.atoms().size()
              + "; use a coarser unit");
    }
    DeterministicPolicy policy = algorithm(choice).decide(rental, prediction);
    WorstCase worst = Adversary.against(rental, prediction).worstCase(policy, radius);

    List<String> text = new ArrayList<>();
    text.add(Words.advice(policy));
    text.add(
        "Within distance "
            + radius
            + " of the prediction, this loses at most "
            + number(worst.loss().doubleValue())
            + " against the best policy.");
    text.addAll(changes(prediction, worst));
    ObjectNode json =
        Words.object()
            .put("algorithm", choice.toString())
            .put("rentDays", Words.daysOrNull(policy))
            .put("worstLoss", worst.loss().doubleValue())
            .put("attained", worst.attained());
    ArrayNode truth = json.putArray("truth");
    worst.truth().days().forEach(day -> truth.addArray().add(day).add(worst.truth().mass(day)));
    return new Answer(text, json);
  }

  private static List<String> changes(Distribution prediction, WorstCase worst) {
    Distribution truth = worst.truth();
    List<Long> changed =
        LongStream.concat(prediction.days(), truth.days())
            .distinct()
            .filter(day -> !truth.exactMass(day).equals(prediction.exactMass(day)))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    day -> -Math.abs(truth.mass(day) - prediction.mass(day))))
            .toList();
    if (changed.isEmpty()) {
      return List.of("The worst truth is the prediction itself.");
    }
    List<String> text = new ArrayList<>();
    text.add(
        (worst.attained() ? "The worst truth" : "A truth that comes close to this")
            + " changes these probabilities:");
    changed.stream()
        .limit(MOVES_SHOWN)
        .sorted()
        .forEach(
            day ->
                text.add(
                    "  day "
                        + day
                        + ": "
                        + number(prediction.mass(day))
                        + " -> "
                        + number(truth.mass(day))));
    if (changed.size() > MOVES_SHOWN) {
      text.add("  and " + (changed.size() - MOVES_SHOWN) + " smaller changes, which --json lists.");
    }
    return text;
  }
}
