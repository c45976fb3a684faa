package org.skirental.proof.internal.derive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Glossary;

/** What one notebook has defined and stated so far. The book supplies any name that it has not. */
public final class Theory {
  /**
   * A statement that may be cited.
   *
   * @param open the statements that it rests on and that have no proof here, maybe itself
   * @param address the notebook and the cell that have it, if it is the book's
   */
  public record Entry(Fact fact, List<String> open, Optional<String> address) {}

  /** The definitions and theorems that a notebook may use without stating them. */
  public interface Imports {
    Scope scope();

    /** Tells whether there is this very statement under this name. */
    boolean has(String id, Fact statement);

    Optional<Entry> entry(String id);
  }

  public final Implementations implementations = new Implementations();

  private final Imports book;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Set<Scope.Meaning> borrowed;
  private Scope scope;

  public Theory(Imports book) {
    this.book = book;
    scope = book.scope();
    borrowed = new HashSet<>(scope.names().values());
    borrowed.removeAll(Vocabulary.ALL.names().values());
  }

  /** Adds a name for all later statements. A cell may be run again, so it replaces its own. */
  public Abbreviation define(String definition) {
    var it = new Abbreviation(Formula.of(definition), scope);
    if (Vocabulary.ALL.knows(it.name, it.parameters.size())
        || List.of("x", "y").contains(it.name)) {
      throw it.formula.error(it.name + " is not a new name");
    }
    Setting.requireReadable(it);
    // The same words with the same meanings are the same definition, and a card shows it once.
    if (scope.meaning(it.name, it.parameters.size()) instanceof Abbreviation old
        && old.formula.syntax().equals(it.formula.syntax())
        && Glossary.uses(old).equals(Glossary.uses(it))) {
      it = old;
    }
    borrowed.remove(it);
    implementations.remove(it);
    scope = scope.with(it);
    return it;
  }

  /**
   * Returns the definition that a head such as {@code window(D)} stands for, if it is only that.
   */
  public Optional<Abbreviation> defined(String head) {
    if (Formula.of(head).syntax().isAssignExpr()) {
      return Optional.empty();
    }
    var wanted = new Abbreviation(Formula.of(head + " = 0"), scope);
    if (!Vocabulary.ALL.knows(wanted.name, wanted.parameters.size())
        && scope.meaning(wanted.name, wanted.parameters.size()) instanceof Abbreviation it
        && it.parameters.equals(wanted.parameters)) {
      return Optional.of(it);
    }
    throw Formula.of(head).error("no definition starts so, with those parameters");
  }

  /** Returns the setting of a new statement, in which x is a predicted stay and y a true one. */
  Setting newSetting() {
    var setting = new Setting(scope, Set.copyOf(borrowed));
    setting.draw("x", Formula.of("p̂"));
    setting.draw("y", Formula.of("p"));
    return setting;
  }

  void add(String id, Statement statement, List<String> open) {
    entries.put(id, new Entry(statement.stated(id), open, Optional.empty()));
  }

  /** Adds a statement with no proof. If it is the book's, then the book's proof serves. */
  void recall(String id, Statement statement) {
    if (book.has(id, statement.stated(id))) {
      entries.remove(id);
    } else {
      add(id, statement, List.of(id));
    }
  }

  Optional<Entry> find(String id) {
    return Optional.ofNullable(entries.get(id)).or(() -> book.entry(id));
  }

  Entry get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new NotProved(
                    "%s has not been stated in the book, whose front page lists its theorems, nor in this notebook, which has %s"
                        .formatted(id, new TreeSet<>(entries.keySet()))));
  }
}
