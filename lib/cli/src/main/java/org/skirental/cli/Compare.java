package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.io.Reading;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Runs every deterministic algorithm on a prediction, and shows what each would have lost on the truth.",
    footer = {
      "",
      "Examples:",
      "  ski compare january.csv february.csv --buy-cost 100",
      "  ski compare old.csv new.csv --column minutes --buy-cost 45 --json"
    })
final class Compare extends SharedOptions {
  @Parameters(
      index = "0",
      paramLabel = "PREDICTION",
      description = "What was expected. '-' is standard input.")
  private String predictionFile;

  @Parameters(
      index = "1",
      paramLabel = "TRUTH",
      description =
          "What happened. File options apply to both files, but one may lack the flags or entries.")
  private String truthFile;

  @Option(
      names = "--algorithm",
      order = -2,
      paramLabel = "A",
      split = ",",
      completionCandidates = Randomized.class,
      description = "Also list these randomized algorithms: ${COMPLETION-CANDIDATES}.")
  private final List<AlgorithmEntry> asked = new ArrayList<>();

  static final class Randomized implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(AlgorithmEntry.values())
          .filter(AlgorithmEntry::isRandomized)
          .map(it -> it.id)
          .iterator();
    }
  }

  @Override
  Answer answer(Rental rental) {
    if (predictionFile.equals("-") && truthFile.equals("-")) {
      throw new IllegalArgumentException("only one of PREDICTION and TRUTH can be standard input");
    }
    asked.forEach(choice -> check(choice, rental));
    List<Reading> both = readBoth(predictionFile, truthFile);
    Reading expected = both.get(0);
    Reading actual = both.get(1);
    Distribution prediction = expected.distribution();
    Distribution truth = actual.distribution();
    double distance = scale.amount(EarthMover.distance(prediction, truth));
    DeterministicPolicy optimum = rental.optimum(truth);
    double optimalCost = scale.amount(rental.cost(optimum, truth));
    BigFraction exactOptimalCost = rental.exactCost(optimum, truth);

    List<String> text = new ArrayList<>();
    text.add(
        "The truth is %s %ss from the prediction (earth mover's distance)."
            .formatted(number(distance), scale.unit()));
    String best = Words.policy(optimum, scale);
    text.add("The best policy for it costs %s: %s.".formatted(number(optimalCost), best));
    text.add("");
    String row = "%-12s %" + (7 + scale.unit().toString().length()) + "s %12s %12s";
    text.add(String.format(row, "algorithm", "rent " + scale.unit() + "s", "cost", "loss"));
    ObjectNode json = Words.object().put("emd", distance).put("optimalCost", optimalCost);
    ObjectNode algorithms = json.putObject("algorithms");
    for (AlgorithmEntry choice : AlgorithmEntry.values()) {
      if (choice.isRandomized() && !asked.contains(choice)) {
        continue;
      }
      Decision decision = decide(choice, rental, prediction);
      Policy policy = decision.policy();
      double cost = scale.amount(rental.cost(policy, truth));
      // Exact, so that a tie with the best policy shows as 0 and not as rounding noise.
      double loss =
          scale.amount(rental.exactCost(policy, truth).subtract(exactOptimalCost).doubleValue());
      text.add(String.format(row, choice, decision.brief(), number(cost), number(loss)));
      decision.addTo(algorithms.putObject(choice.toString())).put("cost", cost).put("loss", loss);
    }
    json.putObject("input")
        .<ObjectNode>set("prediction", Words.input(expected, scale))
        .set("truth", Words.input(actual, scale));
    return new Answer(text, json);
  }
}
