package org.skirental.proof.internal.logic;

import static org.skirental.proof.internal.logic.Operator.BOUND;
import static org.skirental.proof.internal.logic.Operator.LAMBDA;
import static org.skirental.proof.internal.logic.Operator.VARIABLE;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;

/**
 * A number, a condition, a distribution or a function. Immutable, and made only once, so that equal
 * terms are the same object. A function's argument has no name, so substitution captures nothing.
 */
public final class Term {
  /** What a term stands for. WHOLE is a number that is whole whatever its variables are. */
  public enum Sort {
    WHOLE,
    REAL,
    CONDITION,
    DISTRIBUTION,
    FUNCTION
  }

  /** The label of a variable. */
  public record Name(String text, Sort sort) {}

  /** The terms in use. Each holds its own key, so its entry lasts exactly as long as it does. */
  private static final Map<List<?>, WeakReference<Term>> MADE = new WeakHashMap<>();

  private static final AtomicLong FRESH = new AtomicLong();

  public static final Term ZERO = constant(0);
  public static final Term ONE = constant(1);
  public static final Term TRUE = Operator.AT_MOST.of(ZERO, ZERO);

  public final Operator operator;
  public final Object label;
  public final List<Term> operands;
  public final Sort sort;
  public final Set<Term> variables;

  /** How many enclosing functions it needs for its arguments. */
  private final int reach;

  private final List<?> key;

  /** What {@link Draws#expanded} gave for it, once that was asked. */
  volatile Term expanded;

  private Term(Operator operator, Object label, List<Term> operands) {
    this.operator = operator;
    this.label = label;
    this.operands = operands;
    key = List.of(operator, label, operands);
    Set<Term> found = new LinkedHashSet<>(operator == VARIABLE ? Set.of(this) : Set.of());
    operands.forEach(operand -> found.addAll(operand.variables));
    variables = Collections.unmodifiableSet(found);
    int inner = operands.stream().mapToInt(operand -> operand.reach).max().orElse(0);
    reach = operator == BOUND ? (int) label + 1 : Math.max(0, inner - (operator == LAMBDA ? 1 : 0));
    sort =
        switch (operator) {
          case CONSTANT -> wholeIf(((BigFraction) label).getDenominator().equals(BigInteger.ONE));
          case VARIABLE -> ((Name) label).sort();
          case NAMED -> operand(0).sort;
          case PLUS, MINUS, TIMES -> wholeIf(operand(0).isWhole() && operand(1).isWhole());
          case CHOICE -> wholeIf(operand(1).isWhole() && operand(2).isWhole());
          case BOUND, NEVER, FLOOR, WHOLE_ROOT, OPTIMUM, FIRST_DAY, ARGMIN -> Sort.WHOLE;
          case DIVIDE, ROOT, POWER, LOGARITHM, MEAN, OVER_PLAN -> Sort.REAL;
          case AT_MOST, LESS, EQUAL, AND, OR, NOT -> Sort.CONDITION;
          case POINT, UNIFORM, MIX, MOVED, HAZARD -> Sort.DISTRIBUTION;
          case LAMBDA -> Sort.FUNCTION;
        };
  }

  static synchronized Term of(Operator operator, Object label, List<Term> operands) {
    WeakReference<Term> known = MADE.get(List.of(operator, label, operands));
    Term term = known == null ? null : known.get();
    if (term == null) {
      term = new Term(operator, label, operands);
      MADE.put(term.key, new WeakReference<>(term));
    }
    return term;
  }

  public static Term constant(Number value) {
    return of(Operator.CONSTANT, Exact.of(value), List.of());
  }

  public static Term variable(String name, Sort sort) {
    return of(VARIABLE, new Name(name, sort), List.of());
  }

  /** Returns a whole variable that no other term has. */
  public static Term fresh() {
    return variable("#" + FRESH.incrementAndGet(), Sort.WHOLE);
  }

  public static Term lambda(Term argument, Term body) {
    Term closed =
        body.rewritten(
            0, (part, depth) -> part.equals(argument) ? of(BOUND, depth, List.of()) : part);
    return of(LAMBDA, "", List.of(closed));
  }

  public static Term all(List<Term> conditions) {
    return conditions.stream().reduce(Operator.AND::of).orElse(TRUE);
  }

  public static Term implies(Term hypothesis, Term conclusion) {
    return Operator.OR.of(Operator.NOT.of(hypothesis), conclusion);
  }

  /** Returns this function's value. */
  public Term at(Term argument) {
    argument.expect(Sort.WHOLE);
    return expect(Sort.FUNCTION)
        .operand(0)
        .rewritten(
            0,
            (part, depth) -> part.operator == BOUND && part.label.equals(depth) ? argument : part);
  }

  /** Puts in all the values at once. */
  public Term with(Map<Term, Term> values) {
    return rewritten(0, (part, depth) -> values.getOrDefault(part, part));
  }

  public Term operand(int index) {
    return operands.get(index);
  }

  public boolean isWhole() {
    return sort == Sort.WHOLE;
  }

  public boolean isNumber() {
    return sort == Sort.WHOLE || sort == Sort.REAL;
  }

  /** Tells whether it uses no argument of a function around it. */
  public boolean standsAlone() {
    return reach == 0;
  }

  public boolean mentions(Term variable) {
    return variables.contains(variable);
  }

  /** Returns this term, if it is of the wanted sort. A whole number is also a real. */
  public Term expect(Sort wanted) {
    String fault =
        switch (wanted) {
          case CONDITION -> sort == Sort.CONDITION ? "" : "a condition is needed";
          case DISTRIBUTION -> sort == Sort.DISTRIBUTION ? "" : "a distribution is needed";
          case FUNCTION -> operator == LAMBDA ? "" : "a function, such as t -> 2*t, is needed";
          case WHOLE -> isWhole() ? "" : "a whole number is needed; use whole(...) or floor";
          case REAL ->
              isNumber() ? "" : "a number is needed; write [condition], or mean(distribution)";
        };
    if (!fault.isEmpty()) {
      throw new IllegalArgumentException(fault);
    }
    return this;
  }

  public Term map(UnaryOperator<Term> change) {
    return operands.isEmpty() ? this : of(operator, label, operands.stream().map(change).toList());
  }

  /** Returns the outermost parts that mean something alone, and pass a test. */
  public Set<Term> outermost(Predicate<Term> test) {
    if (standsAlone() && test.test(this)) {
      return Set.of(this);
    }
    Set<Term> found = new LinkedHashSet<>();
    operands.stream().distinct().forEach(operand -> found.addAll(operand.outermost(test)));
    return found;
  }

  /** Applies a change to the outermost parts that it alters. It is told how deep in functions. */
  Term rewritten(int depth, BiFunction<Term, Integer, Term> change) {
    Term changed = change.apply(this, depth);
    return changed.equals(this)
        ? map(operand -> operand.rewritten(operator == LAMBDA ? depth + 1 : depth, change))
        : changed;
  }

  @Override
  public String toString() {
    return label instanceof Name name ? name.text() : operator.name() + label + operands;
  }

  private static Sort wholeIf(boolean whole) {
    return whole ? Sort.WHOLE : Sort.REAL;
  }
}
