package org.skirental.proof.internal.evaluate;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/**
 * Works out terms in one valuation, in exact fractions, by the library where it has a version and
 * literally where not. It shares no reasoning with the logic, so a wrong definition or an unsound
 * rule shows up here as a proved formula that is false.
 */
public final class Evaluation {
  /** One comparison, and whether it is as its formula needs it. */
  public record Reading(BigFraction left, String relation, BigFraction right, boolean holds) {
    @Override
    public String toString() {
      return "%s %s %s is %s"
          .formatted(Values.written(left), relation, Values.written(right), holds);
    }
  }

  private static final Map<String, String> NEGATIONS =
      Map.of("=", "≠", "≠", "=", "≤", ">", ">", "≤", "<", "≥", "≥", "<");
  private static final Set<Operator> EXPENSIVE =
      Set.of(Operator.OPTIMUM, Operator.MEAN, Operator.ROOT, Operator.POWER);

  private final Implementations implementations;
  private final Valuation valuation;
  private final Map<Term, Object> known = new HashMap<>();
  private final List<Long> arguments = new ArrayList<>();

  public Evaluation(Implementations implementations, Valuation valuation) {
    this.implementations = implementations;
    this.valuation = valuation;
  }

  /** Returns the comparison that fails, or else the first of those that make the condition hold. */
  public Reading read(Term it) {
    return switch (it.operator) {
      case NAMED -> read(it.operand(0));
      case AND -> {
        Reading first = read(it.operand(0));
        Reading second = first.holds() ? read(it.operand(1)) : first;
        yield second.holds() ? first : second;
      }
      case OR -> {
        Reading first = read(it.operand(0));
        yield first.holds() ? first : read(it.operand(1));
      }
      case NOT -> {
        Reading inner = read(it.operand(0));
        String opposite = NEGATIONS.get(inner.relation());
        yield new Reading(inner.left(), opposite, inner.right(), !inner.holds());
      }
      default -> {
        BigFraction left = number(it.operand(0));
        BigFraction right = number(it.operand(1));
        int order = Irrational.isTie(it, left, right) ? 0 : left.compareTo(right);
        yield switch (it.operator) {
          case AT_MOST -> new Reading(left, "≤", right, order <= 0);
          case LESS -> new Reading(left, "<", right, order < 0);
          default -> new Reading(left, "=", right, order == 0);
        };
      }
    };
  }

  public BigFraction number(Term it) {
    return (BigFraction) value(it);
  }

  public Object value(Term it) {
    boolean isExpensive =
        it.label instanceof Abbreviation name
            ? name.parameters.isEmpty() || implementations.has(name)
            : EXPENSIVE.contains(it.operator);
    if (!isExpensive || !it.standsAlone()) {
      return work(it);
    }
    Map<Term, Object> memory = Objects.requireNonNullElse(valuation.memoryFor(it), known);
    Object result = memory.get(it);
    if (result == null) {
      result = work(it);
      memory.put(it, result);
    }
    return result;
  }

  private Object work(Term it) {
    return switch (it.operator) {
      case CONSTANT -> it.label;
      case VARIABLE ->
          it.isNumber()
              ? valuation.number(it.toString())
              : DistributionValue.of(valuation.get(it.toString()));
      case BOUND -> BigFraction.of(arguments.get(arguments.size() - 1 - (int) it.label));
      case NAMED -> named(it);
      case PLUS -> number(it.operand(0)).add(number(it.operand(1)));
      case MINUS -> number(it.operand(0)).subtract(number(it.operand(1)));
      case TIMES -> number(it.operand(0)).multiply(number(it.operand(1)));
      case DIVIDE -> Exact.of(number(it.operand(0)).divide(number(it.operand(1))));
      case CHOICE -> value(it.operand(read(it.operand(0)).holds() ? 1 : 2));
      case NEVER -> BigFraction.of(Values.NEVER);
      case FLOOR -> BigFraction.of(Exact.floor(number(it.operand(0))));
      case ROOT -> Irrational.root(number(it.operand(0)));
      case WHOLE_ROOT -> BigFraction.of(Exact.floor(Irrational.root(number(it.operand(0)))));
      case LOGARITHM -> Irrational.logarithm(number(it.operand(0)));
      case POWER -> number(it.operand(0)).pow((int) from(0, whole(it.operand(1))).count() - 1);
      case OPTIMUM ->
          Valuation.valueOf(valuation.rental.optimum(distribution(it.operand(1)).stays()));
      case FIRST_DAY ->
          BigFraction.of(firstDay(distribution(it.operand(0)).stays(), number(it.operand(1))));
      case ARGMIN ->
          from(whole(it.operand(0)), whole(it.operand(1)))
              .mapToObj(i -> Map.entry(BigFraction.of(i), at(it.operand(2), i)))
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      case MEAN -> mean(distribution(it.operand(0)), it.operand(1));
      case OVER_PLAN ->
          EarthMover.plan(distribution(it.operand(0)).stays(), distribution(it.operand(1)).stays())
              .stream()
              .map(move -> at(it.operand(2), move.from(), move.to()).multiply(move.mass()))
              .reduce(ZERO, BigFraction::add);
      case POINT -> DistributionValue.of(number(it.operand(0)));
      case UNIFORM, MIX, MOVED, HAZARD -> new DistributionValue(masses(it), hasHazard(it));
      default -> throw new AssertionError(it.operator + " has no value");
    };
  }

