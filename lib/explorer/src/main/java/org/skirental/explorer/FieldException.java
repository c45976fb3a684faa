package org.skirental.explorer;

import java.util.function.Supplier;

/** Bad input, with the field beside which the page should say so. */
final class FieldException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String field;

  private FieldException(String field, RuntimeException cause) {
    super(cause.getMessage(), cause);
    this.field = field;
  }

  /** Blames a field for whatever the library refuses. */
  static <T> T in(String field, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw new FieldException(field, e);
    }
  }
}
