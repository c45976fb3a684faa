package org.skirental.proof.internal.coq;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.partitioningBy;
import static org.skirental.proof.internal.coq.Constraint.unknowns;

import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.coq.Constraint.Sign;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;

/**
 * Finds why no reals meet some bounds. It keeps only the bounds that matter, and eliminates an
 * unknown in which they are linear, as Fourier and Motzkin do, by cases on the signs of its
 * coefficients. When there is none left, it looks for an absurd sum of products.
 */
final class Elimination {
  private static final BigFraction FAR = BigFraction.of(1 << 16);
  private static final int MOST_DEPTH = 60;
  private static final int MOST_STEPS = 16 * SolverQueries.STEPS;

  private final SolverQueries queries;
  private int depth;

  Elimination(SolverQueries queries) {
    this.queries = queries;
  }

  /** Refutes bounds, and then again without the equations that only cancelled each other. */
  Certificate refuteBriefly(List<Constraint> bounds) {
    Certificate reason = refute(bounds);
    var used = reason.uses().stream().collect(partitioningBy(it -> it.sign == Sign.ZERO));
    List<Constraint> fewer =
        joined(used.get(false), needed(used.get(false), used.get(true), true, SolverQueries.STEPS));
    try {
      return fewer.size() < reason.uses().size() ? refute(fewer) : reason;
    } catch (NotProved e) {
      return reason;
    }
  }

  Certificate refute(List<Constraint> given) {
    Optional<Constraint> absurd = given.stream().filter(Constraint::isAbsurd).findFirst();
    if (absurd.isPresent()) {
      return Certificate.of(absurd.get());
    }
    List<Constraint> bounds = tightest(given);
    return solved(bounds, bounds, true)
        .or(() -> queries.absurdSum(bounds))
        .orElseGet(() -> byCore(bounds));
  }

  /** A case may be absurd for several reasons. If one resists, its largest bound is left out. */
  private Certificate byCore(List<Constraint> bounds) {
    List<Constraint> core = core(bounds);
    Constraint largest = core.get(core.size() - 1);
    // Small bounds on the same unknowns go along, since they may settle a coefficient's sign.
    List<Integer> unknowns = unknowns(core);
    List<Constraint> near =
        those(
            bounds,
            it -> size(it) <= size(largest) && unknowns.containsAll(it.polynomial.unknowns()));
    depth++;
    Optional<Certificate> found;
    try {
      found =
          depth > MOST_DEPTH
              ? Optional.empty()
              : nonlinear(those(near, it -> it.isRange() || core.contains(it)), near);
    } catch (NotProved e) {
      found = Optional.empty();
    }
    depth--;
    List<Constraint> others = except(bounds, largest);
    if (found.isEmpty() && !isAbsurd(others, SolverQueries.STEPS)) {
      throw new NotProved("no certificate was found for an arithmetic step");
    }
    return found.orElseGet(() -> byCore(others));
  }

  /**
   * Of the inequalities that differ only in their constants, keeps one. The simplest come first.
   */
  private static List<Constraint> tightest(List<Constraint> bounds) {
    Map<Object, Constraint> best = new LinkedHashMap<>();
    Comparator<Constraint> looseness =
        Comparator.<Constraint, BigFraction>comparing(it -> it.polynomial.scaled().constant())
            .thenComparing(it -> it.sign != Sign.POSITIVE);
    for (Constraint it : those(bounds, any -> any.polynomial.degree() > 0)) {
      Polynomial p = it.polynomial.scaled();
      Object key = it.sign == Sign.ZERO ? p : p.plus(Polynomial.of(p.constant().negate())).terms();
      best.merge(key, it, BinaryOperator.minBy(looseness));
    }
    return best.values().stream().sorted(comparingInt(Elimination::size)).toList();
  }

  private Optional<Certificate> nonlinear(List<Constraint> core, List<Constraint> near) {
    var products = new Products(queries, core);
    return products
        .quickly()
        .or(() -> pinched(core))
        .or(() -> solved(core, near, false))
        .or(() -> eliminated(core, near))
        .or(() -> factored(core))
        .or(products::thoroughly)
        .or(() -> halved(core));
  }

