package org.skirental.proof;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;
import org.skirental.proof.internal.derive.Statement;
import org.skirental.proof.internal.evaluate.Evaluation;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.print.Typeset;

/** Checks the steps of a {@link Proof}. Each method throws {@link NotProved} with the reason. */
record Prover(Solver solver) {
  private static final int POINTS = 60;

  /** Proves a step, and returns the number of points at which it was held against the library. */
  int prove(Statement step) {
    String text = Typeset.plain(step.formula);
    List<Valuation> points = step.samples().limit(POINTS).toList();
    if (points.isEmpty()) {
      points = step.leastPoint(solver).filter(it -> step.in(it).isPresent()).stream().toList();
    }
    if (points.isEmpty()) {
      throw new NotProved("no point meets the hypotheses of " + text + " together");
    }
    try {
      Fact.arithmetic(solver, List.of(), step.hypotheses, step.conclusion);
    } catch (NotProved e) {
      if (!e.getMessage().equals(Fact.DOES_NOT_FOLLOW)) {
        throw e;
      }
      throw new NotProved(
          step.leastCounterexample(solver)
              .map(found -> text + " fails: " + found)
              .orElse(
                  text
                      + " is not proved: it fails over the reals, though no counterexample was"
                      + " found in whole numbers"));
    }
    for (Valuation point : points) {
      if (step.violation(point).isPresent()) {
        throw new NotProved("the solver and the library disagree on " + text + " at " + point);
      }
    }
    return points.size();
  }

  /** Holds a quantity against the library's own version, and returns the number of points. */
  int match(
      String text, Term quantity, Statement where, Function<Point, ? extends Number> library) {
    List<Valuation> points = where.samples().limit(POINTS).toList();
    if (points.isEmpty()) {
      throw new NotProved("no point was found at which to compare " + text);
    }
    for (Valuation point : points) {
      BigFraction written = new Evaluation(new Implementations(), point).number(quantity);
      BigFraction computed = Exact.of(library.apply(new Point(point)));
      if (!written.equals(computed)) {
        throw new NotProved(
            "%s is %s, but the library has %s, at %s"
                .formatted(text, Valuation.written(written), Valuation.written(computed), point));
      }
    }
    return points.size();
  }
}
