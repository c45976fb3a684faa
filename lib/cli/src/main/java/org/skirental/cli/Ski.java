package org.skirental.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.io.DurationUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.TypeConversionException;

/**
 * The {@code ski} command. Its commands, flags and JSON fields are the interface, not its classes.
 */
@Command(
    name = "ski",
    description =
        "Decides when to stop renting and buy, from a file of durations. Renting costs 1 a day.",
    mixinStandardHelpOptions = true,
    subcommands = {Decide.class, BacktestCommand.class, Compare.class, Stress.class},
    footer = {
      "",
      "Examples:",
      "  ski decide waits.csv --buy-cost 100",
      "  ski backtest waits.csv --buy-cost 100 --timeout 30",
      "  ski compare january.csv february.csv --buy-cost 100",
      "  ski stress waits.csv --buy-cost 100 --radius 5",
      "",
      "Run 'ski COMMAND --help' for a command's options."
    })
final class Ski {
  private static final int BAD_INPUT = 2;
  private static final int FAULT = 1;

  final InputStream in;

  private Ski(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    new WarmUp().start();
    var out = new PrintWriter(System.out, true, UTF_8);
    var err = new PrintWriter(System.err, true, UTF_8);
    System.exit(run(System.in, out, err, args));
  }

  static int run(InputStream in, PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Ski(in))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(BigDecimal.class, Ski::number)
            .registerConverter(DurationUnit.class, Ski::unit)
            .registerConverter(AlgorithmEntry.class, DecisionOptions::named)
            .setParameterExceptionHandler(
                (e, given) -> {
                  String command = e.getCommandLine().getCommandSpec().qualifiedName();
                  return fail(err, e.getMessage() + " (see '" + command + " --help')", BAD_INPUT);
                })
            .setExecutionExceptionHandler(
                (e, command, parsed) ->
                    e instanceof IllegalArgumentException || e instanceof TypeConversionException
                        ? fail(err, e.getMessage(), BAD_INPUT)
                        : fail(err, "internal error: " + e, FAULT));
    line.getCommandSpec().version("ski " + Ski.class.getPackage().getImplementationVersion());
    if (args.length == 0) {
      line.usage(err);
      return BAD_INPUT;
    }
    try {
      int status = line.execute(args);
      return out.checkError() ? fail(err, "could not write the result", FAULT) : status;
    } catch (OutOfMemoryError e) {
      return fail(
          err, "out of memory; give Java more, as in 'java -Xmx4g -jar ski.jar ...'", FAULT);
    }
  }

  static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 100 or 2.5");
    }
  }

  private static DurationUnit unit(String name) {
    return DurationUnit.named(name).orElseThrow(() -> notOneOf(DurationUnit.values(), name));
  }

  static TypeConversionException notOneOf(Object[] choices, String name) {
    return new TypeConversionException("'" + name + "' is not one of " + List.of(choices));
  }

  static String line(String message) {
    return "ski: " + message.replaceAll("\\p{Cc}+", " ");
  }

  private static int fail(PrintWriter err, String message, int status) {
    err.println(line(message));
    return status;
  }
}
