package org.skirental.proof;

import java.util.List;

/**
 * One implication, for every b and all values of its variables.
 *
 * @param text the conclusion, as a report names it
 * @param variables all but b and s, in the order in which they were declared
 */
record Step(String text, List<Term.Variable> variables, List<Term> hypotheses, Term conclusion) {
  boolean appliesAt(Point point) {
    return hypotheses.stream().allMatch(point::holds);
  }
}
