package org.skirental.proof.internal.catalogue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.derive.Theory;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Vocabulary;

/** The book's definitions and theorems, for any notebook to use by name. */
public final class CatalogueResolver implements Theory.Imports {
  private final Scope scope;
  private final Catalogue catalogue;
  private final Set<String> running;
  private final BiConsumer<String, Argument.Result> listener;
  private final Map<String, Theory.Entry> entries = new HashMap<>();
  private final Set<String> waiting = new HashSet<>();

  /**
   * Opens a catalogue.
   *
   * @param running the notebooks that the launcher runs too. Their theorems stay open here, and its
   *     ledger settles what cites them. Any other is derived here when it is first cited.
   * @param listener hears of each that is so derived
   */
  public CatalogueResolver(
      Catalogue catalogue, Set<String> running, BiConsumer<String, Argument.Result> listener) {
    this.catalogue = catalogue;
    this.running = running;
    this.listener = listener;
    Scope all = Vocabulary.ALL;
    for (Catalogue.Definition it : catalogue.definitions()) {
      all = all.with(new Abbreviation(Formula.of(it.formula()), all));
    }
    scope = all;
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public boolean has(String id, Fact statement) {
    return catalogue
        .theorem(id)
        .filter(it -> it.fingerprint().equals(statement.fingerprint()))
        .isPresent();
  }

  @Override
  public Optional<Theory.Entry> entry(String id) {
    if (!entries.containsKey(id)) {
      catalogue.theorem(id).ifPresent(it -> entries.put(id, derived(it)));
    }
    return Optional.ofNullable(entries.get(id));
  }

  private Theory.Entry derived(Catalogue.Theorem theorem) {
    String id = theorem.id();
    if (!waiting.add(id)) {
      throw new NotProved("the book's proof of " + id + " rests on itself");
    }
    try {
      var argument = new Argument(new Theory(this), id, theorem.formula());
      theorem.script().forEach(argument::call);
      List<String> open = List.of(id);
      if (!running.contains(theorem.notebook())) {
        Argument.Result result = argument.prove();
        if (result.isClosed()) {
          listener.accept(id, result);
        }
        open = result.isClosed() ? result.open() : List.of(id);
      }
      String address = theorem.notebook() + "#cell-id=" + theorem.cell();
      return new Theory.Entry(argument.statement().stated(id), open, Optional.of(address));
    } finally {
      waiting.remove(id);
    }
  }
}