  /** Adds up the values that have one mass first, since each sum of fractions costs a gcd. */
  private BigFraction mean(DistributionValue draws, Term function) {
    Map<BigFraction, BigFraction> byMass = new LinkedHashMap<>();
    draws.masses().forEach((day, mass) -> byMass.merge(mass, at(function, day), BigFraction::add));
    return byMass.entrySet().stream()
        .map(it -> it.getKey().multiply(it.getValue()))
        .reduce(ZERO, BigFraction::add);
  }

  private Object named(Term it) {
    var name = (Abbreviation) it.label;
    if (!implementations.has(name)) {
      return value(it.operand(0));
    }
    List<Object> values = it.operands.stream().skip(1).map(this::value).toList();
    return implementations.value(name, valuation, values, () -> value(it.operand(0)));
  }

  private Map<Long, BigFraction> masses(Term it) {
    Map<Long, BigFraction> masses = new HashMap<>();
    BigFraction rest = ONE;
    switch (it.operator) {
      case UNIFORM -> {
        long[] days = from(whole(it.operand(0)), whole(it.operand(1))).toArray();
        Arrays.stream(days).forEach(day -> masses.put(day, Exact.fraction(1, days.length)));
      }
      case MOVED ->
          distribution(it.operand(0))
              .masses()
              .forEach(
                  (day, mass) ->
                      masses.merge(
                          Values.whole("a day", at(it.operand(1), day)), mass, BigFraction::add));
      case HAZARD -> {
        long last = whole(it.operand(0));
        for (long day : from(1, last).toArray()) {
          BigFraction hazard =
              day == last ? ONE : Exact.probability("a hazard", at(it.operand(1), day));
          masses.put(day, rest.multiply(hazard));
          rest = rest.multiply(ONE.subtract(hazard));
        }
      }
      default -> {
        for (int i = 0; i < it.operands.size(); i += 2) {
          boolean isLast = i == it.operands.size() - 1;
          BigFraction share = Exact.probability("a share", isLast ? rest : number(it.operand(i)));
          rest = rest.subtract(share);
          distribution(it.operand(isLast ? i : i + 1))
              .masses()
              .forEach((day, mass) -> masses.merge(day, mass.multiply(share), BigFraction::add));
        }
      }
    }
    return masses;
  }

  private static boolean hasHazard(Term it) {
    return it.operator == Operator.HAZARD
        || it.operands.stream()
            .anyMatch(part -> part.sort == Term.Sort.DISTRIBUTION && hasHazard(part));
  }

  /** Bisects on exact tails, and so does not lean on the library's own search. */
  private static long firstDay(Distribution stays, BigFraction level) {
    Exact.nonNegative("a tail level", level);
    long low = 0;
    long high = stays.lastDay();
    while (low < high) {
      long middle = (low + high) / 2;
      if (stays.exactTail(middle).compareTo(level) <= 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private BigFraction at(Term function, long... values) {
    int size = arguments.size();
    Term body = function;
    try {
      for (long value : values) {
        arguments.add(value);
        body = body.operand(0);
      }
      return number(body);
    } finally {
      arguments.subList(size, arguments.size()).clear();
    }
  }

  private DistributionValue distribution(Term it) {
    return DistributionValue.of(value(it));
  }

  private long whole(Term it) {
    return Values.whole("a day", number(it));
  }

  private static LongStream from(long first, long last) {
    if (last < first) {
      throw new IllegalArgumentException("there is nothing from " + first + " to " + last);
    }
    if (last - first > TooManyTerms.MAX_TERMS) {
      throw new TooManyTerms(last - first);
    }
    return LongStream.rangeClosed(first, last);
  }
}
