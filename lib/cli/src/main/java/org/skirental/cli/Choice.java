package org.skirental.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.SharpBounds;
import org.skirental.rental.Rental;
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
  GUARDED,
  SPREAD,
  MINIMAX;

  static final String HELP = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.";

  static Choice named(String name) {
    return Stream.of(values())
        .filter(choice -> choice.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException("'" + name + "' is not one of " + List.of(values())));
  }

  boolean isRandomized() {
    return this == SPREAD || this == MINIMAX;
  }

  /** Returns its proved bound on the loss, as a function of b and η, if it has one. */
  Optional<BiFunction<Rental, Number, BigFraction>> bound() {
    return switch (this) {
      case MAIN -> Optional.of(SharpBounds::main);
      case BASE -> Optional.of(SharpBounds::base);
      case GUARDED -> Optional.of(SharpBounds::guarded);
      case SPREAD -> Optional.of(SharpBounds::spread);
      default -> Optional.empty();
    };
  }

  Algorithm create(Number lambda) {
    return switch (this) {
      case MAIN -> Algorithms.main();
      case BASE -> Algorithms.base();
      case ROBUST -> Algorithms.robust(lambda);
      case POINT_TRUTH -> Algorithms.pointTruth();
      case TRUST -> Algorithms.trust();
      case BREAK_EVEN -> Algorithms.breakEven();
      case MEAN -> Algorithms.meanRule();
      case GUARDED -> Algorithms.guarded();
      case SPREAD -> Algorithms.spread();
      case MINIMAX -> throw new AssertionError("minimax needs a radius, and is no Algorithm");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
