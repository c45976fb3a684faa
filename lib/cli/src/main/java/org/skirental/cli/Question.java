package org.skirental.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skirental.algorithm.DeterministicAlgorithm;
import org.skirental.io.DistributionReader;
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
      description = "The cost of buying, in days (or --unit) of rent. Above 1 (or --step).")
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

  @Mixin Scale scale;
  @Mixin private FileOptions files;

  /** Lines for standard error. They wait for the answer, so that a failure is one line. */
  private final List<String> remarks = new ArrayList<>();

  private DistributionReader reader;

  abstract Answer answer(Rental rental);

  @Override
  public final void run() {
    // Checked first, so that a slip in an option does not wait on a long file.
    Exact.probability("--lambda", lambda);
    reader = scale.applyTo(files.reader());
    Answer answer = answer(scale.rental(buyCost));
    remarks.forEach(spec.commandLine().getErr()::println);
    (json ? List.of(Words.json(answer.json())) : answer.text())
        .forEach(spec.commandLine().getOut()::println);
  }

  final Reading read(String file) {
    boolean piped = file.equals("-");
    String name = piped ? "standard input" : file;
    Reading reading = piped ? reader.read(ski.in, name) : reader.read(Path.of(file));
    if (!json) {
      remarks.add(Ski.line(name + ": " + reading.input().summary()));
    }
    reading.notices().forEach(notice -> notice(name + ": " + notice));
    return reading;
  }

  final DeterministicAlgorithm algorithm(Choice choice) {
    if (choice != Choice.ROBUST
        && spec.commandLine().getParseResult().hasMatchedOption("--lambda")) {
      notice("--lambda has no effect without --algorithm robust");
    }
    return choice.create(lambda);
  }

  private void notice(String message) {
    remarks.add(Ski.line("note: " + message));
  }
}
