package org.skirental.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.SharpBounds;
import org.skirental.rental.Rental;

/**
 * The table of algorithms. A row here puts one on the command line and in the explorer, and gives
 * it the same colour in every chart. The colours are mostly from Okabe and Ito's palette.
 */
public enum AlgorithmEntry {
  MAIN(
      new Row("main", "Algorithm 1", "#0072B2")
          .made("main()", Algorithms.main())
          .bound(SharpBounds::main)),
  BASE(
      new Row("base", "Algorithm 3", "#56B4E9")
          .made("base()", Algorithms.base())
          .bound(SharpBounds::base)),
  ROBUST(
      new Row("robust", "Algorithm 2", "#CC79A7")
          .madeBy("robust(λ)", (lambda, width) -> Algorithms.robust(lambda))),
  POINT_TRUTH(
      new Row("point-truth", "Algorithm 4", "#8C7B00")
          .made("pointTruth()", Algorithms.pointTruth())),
  TRUST(new Row("trust", "blind trust", "#D55E00").made("trust()", Algorithms.trust())),
  BREAK_EVEN(
      new Row("break-even", "break-even", "#E69F00").made("breakEven()", Algorithms.breakEven())),
  MEAN(new Row("mean", "mean rule", "#661100").made("meanRule()", Algorithms.meanRule())),
  GUARDED(
      new Row("guarded", "Guarded", "#009E73")
          .made("guarded()", Algorithms.guarded())
          .bound(SharpBounds::guarded)),
  WINDOW_END(
      new Row("window-end", "Window-end", "#225555")
          .madeBy("windowEnd()", (lambda, width) -> Algorithms.windowEnd(width))
          .defaultWidth(Algorithms.windowEnd().window()::width)
          .boundAtWidth(SharpBounds::windowEnd)),
  WINDOW(
      new Row("window", "Window", "#EE3377")
          .madeBy("window()", (lambda, width) -> Algorithms.window(width))
          .randomized()
          .defaultWidth(Algorithms.window()::width)
          .boundAtWidth(SharpBounds::window)),
  SPREAD(
      new Row("spread", "Spread", "#7B3FBF")
          .made("spread()", Algorithms.spread())
          .randomized()
          .fixedWidth(Rental::delay)
          .bound(SharpBounds::spread)),
  /** Needs a radius, so it is no {@link Algorithm}. Only the command line offers it. */
  MINIMAX(new Row("minimax", "minimax", "").randomized());

  /** Its name on the command line and in the explorer's address. */
  public final String id;

  /** Its name in charts. */
  public final String label;

  public final String colour;

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a row once it is here.
  private final Row row;

  AlgorithmEntry(Row row) {
    this.row = row;
    id = row.id;
    label = row.label;
    colour = row.colour;
  }

  /** Returns those that {@link #create} can make. */
  public static List<AlgorithmEntry> algorithms() {
    return Stream.of(values()).filter(choice -> choice.row.factory != null).toList();
  }

  /** Returns the one with this id, in any letter case. */
  public static Optional<AlgorithmEntry> named(String id) {
    return Stream.of(values()).filter(choice -> choice.id.equalsIgnoreCase(id)).findFirst();
  }

  /** Returns the algorithm. It ignores a λ or a width that it does not have. */
  public Algorithm create(Number lambda, long width) {
    return row.factory.apply(lambda, width);
  }

  /** Returns the Java that makes it at its default width, given the Java for λ. */
  public String source(String lambda) {
    return "Algorithms." + row.call.replace("λ", lambda);
  }

  public boolean isRandomized() {
    return row.randomized;
  }

  /** Tells whether it draws evenly from {@link #width} + 1 thresholds in a row. */
  public boolean drawsFromWindow() {
    return row.randomized && row.factory != null;
  }

  /** Tells whether the width of its window is the user's to choose. */
  public boolean takesWidth() {
    return row.takesWidth;
  }

  /**
   * Returns the width of its window, which is the one given if it takes one, or 0 if it has none.
   */
  public long width(Rental rental, OptionalLong given) {
    return row.takesWidth && given.isPresent() ? given.getAsLong() : row.width.applyAsLong(rental);
  }

  /** Returns its proved bound on the loss, as a function of b and η, if it has one. */
  public Optional<BiFunction<Rental, Number, BigFraction>> bound(long width) {
    return row.bound.map(bound -> (rental, distance) -> bound.at(rental, width, distance));
  }

  @Override
  public String toString() {
    return id;
  }

  private interface Bound {
    BigFraction at(Rental rental, long width, Number distance);
  }

  /** The columns. Unless it says otherwise, a row is deterministic, with no window and no bound. */
  private static final class Row {
    final String id;
    final String label;
    final String colour;
    String call;
    BiFunction<Number, Long, Algorithm> factory;
    boolean randomized;
    boolean takesWidth;
    ToLongFunction<Rental> width = rental -> 0;
    Optional<Bound> bound = Optional.empty();

    Row(String id, String label, String colour) {
      this.id = id;
      this.label = label;
      this.colour = colour;
    }

    Row made(String call, Algorithm algorithm) {
      return madeBy(call, (lambda, width) -> algorithm);
    }

    Row madeBy(String call, BiFunction<Number, Long, Algorithm> factory) {
      this.call = call;
      this.factory = factory;
      return this;
    }

    Row randomized() {
      randomized = true;
      return this;
    }

    Row fixedWidth(ToLongFunction<Rental> width) {
      this.width = width;
      return this;
    }

    Row defaultWidth(ToLongFunction<Rental> width) {
      takesWidth = true;
      return fixedWidth(width);
    }

    Row bound(BiFunction<Rental, Number, BigFraction> bound) {
      return boundAtWidth((rental, width, distance) -> bound.apply(rental, distance));
    }

    Row boundAtWidth(Bound bound) {
      this.bound = Optional.of(bound);
      return this;
    }
  }
}
