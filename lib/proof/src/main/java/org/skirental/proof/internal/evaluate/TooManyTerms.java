package org.skirental.proof.internal.evaluate;

import java.util.Optional;
import java.util.function.Supplier;

/** A definition ranges over too many numbers to be worked out literally. */
public final class TooManyTerms extends IllegalArgumentException {
  static final int MAX_TERMS = 2_000;

  private static final long serialVersionUID = 1;

  TooManyTerms(long size) {
    super("a literal definition may have " + MAX_TERMS + " terms, but this one has " + size);
  }

  /** Returns the result of some work, or nothing if it meets such a definition. */
  public static <T> Optional<T> orEmpty(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (TooManyTerms e) {
      return Optional.empty();
    }
  }
}
