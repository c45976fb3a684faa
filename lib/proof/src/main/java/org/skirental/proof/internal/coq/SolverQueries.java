package org.skirental.proof.internal.coq;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.coq.Constraint.Sign;
import org.skirental.proof.internal.logic.NotProved;

/** What the search asks of Z3, in one step of a proof. Its answers only suggest. */
final class SolverQueries implements AutoCloseable {
  /** For all the steps of one proof. */
  static final Duration TIME_LIMIT = Duration.ofMinutes(3);

  static final int STEPS = 50_000;
  private static final int STEPS_PER_MILLISECOND = 50;

  final Context z3 = new Context();

  /** Z3's path depends on what has been freed. So nothing is, until the end. */
  private final List<Object> kept = new ArrayList<>();

  private final Solver linear = solver();
  private final Solver complete = z3.mkSolver(keep(z3.mkTactic("qfnra-nlsat")));
  private final Instant deadline;

  SolverQueries(Instant deadline) {
    this.deadline = deadline;
  }

  <T> T keep(T made) {
    kept.add(made);
    return made;
  }

  Solver solver() {
    return keep(z3.mkSimpleSolver());
  }

  Status check(Solver solver, List<BoolExpr> assumptions) {
    if (Thread.interrupted()) {
      throw new CancellationException("interrupted");
    }
    if (Instant.now().isAfter(deadline)) {
      throw new NotProved("no certificate was found within " + TIME_LIMIT.toMinutes() + " minutes");
    }
    return assumptions.isEmpty()
        ? solver.check()
        : solver.check(assumptions.toArray(BoolExpr[]::new));
  }

  /** States a bound with each monomial as an unknown of its own, or else as it is. */
  BoolExpr condition(Constraint bound, boolean linearly) {
    Function<Object, ArithExpr<RealSort>> unknown = it -> keep(z3.mkRealConst("x" + it));
    return compared(
        sum(
            bound.polynomial.terms(),
            monomial ->
                linearly && !monomial.isEmpty()
                    ? unknown.apply(monomial)
                    : monomial.stream()
                        .map(unknown)
                        .reduce((u, v) -> keep(z3.mkMul(u, v)))
                        .orElseGet(() -> keep(z3.mkReal(1)))),
        bound.sign);
  }

  /** Tells whether any reals meet the bounds, if that can be told in so many steps. */
  Status satisfiable(List<Constraint> bounds, int steps) {
    Params limit = z3.mkParams();
    limit.add("rlimit", steps);
    // Some of Z3's long computations count no steps.
    limit.add("timeout", steps / STEPS_PER_MILLISECOND);
    complete.reset();
    complete.setParameters(limit);
    complete.add(bounds.stream().map(it -> condition(it, false)).toArray(BoolExpr[]::new));
    return check(complete, List.of());
  }

  /** Finds a weighted sum of the bounds that is absurd, by an exact linear program. */
  Optional<Certificate> absurdSum(List<Constraint> given) {
    List<Constraint> bounds = new ArrayList<>(given);
    bounds.add(Constraint.weight(BigFraction.ONE));
    Function<Integer, ArithExpr<RealSort>> weight = i -> keep(z3.mkRealConst("w" + i));
    Map<List<Integer>, Map<Integer, BigFraction>> rows = new LinkedHashMap<>();
    Map<Integer, BigFraction> strict = new LinkedHashMap<>();
    List<BoolExpr> program = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      for (var term : bounds.get(i).polynomial.terms().entrySet()) {
        rows.computeIfAbsent(term.getKey(), it -> new LinkedHashMap<>()).put(i, term.getValue());
      }
      if (bounds.get(i).sign != Sign.ZERO) {
        program.add(compared(weight.apply(i), Sign.NONNEGATIVE));
      }
      if (bounds.get(i).sign == Sign.POSITIVE) {
        strict.put(i, BigFraction.ONE);
      }
    }
    rows.values().forEach(row -> program.add(compared(sum(row, weight), Sign.ZERO)));
    program.add(keep(z3.mkGe(sum(strict, weight), keep(z3.mkReal(1)))));
    Params limit = z3.mkParams();
    limit.add("rlimit", 40 * STEPS);
    linear.reset();
    linear.setParameters(limit);
    linear.add(program.toArray(BoolExpr[]::new));
    if (check(linear, List.of()) != Status.SATISFIABLE) {
      return Optional.empty();
    }
    Model model = keep(linear.getModel());
    List<Constraint> parts = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      BigFraction w = fraction((RatNum) keep(model.eval(weight.apply(i), true)));
      if (!w.isZero()) {
        Constraint it = bounds.get(i);
        parts.add(
            it.sign == Sign.ZERO ? it.times(Polynomial.of(w)) : it.times(Constraint.weight(w)));
      }
    }
    return parts.stream().reduce(Constraint::plus).map(Certificate::of);
  }

  private BigFraction fraction(RatNum value) {
    return BigFraction.of(
        keep(value.getNumerator()).getBigInteger(), keep(value.getDenominator()).getBigInteger());
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // Z3 takes a generic array.
  private <T> ArithExpr<RealSort> sum(
      Map<T, BigFraction> terms, Function<T, ArithExpr<RealSort>> value) {
    List<ArithExpr<RealSort>> parts = new ArrayList<>(List.of(keep(z3.mkReal(0))));
    terms.forEach(
        (it, c) -> {
          String number =
              (c.signum() < 0 ? "-" : "") + c.getNumerator().abs() + "/" + c.getDenominator().abs();
          parts.add(keep(z3.mkMul(keep(z3.mkReal(number)), value.apply(it))));
        });
    return keep(z3.mkAdd(parts.toArray(new ArithExpr[0])));
  }

  private BoolExpr compared(ArithExpr<RealSort> value, Sign sign) {
    return keep(
        switch (sign) {
          case ZERO -> z3.mkEq(value, keep(z3.mkReal(0)));
          case NONNEGATIVE -> z3.mkGe(value, keep(z3.mkReal(0)));
          case POSITIVE -> z3.mkGt(value, keep(z3.mkReal(0)));
        });
  }

  @Override
  public void close() {
    z3.close();
  }
}
