package org.skirental.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.DeterministicAlgorithm;
import picocli.CommandLine.TypeConversionException;

/** The algorithms that the command line offers. */
enum Choice {
  MAIN,
  BASE,
  ROBUST,
  POINT_TRUTH,
  TRUST,
  BREAK_EVEN,
  MEAN,
  GUARDED;

  static final String HELP = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.";

  static Choice named(String name) {
    return Stream.of(values())
        .filter(choice -> choice.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException("'" + name + "' is not one of " + List.of(values())));
  }

  DeterministicAlgorithm create(Number lambda) {
    return switch (this) {
      case MAIN -> Algorithms.main();
      case BASE -> Algorithms.base();
      case ROBUST -> Algorithms.robust(lambda);
      case POINT_TRUTH -> Algorithms.pointTruth();
      case TRUST -> Algorithms.trust();
      case BREAK_EVEN -> Algorithms.breakEven();
      case MEAN -> Algorithms.meanRule();
      case GUARDED -> Algorithms.guarded();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
