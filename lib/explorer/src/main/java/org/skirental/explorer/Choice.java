package org.skirental.explorer;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.SharpBounds;
import org.skirental.rental.Rental;

/** The algorithms that the page offers, under the names that the command line gives them. */
enum Choice {
  MAIN("main", "Algorithm 1", "#0072B2", "main()", lambda -> Algorithms.main()),
  ROBUST("robust", "Algorithm 2", "#CC79A7", "robust(λ)", Algorithms::robust),
  BASE("base", "Algorithm 3", "#56B4E9", "base()", lambda -> Algorithms.base()),
  POINT_TRUTH(
      "point-truth", "Algorithm 4", "#8C7B00", "pointTruth()", lambda -> Algorithms.pointTruth()),
  WINDOW("window", "Window", "#EE3377", "window()", lambda -> Algorithms.window()),
  WINDOW_END(
      "window-end", "Window-end", "#225555", "windowEnd()", lambda -> Algorithms.windowEnd()),
  GUARDED("guarded", "Guarded", "#009E73", "guarded()", lambda -> Algorithms.guarded()),
  SPREAD("spread", "Spread", "#7B3FBF", "spread()", lambda -> Algorithms.spread()),
  TRUST("trust", "blind trust", "#D55E00", "trust()", lambda -> Algorithms.trust()),
  BREAK_EVEN(
      "break-even", "break-even", "#E69F00", "breakEven()", lambda -> Algorithms.breakEven()),
  MEAN("mean", "mean rule", "#661100", "meanRule()", lambda -> Algorithms.meanRule());

  /** A proved bound on the loss, as a function of b and η. */
  record Bound(String label, BiFunction<Rental, Number, BigFraction> value) {}

  final String id;
  final String label;

  /** The same as in the notebooks. */
  final String colour;

  private final String call;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a function with no state.
  private final Function<Number, Algorithm> factory;

  Choice(String id, String label, String colour, String call, Function<Number, Algorithm> factory) {
    this.id = id;
    this.label = label;
    this.colour = colour;
    this.call = call;
    this.factory = factory;
  }

  static Choice named(String id) {
    for (Choice choice : values()) {
      if (choice.id.equals(id)) {
        return choice;
      }
    }
    throw new IllegalArgumentException("there is no algorithm " + Typed.quoted(id));
  }

  Algorithm create(Number lambda) {
    return factory.apply(lambda);
  }

  String source(Number lambda) {
    return "Algorithms." + call.replace("λ", Typed.source(lambda));
  }

  /** Returns the width of the window that it averages the cost over, or 0 if it has none. */
  long width(Rental rental) {
    return switch (this) {
      case WINDOW -> Algorithms.window().width(rental);
      case WINDOW_END -> Algorithms.windowEnd().window().width(rental);
      default -> 0;
    };
  }

  /** An algorithm with no bound of this kind is shown against Algorithm 1's. */
  Bound bound() {
    return switch (this) {
      case BASE -> new Bound("Algorithm 3's bound", SharpBounds::base);
      case GUARDED -> new Bound("Guarded's bound", SharpBounds::guarded);
      case SPREAD -> new Bound("Spread's bound", SharpBounds::spread);
      case WINDOW ->
          new Bound(
              "Window's bound", (rental, at) -> SharpBounds.window(rental, width(rental), at));
      case WINDOW_END ->
          new Bound(
              "Window-end's bound",
              (rental, at) -> SharpBounds.windowEnd(rental, width(rental), at));
      default -> new Bound("Algorithm 1's bound", SharpBounds::main);
    };
  }
}
