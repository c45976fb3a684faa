package org.skirental.proof.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.skirental.proof.internal.logic.Formula;

/**
 * One line of a proof, as it was written.
 *
 * @param number the number that it shares with the other links of its chain, or 0 for the statement
 * @param link how it was typed, if it carries on the line above
 */
record Line(
    int number, List<Formula> when, Formula formula, Optional<String> link, List<Reason> reasons) {
  Line(int number, List<Formula> when, Formula formula, Optional<String> link) {
    this(number, when, formula, link, new ArrayList<>());
  }

  /** Returns the line that a text such as "<= OPT + s" makes after this one. */
  Line followedBy(String text) {
    var last =
        Formula.comparison(formula.syntax())
            .orElseThrow(() -> formula.error("a chain can only carry on from a comparison"));
    Formula next = Formula.of("(" + last.getRight() + ") " + text);
    if (Formula.comparison(next.syntax()).filter(it -> it.getLeft().isEnclosedExpr()).isEmpty()) {
      throw new IllegalArgumentException("in \"" + text + "\": a link is one comparison");
    }
    return new Line(number, when, next, Optional.of(text));
  }

  String name() {
    return "%s, \"%s\","
        .formatted(number == 0 ? "the conclusion" : "step " + number, link.orElse(formula.typed()));
  }

  String why(Function<Formula, String> style) {
    List<String> words = reasons.stream().map(it -> it.words(style)).toList();
    return words.isEmpty() ? "arithmetic" : String.join("; ", words);
  }
}
