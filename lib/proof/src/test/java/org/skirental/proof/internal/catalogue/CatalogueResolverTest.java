package org.skirental.proof.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.derive.Theory;

class CatalogueResolverTest {
  private final List<String> derived = new ArrayList<>();

  @Test
  void aCitedProofIsDerivedOnceWithAllThatItRestsOn() {
    Theory theory = theory(Set.of());
    assertThat(citing(theory, "r < 2", "Below two").open()).isEmpty();
    assertThat(citing(theory, "r < 3", "Below two").open()).isEmpty();
    assertThat(derived).containsExactly("Below one", "Below two");
  }

  @Test
  void oneThatTheRunProvesAnywayIsLeftAsADebt() {
    Argument.Result result = citing(theory(Set.of("a.ipynb")), "r < 2", "Below two");
    assertThat(result.debts()).singleElement().matches(it -> it.name().equals("Below two"));
    assertThat(result.open()).containsExactly("Below two");
    assertThat(derived).isEmpty();
  }

  @Test
  void theCatalogueIsNotBelieved() {
    assertThat(citing(theory(Set.of()), "r > 1", "False").open()).containsExactly("False");
    assertThat(citing(theory(Set.of()), "r > 1", "Circle").open()).containsExactly("Circle");
    assertThat(derived).isEmpty();
  }

  @Test
  void aNotebooksOwnNamesWin() {
    Theory theory = theory(Set.of());
    var variable = new Argument(theory, "Variable", "r < 1");
    variable.declare("real", "r > 0");
    assertThat(variable.prove().failure()).contains("is false", "r is a new variable");
    theory.define("r = 5");
    assertThat(citing(theory, "r < 2", "Below two").failure()).contains("5 < 2 is false");
    assertThat(new Argument(theory, "Below two", "r > 4").prove().failure()).isEmpty();
    assertThat(citing(theory, "r > 3", "Below two").debts().get(0).fingerprint())
        .contains(new Argument(theory, "", "r > 4").statement().stated("").fingerprint());
  }

  private Theory theory(Set<String> running) {
    var catalogue =
        new Catalogue(
            List.of(new Catalogue.Definition("r = 1 - 1/b")),
            List.of(
                theorem("Below one", "r < 1", List.of()),
                theorem("Below two", "r < 2", List.of(List.of("cite", "Below one"))),
                theorem("False", "r > 1", List.of()),
                theorem("Circle", "r > 1", List.of(List.of("cite", "Circle")))));
    return new Theory(new CatalogueResolver(catalogue, running, (id, result) -> derived.add(id)));
  }

  private static Catalogue.Theorem theorem(String id, String formula, List<List<String>> script) {
    return new Catalogue.Theorem(id, formula, script, "", "a.ipynb", "cell");
  }

  private static Argument.Result citing(Theory theory, String formula, String id) {
    var argument = new Argument(theory, "Mine", formula);
    argument.call("cite", id);
    return argument.prove();
  }
}
