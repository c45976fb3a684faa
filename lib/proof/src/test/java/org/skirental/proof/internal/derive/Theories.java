package org.skirental.proof.internal.derive;

import java.util.List;
import java.util.Set;
import org.skirental.proof.internal.catalogue.Catalogue;
import org.skirental.proof.internal.catalogue.CatalogueResolver;

final class Theories {
  private Theories() {}

  /** Returns a theory with no book behind it. */
  static Theory empty() {
    var catalogue = new Catalogue(List.of(), List.of());
    return new Theory(new CatalogueResolver(catalogue, Set.of(), (id, result) -> {}));
  }
}
