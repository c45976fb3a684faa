package org.skirental.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * Proves steps, and guards against the three ways in which a proof can be empty: hypotheses that
 * contradict each other, a formula that is not the library's, and an answer of {@code unknown}.
 * Each method throws {@link NotProved} with the reason.
 */
final class Prover {
  private final Session session;

  private Prover(Session session) {
    this.session = session;
  }

  /** Does some work with the solver. Whatever goes wrong in it, the result is {@link NotProved}. */
  static <T> T run(Duration limit, Function<Prover, T> work) {
    try {
      return Session.run(limit, session -> work.apply(new Prover(session)));
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new NotProved("the library cannot work out the formula: " + e.getMessage());
    }
  }

  /** Proves a step, and returns the number of points at which it was held against the library. */
  int prove(Step step) {
    var encoding = new Encoding(session.z3, step);
    if (session.isSatisfiable(encoding.badDivisor)) {
      throw new NotProved("in " + step.text() + ", a divisor is not shown to be positive");
    }
    List<Point> points = models(step, encoding);
    points.forEach(point -> checkMeaning(step, encoding, point));
    if (session.isSatisfiable(violation(encoding))) {
      throw new NotProved(
          counterexample(step)
              .map(found -> step.text() + " fails: " + found)
              .orElse(
                  step.text()
                      + " is not proved: it fails over the reals, though no counterexample was"
                      + " found in whole numbers"));
    }
    return points.size();
  }

  /** Holds a quantity against the library's own version, and returns the number of points. */
  int match(Step quantity, Function<Point, ? extends Number> library) {
    List<Point> points = Samples.of(quantity);
    if (points.isEmpty()) {
      throw new NotProved("no point was found at which to compare " + quantity.text());
    }
    for (Point point : points) {
      BigFraction written = point.value(quantity.conclusion());
      BigFraction computed = Exact.of(library.apply(point));
      if (written.compareTo(computed) != 0) {
        throw new NotProved(
            "%s is %s, but the library has %s, at %s"
                .formatted(
                    quantity.text(), Point.written(written), Point.written(computed), point));
      }
    }
    return points.size();
  }

  /** Returns the least counterexample in whole numbers, as the library works it out. */
  Optional<String> counterexample(Step step) {
    var encoding = new Encoding(session.z3, step);
    return LeastPoint.where(session, encoding, violation(encoding)).map(at -> replay(step, at));
  }

  private BoolExpr violation(Encoding encoding) {
    return session.z3.mkAnd(encoding.given, session.z3.mkNot(encoding.conclusion));
  }

  private List<Point> models(Step step, Encoding encoding) {
    List<Point> points = Samples.of(step);
    if (!points.isEmpty()) {
      return points;
    }
    return LeastPoint.where(session, encoding, encoding.given)
        .map(List::of)
        .orElseThrow(
            () -> new NotProved("no point meets the hypotheses of " + step.text() + " together"));
  }

  /**
   * The solver must accept the point, and give each side of each comparison the library's value.
   */
  private static void checkMeaning(Step step, Encoding encoding, Point point) {
    UnaryOperator<Expr<?>> solver = encoding.at(point);
    List<Term> sides = new ArrayList<>();
    boolean holds = point.holds(step.conclusion(), made -> sides.addAll(made.operands()));
    boolean agree =
        solver.apply(encoding.given).isTrue()
            && step.appliesAt(point)
            && solver.apply(encoding.conclusion).isTrue() == holds
            && sides.stream()
                .allMatch(
                    side ->
                        solver
                            .apply(encoding.number(side).quotient())
                            .equals(encoding.constant(point.value(side))));
    if (!agree) {
      throw disagreement(step, point);
    }
  }

  private static String replay(Step step, Point point) {
    List<Term.Operation> made = new ArrayList<>();
    if (!step.appliesAt(point) || point.holds(step.conclusion(), made::add)) {
      throw disagreement(step, point);
    }
    Term.Operation last = made.get(made.size() - 1);
    String relation =
        switch (last.operator()) {
          case AT_MOST -> "≤";
          case LESS -> "<";
          default -> "=";
        };
    return "%s %s %s is %s at %s"
        .formatted(
            Point.written(point.value(last.operand(0))),
            relation,
            Point.written(point.value(last.operand(1))),
            point.holds(last),
            point);
  }

  private static NotProved disagreement(Step step, Point point) {
    return new NotProved("the solver and the library disagree on " + step.text() + " at " + point);
  }
}
