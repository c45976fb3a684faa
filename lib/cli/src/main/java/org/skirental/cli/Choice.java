package org.skirental.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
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
  WINDOW_END,
  WINDOW,
  SPREAD,
  MINIMAX;

  static final String HELP =
      "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}, the paper's.%nWhich? window-end, or window if you can draw lots; guarded if you trust the data.";

  static Choice named(String name) {
    return Stream.of(values())
        .filter(choice -> choice.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException("'" + name + "' is not one of " + List.of(values())));
  }

  boolean isRandomized() {
    return this == WINDOW || this == SPREAD || this == MINIMAX;
  }

  boolean hasWidth() {
    return this == WINDOW || this == WINDOW_END;
  }

  /** Returns the width of its window, which is the one given or else its own. */
  long width(Rental rental, OptionalLong given) {
    return switch (this) {
      case WINDOW -> given.orElse(Algorithms.window().width(rental));
      case WINDOW_END -> given.orElse(Algorithms.windowEnd().window().width(rental));
      case SPREAD -> rental.delay();
      default -> 0;
    };
  }

  /** Returns its proved bound on the loss, as a function of b and η, if it has one. */
  Optional<BiFunction<Rental, Number, BigFraction>> bound(long width) {
    return switch (this) {
      case MAIN -> Optional.of(SharpBounds::main);
      case BASE -> Optional.of(SharpBounds::base);
      case GUARDED -> Optional.of(SharpBounds::guarded);
      case SPREAD -> Optional.of(SharpBounds::spread);
      case WINDOW -> Optional.of((rental, distance) -> SharpBounds.window(rental, width, distance));
      case WINDOW_END ->
          Optional.of((rental, distance) -> SharpBounds.windowEnd(rental, width, distance));
      default -> Optional.empty();
    };
  }

  Algorithm create(Number lambda, long width) {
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
      case WINDOW -> Algorithms.window(width);
      case WINDOW_END -> Algorithms.windowEnd(width);
      case MINIMAX -> throw new AssertionError("minimax needs a radius, and is no Algorithm");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
