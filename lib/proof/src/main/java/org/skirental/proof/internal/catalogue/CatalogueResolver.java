package org.skirental.proof.internal.catalogue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.derive.Script;
import org.skirental.proof.internal.derive.Theory;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Vocabulary;

/** The book's definitions and theorems, for any notebook to use by name. */
public final class CatalogueResolver {
  public final Scope scope;

  private final Catalogue catalogue;
  private final Set<String> running;
  private final BiConsumer<String, Argument.Result> audience;
  private final Map<String, Theory.Entry> entries = new HashMap<>();
  private final Set<String> waiting = new HashSet<>();

  /**
   * Opens a catalogue.
   *
   * @param running the notebooks that this run proves anyway, so that the ledger will find their
   *     theorems. Any other is derived here when it is first cited.
   * @param audience hears of each that is so derived
   */
  public CatalogueResolver(
      Catalogue catalogue, Set<String> running, BiConsumer<String, Argument.Result> audience) {
    this.catalogue = catalogue;
    this.running = running;
    this.audience = audience;
    Scope all = Vocabulary.ALL;
    for (Catalogue.Definition it : catalogue.definitions()) {
      all = all.with(new Abbreviation(Formula.of(it.formula()), all));
    }
    scope = all;
  }

  /** Tells whether the book has this very statement under this name. */
  public boolean has(String id, Fact statement) {
    return catalogue
        .theorem(id)
        .filter(it -> it.fingerprint().equals(statement.fingerprint()))
        .isPresent();
  }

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
      var script = new Script(new Theory(this).state(id, theorem.formula()));
      theorem.script().forEach(script::call);
      Argument argument = script.argument;
      List<String> open = List.of();
      if (!running.contains(theorem.notebook())) {
        Argument.Result result = argument.prove();
        if (result.isClosed()) {
          audience.accept(id, result);
        }
        open = result.isClosed() ? result.open() : List.of(id);
      }
      return new Theory.Entry(argument.statement().stated(id), open, Optional.of(theorem));
    } finally {
      waiting.remove(id);
    }
  }
}
