package org.skirental.proof.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Vocabulary;

/** What one notebook has defined and stated so far. */
public final class Theory {
  /**
   * A statement that may be cited.
   *
   * @param open the statements that it rests on and that were not proved here, maybe itself
   */
  record Entry(Fact fact, List<String> open) {}

  public final Library library = new Library();

  private final Map<String, Entry> entries = new HashMap<>();
  private Scope scope = Vocabulary.ALL;

  /** Adds a name for all later statements. A cell may be run again, so it replaces its own. */
  public Abbreviation define(String definition) {
    var it = new Abbreviation(formula(definition), scope);
    if (Vocabulary.ALL.knows(it.name, it.parameters.size())
        || List.of("x", "y").contains(it.name)) {
      throw it.formula.error(it.name + " is not a new name");
    }
    Setting.requireKnownNames(it, scope);
    scope = scope.with(it);
    return it;
  }

  /** Starts a statement, in which x is a predicted stay and y a true one. */
  public Argument state(String id, String formula) {
    var setting = new Setting(scope);
    setting.draw("x", Formula.of("p̂"));
    setting.draw("y", Formula.of("p"));
    return new Argument(this, setting, id, formula(formula));
  }

  void add(String id, Statement statement, List<String> open) {
    entries.put(id, new Entry(Fact.stated(id, statement.hypotheses, statement.conclusion), open));
  }

  Entry get(String id) {
    if (!entries.containsKey(id)) {
      throw new NotProved(
          "%s has not been stated in this notebook, which has %s. State it, and end with provedElsewhere()"
              .formatted(id, new TreeSet<>(entries.keySet())));
    }
    return entries.get(id);
  }

  /** A comment would be shown as part of the formula, and not proved. */
  static Formula formula(String typed) {
    Formula formula = Formula.of(typed);
    if (typed.contains("//") || typed.contains("/*")) {
      throw formula.error("a formula may have no comment");
    }
    return formula;
  }
}
