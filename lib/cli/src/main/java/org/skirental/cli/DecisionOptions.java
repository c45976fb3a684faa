package org.skirental.cli;

import java.util.List;
import org.skirental.analysis.internal.AlgorithmEntry;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The prediction and the algorithm, for a command that looks at one decision. */
final class DecisionOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "Observed durations, or days with weights. '-' is standard input.")
  String file;

  @Option(
      names = "--algorithm",
      paramLabel = "A",
      defaultValue = "main",
      description =
          "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}, the paper's.%nWhich? window-end, or window if you can draw lots; guarded if you trust the data.")
  AlgorithmEntry choice;

  /** Reads the value of any command's --algorithm. */
  static AlgorithmEntry named(String name) {
    return AlgorithmEntry.named(name)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + name + "' is not one of " + List.of(AlgorithmEntry.values())));
  }
}
