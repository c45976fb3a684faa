package org.skirental.proof.internal.catalogue;

import java.util.List;
import java.util.Optional;

/** What the book has defined and proved. Nothing in it is believed: a proof is derived again. */
public record Catalogue(List<Definition> definitions, List<Theorem> theorems) {
  /** A definition, which uses only those before it. */
  public record Definition(String formula) {}

  /** A theorem, with the calls that write its proof, and the place where it is typed. */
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
