package org.skirental.cli;

import static org.skirental.cli.Words.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.skirental.analysis.Backtest;
import org.skirental.analysis.Backtest.Row;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.io.Reading;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backtest",
    description = "Replays a log in order, and says which timeout to use and what it would save.",
    footer = "%nExamples:%n  ski backtest idle.csv --buy-cost 60 --timeout 30 --timeout 300")
final class BacktestCommand extends SharedOptions {
  @Parameters(paramLabel = "LOG", description = "One stay a row, oldest first. '-' is stdin.")
  private String file;

  @Option(
      names = "--timeout",
      order = -2,
      paramLabel = "X",
      description = "A fixed timeout to score; may be repeated. The first is the baseline, else B.")
  private final List<String> timeouts = new ArrayList<>();

  @Option(names = "--every", paramLabel = "N", description = "Stays in a block. Default: 25.")
  private Integer every;

  @Option(names = "--history", paramLabel = "N", description = "Decide from only the last N stays.")
  private int history = Integer.MAX_VALUE;

  @Option(names = "--algorithm", paramLabel = "A", split = ",", description = "Also replay these.")
  private final List<String> asked = new ArrayList<>();

  /** The latest decision of each algorithm. */
  private final Map<String, Decision> next = new HashMap<>();

  @Override
  Answer answer(Rental rental) {
    asked.removeIf(name -> name.matches("(?i)learner|main|window-end|trust")); // Always replayed.
    if (width != null) {
      asked.add("window-end");
    }
    List<AlgorithmEntry> choices = asked.stream().map(DecisionOptions::named).toList();
    choices.forEach(choice -> check(choice, rental));
    DoubleStream.Builder log = DoubleStream.builder();
    reader = reader.inOrder(log);
    Reading reading = read(file);
    var backtest = new Backtest(log.build().toArray(), buyCost).step(scale.step()).history(history);
    timeouts.forEach(timeout -> backtest.timeout(timeout, Ski.number(timeout)));
    for (AlgorithmEntry choice : choices) {
      backtest.algorithm(
          choice.id,
          (b, past) -> next.compute(choice.id, (id, last) -> decide(choice, b, past)).policy());
    }
    Backtest.Result result =
        (every == null ? backtest : backtest.every(every))
            .run((name, share) -> report(() -> "replaying " + name + ": " + percent(share)));
    ObjectNode json = Words.object().put("baseline", result.rows().get(0).name());
    json.put("best", result.best().map(Row::name).orElse(null)).put("every", result.every());
    ObjectNode algorithms = json.putObject("algorithms");
    result.rows().forEach(row -> describe(row, algorithms.putObject(row.name())));
    describe(result.hindsight(), json.putObject("hindsight")).remove("interval");
    return new Answer(text(result), json.set("input", Words.input(reading, scale)));
  }

  private ObjectNode describe(Row row, ObjectNode json) {
    json.put("cost", row.cost()).put("saving", row.saving()).putNull("interval");
    if (Double.isFinite(row.margin())) {
      json.putArray("interval").add(row.saving() - row.margin()).add(row.saving() + row.margin());
    }
    return next.containsKey(row.name())
        ? next.get(row.name()).addTo(json)
        : json.put("rentDays", Double.isFinite(row.timeout()) ? row.timeout() : null);
  }

  private List<String> text(Backtest.Result result) {
    String form = "%-12s %12s %8s %13s %13s";
    List<String> text = new ArrayList<>();
    text.add(form.formatted("rule", "cost", "saving", "95% interval", "next timeout"));
    for (Row row : result.rows()) {
      String margin = Double.isFinite(row.margin()) ? "+/- " + percent(row.margin()) : "unknown";
      text.add(
          form.formatted(row.name(), number(row.cost()), percent(row.saving()), margin, next(row)));
    }
    Row hindsight = result.hindsight();
    text.add(
        "%nThe baseline is a timeout of %s. In hindsight the best fixed one was %s, which saves %s."
            .formatted(result.rows().get(0).name(), next(hindsight), percent(hindsight.saving())));
    String use = "Use '%s', which saved %s. Its next timeout is %s.";
    String none = "No row beats the baseline by more than its interval, so keep the baseline.";
    var advice = result.best().map(it -> use.formatted(it.name(), percent(it.saving()), next(it)));
    text.add(advice.orElse(none));
    return text;
  }

  private String next(Row row) {
    String open = Double.isNaN(row.timeout()) ? next.get(row.name()).brief() : "never";
    return Double.isFinite(row.timeout()) ? Exact.format(row.timeout(), 15) : open;
  }

  private static String percent(double share) {
    return Math.round(1000 * share) / 10.0 + "%";
  }
}