  /** Halves the range of a lone unknown, since products do better on a short one. */
  private Optional<Certificate> halved(List<Constraint> bounds) {
    List<Integer> x = unknowns(bounds);
    if (x.size() > 1) {
      return Optional.empty();
    }
    BigFraction[] ends = {FAR.negate(), FAR};
    for (Constraint it : those(bounds, Constraint::isRange)) {
      BigFraction slope = it.polynomial.over(x.get(0), 1).constant();
      ends[slope.signum() > 0 ? 0 : 1] = it.polynomial.constant().negate().divide(slope);
    }
    Polynomial middle = Polynomial.of(x).plus(Polynomial.of(ends[0].add(ends[1]).divide(-2)));
    return Optional.of(bySign(middle, List.of(), (sign, side) -> refute(with(bounds, side))));
  }

  /** Makes an equation of two opposite inequalities. */
  private Optional<Certificate> pinched(List<Constraint> bounds) {
    for (Constraint one : bounds) {
      for (Constraint other : bounds) {
        if (one.sign == Sign.NONNEGATIVE
            && other.sign == one.sign
            && one.polynomial.negated().scaled().equals(other.polynomial.scaled())) {
          List<Constraint> rest = except(except(bounds, one), other);
          return Optional.of(
              bySign(
                  one.polynomial,
                  List.of(),
                  (sign, side) -> refute(with(sign == 0 ? rest : List.of(one, other), side))));
        }
      }
    }
    return Optional.empty();
  }

  /** Divides a bound by an unknown that all of its terms have. */
  private Optional<Certificate> factored(List<Constraint> bounds) {
    for (Constraint it : bounds) {
      for (int x : it.polynomial.unknowns()) {
        Polynomial quotient = it.polynomial.over(x, 1);
        if (quotient.degree() > 0 && quotient.terms().size() == it.polynomial.terms().size()) {
          return Optional.of(
              bySign(
                  Polynomial.of(List.of(x)),
                  except(bounds, it),
                  (sign, size) ->
                      sign == 0
                          ? refute(with(bounds, size))
                          : divided(bounds, it, quotient, size)));
        }
      }
    }
    return Optional.empty();
  }

  private Certificate divided(
      List<Constraint> bounds, Constraint product, Polynomial quotient, Constraint divisor) {
    return bySign(
        quotient,
        List.of(),
        (sign, side) ->
            queries
                .absurdSum(List.of(product, divisor.times(side)))
                .orElseGet(() -> refute(joined(except(bounds, product), List.of(divisor, side)))));
  }

  /** Solves an equation for an unknown, and puts that into the other bounds. */
  private Optional<Certificate> solved(
      List<Constraint> equations, List<Constraint> bounds, boolean plainly) {
    for (Constraint equation : those(equations, it -> it.sign == Sign.ZERO)) {
      Polynomial p = equation.polynomial;
      Optional<Integer> unknown =
          p.unknowns().stream()
              .filter(x -> p.degree(x) == 1 && (!plainly || p.over(x, 1).degree() == 0))
              .max(Integer::compare);
      if (unknown.isPresent()) {
        int x = unknown.get();
        List<Constraint> rest = except(bounds, equation);
        return Optional.of(
            bySign(
                p.over(x, 1),
                without(x, rest),
                (sign, size) -> {
                  if (sign == 0) {
                    return refute(joined(rest, List.of(size, dropped(x, equation, size))));
                  }
                  var free = rest.stream().map(it -> reduced(it, x, equation, sign, size));
                  return refute(with(free.toList(), size));
                }));
      }
    }
    return Optional.empty();
  }

  private static Constraint reduced(
      Constraint bound, int x, Constraint equation, int sign, Constraint size) {
    Constraint result = bound;
    for (int k = bound.polynomial.degree(x); k > 0; k = result.polynomial.degree(x)) {
      Polynomial lead =
          result.polynomial.over(x, k).times(Polynomial.of(Collections.nCopies(k - 1, x)));
      result = result.times(size).plus(equation.times(sign > 0 ? lead.negated() : lead));
    }
    return result;
  }

  /** Eliminates an unknown in which the core is linear: the one with the plainest coefficients. */
  private Optional<Certificate> eliminated(List<Constraint> core, List<Constraint> near) {
    ToIntFunction<Integer> effort =
        x ->
            those(core, it -> it.polynomial.degree(x) > 0).stream()
                .mapToInt(it -> 1 + 3 * it.polynomial.over(x, 1).degree())
                .sum();
    return unknowns(core).stream()
        .filter(x -> core.stream().allMatch(it -> it.polynomial.degree(x) <= 1))
        .min(comparingInt(effort))
        .map(
            x ->
                eliminate(
                    x,
                    those(near, it -> core.contains(it) || it.polynomial.degree(x) == 0),
                    List.of(),
                    List.of()));
  }

