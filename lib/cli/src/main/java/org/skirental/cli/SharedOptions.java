package org.skirental.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.Minimax;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.distribution.Distribution;
import org.skirental.io.DistributionReader;
import org.skirental.io.Reading;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the commands share: the problem, the files, and the two forms of answer. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class SharedOptions implements Runnable {
  /** One result, as lines for people and as JSON for scripts. */
  record Answer(List<String> text, ObjectNode json) {}

  /** Spread's answer lists √b thresholds. */
  private static final long MAX_SPREAD_BUY_COST = 10_000_000_000L;

  private static final long MAX_WINDOW_WIDTH = 200_000;

  private static final long REPORT_NANOSECONDS = 3_000_000_000L;

  @ParentCommand private Ski ski;
  @Spec private CommandSpec spec;

  @Option(
      names = "--buy-cost",
      paramLabel = "B",
      required = true,
      order = -3,
      description = "Required. The cost of buying, in days (or --unit) of rent. Above one --step.")
  BigDecimal buyCost;

  @Option(
      names = "--radius",
      paramLabel = "ETA",
      description =
          "How wrong the prediction may be: days (or --unit) moved, on average. 'stress' and 'minimax' need it.")
  BigDecimal radius;

  @Option(
      names = "--json",
      description = "Print JSON. null stands for never buying, or an unbounded loss.")
  private boolean json;

  @Option(
      names = "--width",
      order = 1,
      paramLabel = "D",
      description =
          "For 'window' and 'window-end': the days (or --unit) to average over. Default: the square root of 2B, and of B.")
  BigDecimal width;

  @Option(
      names = "--lambda",
      order = 1,
      paramLabel = "L",
      defaultValue = "0.5",
      description = "For 'robust': from 0 (trust the prediction) to 1. Default: ${DEFAULT-VALUE}.")
  private BigDecimal lambda;

  @Option(
      names = {"-h", "--help"},
      order = 1,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Mixin Scale scale;

  @ArgGroup(validate = false, heading = "%nReading the file:%n")
  private FileOptions files = new FileOptions();

  /** Lines for standard error. They wait for the answer, so that a failure is one line. */
  private final List<String> remarks = new ArrayList<>();

  DistributionReader reader;
  private OptionalLong widthInSteps;
  private long nextReport = System.nanoTime() + REPORT_NANOSECONDS;

  abstract Answer answer(Rental rental);

  @Override
  public final void run() {
    // Checked first, so that a slip in an option does not wait on a long file.
    Exact.probability("--lambda", lambda);
    Optional.ofNullable(radius).ifPresent(given -> Exact.nonNegative("--radius", given));
    if (this instanceof BacktestCommand) {
      scale.suit(buyCost);
    }
    // The step is checked before the buy cost is divided by it.
    DistributionReader scaled = scale.applyTo(DistributionReader.create());
    Rental rental = scale.rental(buyCost);
    reader = files.applyTo(scaled, buyCost);
    widthInSteps =
        width == null ? OptionalLong.empty() : OptionalLong.of(scale.steps("--width", width));
    Answer answer = answer(rental);
    remarks.forEach(spec.commandLine().getErr()::println);
    (json ? List.of(Words.json(answer.json())) : answer.text())
        .forEach(spec.commandLine().getOut()::println);
  }

  /** Reads two files, of which one may lack the flags or the entries that the other has. */
  final List<Reading> readBoth(String first, String second) {
    reader = reader.optionalColumns();
    List<Reading> both = List.of(read(first), read(second));
    files.checkFound(both.get(0), both.get(1));
    return both;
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

  /** Returns --radius in days, if it was given. */
  final Optional<BigFraction> radius() {
    return Optional.ofNullable(radius).map(scale::toDays);
  }

  /** Returns the width of an algorithm's window in days, or 0 if it has none. */
  final long width(AlgorithmEntry choice, Rental rental) {
    return choice.width(rental, widthInSteps);
  }

  /** Refuses, before any file is read, an algorithm that cannot run with these options. */
  final void check(AlgorithmEntry choice, Rental rental) {
    if (choice == AlgorithmEntry.MINIMAX && radius == null) {
      throw new IllegalArgumentException("minimax needs --radius: how wrong the prediction may be");
    }
    if (choice.drawsFromWindow()
        && choice.takesWidth()
        && width(choice, rental) > MAX_WINDOW_WIDTH) {
      throw tooFine(
          choice + " takes a width of at most " + MAX_WINDOW_WIDTH + " steps",
          width(choice, rental));
    }
    long limit = choice == AlgorithmEntry.MINIMAX ? Minimax.MAX_BUY_COST : MAX_SPREAD_BUY_COST;
    if (choice.isRandomized() && !choice.takesWidth() && rental.breakEvenDay() > limit) {
      throw tooFine(
          choice + " takes a buy cost of at most " + limit + " steps", rental.breakEvenDay());
    }
  }

  final void noteUnusedOptions(AlgorithmEntry choice) {
    if (width != null && !choice.takesWidth()) {
      notice("--width has no effect without --algorithm window or window-end");
    }
    if (choice != AlgorithmEntry.ROBUST
        && spec.commandLine().getParseResult().hasMatchedOption("--lambda")) {
      notice("--lambda has no effect without --algorithm robust");
    }
  }

  final Decision decide(AlgorithmEntry choice, Rental rental, Distribution prediction) {
    if (choice != AlgorithmEntry.MINIMAX) {
      return new Decision(
          choice,
          choice.create(lambda, width(choice, rental)).decide(rental, prediction),
          Optional.empty(),
          scale);
    }
    if (prediction.atoms().size() > Minimax.MAX_ATOMS) {
      throw tooFine(
          "minimax takes at most " + Minimax.MAX_ATOMS + " distinct days",
          prediction.atoms().size());
    }
    Minimax game = Minimax.of(rental, prediction, radius().orElseThrow(), this::report);
    return new Decision(choice, game.policy(), Optional.of(game), scale);
  }

  static IllegalArgumentException tooFine(String limit, long actual) {
    return new IllegalArgumentException(limit + ", not " + actual + "; pass a larger --step");
  }

  private void report(Minimax.Progress progress) {
    String lower = Words.number(scale.amount(progress.lowerBound()));
    String upper = Words.number(scale.amount(progress.upperBound()));
    String line = "round %s: the least worst loss is between %s and %s";
    report(() -> line.formatted(progress.round(), lower, upper));
  }

  /** Shows progress, if none has been shown for a while. */
  final void report(Supplier<String> progress) {
    if (System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + REPORT_NANOSECONDS;
      spec.commandLine().getErr().println(Ski.line(progress.get()));
    }
  }

  private void notice(String message) {
    remarks.add(Ski.line("note: " + message));
  }
}
