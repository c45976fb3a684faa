package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.io.Reading;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "stress",
    description =
        "Finds the truth, within a distance of the prediction, on which a decision loses most.",
    footer = {
      "",
      "Examples:",
      "  ski stress waits.csv --buy-cost 100 --radius 5",
      "  ski stress waits.csv --buy-cost 100 --radius 0.5 --algorithm trust --json"
    })
final class Stress extends SharedOptions {
  private static final int MOVES_SHOWN = 8;

  @Mixin private DecisionOptions subject;

  @Override
  Answer answer(Rental rental) {
    if (radius == null) {
      throw new IllegalArgumentException(
          "Missing required option: '--radius=ETA' (see 'ski stress --help')");
    }
    check(subject.choice, rental);
    noteUnusedOptions(subject.choice);
    Reading reading = read(subject.file);
    Distribution prediction = reading.distribution();
    long size = prediction.atoms().size();
    // Each threshold of a window takes the room of one day.
    long limit =
        subject.choice.drawsFromWindow()
            ? Math.max(0, Adversary.MAX_MIXTURE_SIZE - width(subject.choice, rental) - 1)
            : Adversary.MAX_ATOMS;
    if (size > limit) {
      throw tooFine(subject.file + ": stress takes at most " + limit + " distinct days", size);
    }
    Decision decision = decide(subject.choice, rental, prediction);
    WorstCase worst =
        Adversary.against(rental, prediction).worstCase(decision.policy(), radius().orElseThrow());
    double loss = scale.amount(worst.loss().doubleValue());

    List<String> text = new ArrayList<>(decision.advice());
    text.add(
        "Within distance %s of the prediction, this loses at most %s against the best policy."
            .formatted(radius, number(loss)));
    text.addAll(changes(prediction, worst));
    ObjectNode json =
        decision
            .addTo(Words.object().put("algorithm", subject.choice.toString()))
            .put("worstLoss", loss)
            .put("attained", worst.attained());
    ArrayNode truth = json.putArray("truth");
    worst
        .truth()
        .days()
        .forEach(day -> truth.addArray().add(scale.duration(day)).add(worst.truth().mass(day)));
    json.set("input", Words.input(reading, scale));
    return new Answer(text, json);
  }

  private List<String> changes(Distribution prediction, WorstCase worst) {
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
    for (long day : changed.stream().limit(MOVES_SHOWN).sorted().toList()) {
      String change = number(prediction.mass(day)) + " -> " + number(truth.mass(day));
      text.add("  %s %s: %s".formatted(scale.unit(), scale.duration(day).toPlainString(), change));
    }
    if (changed.size() > MOVES_SHOWN) {
      text.add("  and " + (changed.size() - MOVES_SHOWN) + " smaller changes, which --json lists.");
    }
    return text;
  }
}
