package org.skirental.cli;

import org.skirental.analysis.internal.AlgorithmEntry;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The prediction and the algorithm, for a command that looks at one decision. */
final class DecisionOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "Observed durations, or days with weights. '-' is standard input.")
  String file;

  @Option(
      names = "--algorithm",
      order = -2,
      paramLabel = "A",
      defaultValue = "main",
      description =
          "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}, the paper's.%nWhich? window-end, or window if you can draw lots; guarded if you trust the data.")
  AlgorithmEntry choice;

  /** Reads the value of any command's --algorithm. */
  static AlgorithmEntry named(String name) {
    return AlgorithmEntry.named(name)
        .orElseThrow(() -> Ski.notOneOf(AlgorithmEntry.values(), name));
  }
}