  /** A bound on x from one side, and the size of x's coefficient in it. */
  private record Side(Constraint bound, Constraint size) {}

  private Certificate eliminate(
      int x, List<Constraint> bounds, List<Side> below, List<Side> above) {
    Optional<Constraint> next =
        bounds.stream().filter(it -> it.polynomial.degree(x) > 0).findFirst();
    if (next.isEmpty()) {
      List<Constraint> all = new ArrayList<>(bounds);
      for (Side low : below) {
        above.forEach(high -> all.add(low.bound.times(high.size).plus(high.bound.times(low.size))));
      }
      return refute(all);
    }
    Constraint it = next.get();
    List<Constraint> rest = except(bounds, it);
    return bySign(
        it.polynomial.over(x, 1),
        without(x, rest),
        (sign, size) ->
            eliminate(
                x,
                sign == 0 ? joined(rest, List.of(size, dropped(x, it, size))) : with(rest, size),
                sign > 0 ? with(below, new Side(it, size)) : below,
                sign < 0 ? with(above, new Side(it, size)) : above));
  }

  /** Goes on with each sign that the other bounds allow c, and with the bound that says so. */
  private Certificate bySign(
      Polynomial c, List<Constraint> others, BiFunction<Integer, Constraint, Certificate> next) {
    if (c.degree() == 0) {
      return next.apply(c.constant().signum(), Constraint.weight(c.constant().abs()));
    }
    List<Constraint> cases =
        List.of(
            new Constraint(c.negated(), Sign.POSITIVE),
            new Constraint(c, Sign.ZERO),
            new Constraint(c, Sign.POSITIVE));
    List<Certificate> reasons = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      List<Constraint> known = with(others, cases.get(i));
      Certificate reason =
          isAbsurd(known, SolverQueries.STEPS) ? refute(known) : next.apply(i - 1, cases.get(i));
      if (!reason.uses().contains(cases.get(i))) {
        return reason;
      }
      reasons.add(reason);
    }
    return Certificate.bySign(c, cases, reasons);
  }

  /** Returns bounds that are absurd with none to spare. */
  private List<Constraint> core(List<Constraint> bounds) {
    for (int steps = SolverQueries.STEPS; steps <= MOST_STEPS; steps *= 4) {
      if (queries.satisfiable(bounds, steps) == Status.SATISFIABLE) {
        throw new NotProved("an arithmetic step fails: " + Fact.DOES_NOT_FOLLOW);
      }
      List<Constraint> core = needed(List.of(), bounds, false, steps);
      if (isAbsurd(core, steps)) {
        return core;
      }
    }
    throw new NotProved("Z3 gave no answer about a case of an arithmetic step");
  }

  /** Junker's QuickXplain, which prefers the earlier bounds. */
  private List<Constraint> needed(
      List<Constraint> kept, List<Constraint> open, boolean grew, int steps) {
    if (grew && isAbsurd(kept, steps)) {
      return List.of();
    }
    if (open.size() <= 1) {
      return open;
    }
    List<Constraint> early = open.subList(0, open.size() / 2);
    List<Constraint> late =
        needed(joined(kept, early), open.subList(early.size(), open.size()), true, steps);
    return joined(needed(joined(kept, late), early, !late.isEmpty(), steps), late);
  }

  private boolean isAbsurd(List<Constraint> bounds, int steps) {
    return queries.satisfiable(bounds, steps) == Status.UNSATISFIABLE;
  }

  /** Takes x out of a bound in which its coefficient is 0. */
  private static Constraint dropped(int x, Constraint bound, Constraint zero) {
    return bound.plus(zero.times(Polynomial.of(List.of(x)).negated()));
  }

  private static int size(Constraint bound) {
    return bound.polynomial.terms().keySet().stream().mapToInt(it -> it.size() * it.size()).sum();
  }

  private static List<Constraint> without(int x, List<Constraint> bounds) {
    return those(bounds, it -> it.polynomial.degree(x) == 0);
  }

  private static List<Constraint> except(List<Constraint> bounds, Constraint one) {
    return those(bounds, it -> !it.equals(one));
  }

  private static List<Constraint> those(List<Constraint> bounds, Predicate<Constraint> test) {
    return bounds.stream().filter(test).toList();
  }

  private static <T> List<T> with(List<T> list, T one) {
    return joined(list, List.of(one));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
