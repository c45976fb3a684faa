package org.skirental.cli;

import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The prediction and the algorithm, for a command that looks at one decision. */
final class Subject {
  @Parameters(
      paramLabel = "FILE",
      description = "Observed durations, or days with weights. '-' is standard input.")
  String file;

  @Option(names = "--algorithm", paramLabel = "A", defaultValue = "main", description = Choice.HELP)
  Choice choice;
}
