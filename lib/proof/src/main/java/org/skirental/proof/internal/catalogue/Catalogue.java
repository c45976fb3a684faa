package org.skirental.proof.internal.catalogue;

import java.util.List;
import java.util.Optional;
import org.skirental.proof.internal.derive.Script;

/** What the book has defined and proved. Nothing in it is believed: a proof is derived again. */
public record Catalogue(List<Definition> definitions, List<Theorem> theorems) {
  public static final Catalogue EMPTY = new Catalogue(List.of(), List.of());

  /** A definition, which uses only those before it. */
  public record Definition(String formula) {}

  /** A theorem, with the calls of its {@link Script} and the place where it is typed. */
  public record Theorem(
      String id,
      String formula,
      List<List<String>> script,
      String fingerprint,
      String notebook,
      String cell) {}

  public Optional<Theorem> theorem(String id) {
    return theorems.stream().filter(it -> it.id.equals(id)).findFirst();
  }
}
