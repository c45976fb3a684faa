package org.skirental.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.distribution.Distribution;
import org.skirental.io.Reading;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the three commands share: the problem, the files, and the two forms of answer. */
abstract class Question implements Runnable {
  /** One result, as lines for people and as JSON for scripts. */
  record Answer(List<String> text, ObjectNode json) {}

  @ParentCommand private Ski ski;
  @Spec private CommandSpec spec;

  @Option(
      names = "--buy-cost",
      paramLabel = "B",
      required = true,
      description = "The cost of buying, in days of rent. Above 1.")
  private BigDecimal buyCost;

  @Option(
      names = "--lambda",
      paramLabel = "L",
      defaultValue = "0.5",
      description = "For 'robust': from 0 (trust the prediction) to 1. Default: ${DEFAULT-VALUE}.")
  BigDecimal lambda;

  @Option(
      names = "--json",
      description = "Print JSON. null stands for never buying, or an unbounded loss.")
  private boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Mixin private FileOptions files;

  abstract Answer answer(Rental rental);

  @Override
  public final void run() {
    // Checked first, so that a slip in an option does not wait on a long file.
    Exact.probability("--lambda", lambda);
    Answer answer = answer(Rental.withBuyCost(buyCost));
    (json ? List.of(Words.json(answer.json())) : answer.text())
        .forEach(spec.commandLine().getOut()::println);
  }

  final Distribution read(String file) {
    boolean piped = file.equals("-");
    String name = piped ? "standard input" : file;
    Reading reading =
        piped ? files.reader().read(ski.in, name) : files.reader().read(Path.of(file));
    reading.notices().forEach(notice -> notice(name + ": " + notice));
    return reading.distribution();
  }

  final DeterministicAlgorithm algorithm(Choice choice) {
    if (choice != Choice.ROBUST
        && spec.commandLine().getParseResult().hasMatchedOption("--lambda")) {
      notice("--lambda has no effect without --algorithm robust");
    }
    return choice.create(lambda);
  }

  private void notice(String message) {
    spec.commandLine().getErr().println("ski: note: " + message);
  }
}
