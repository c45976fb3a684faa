package org.skirental.proof.internal.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A term that arithmetic takes as an unknown. Two of one shape are equal if their arguments are.
 *
 * @param shape the term with a hole for each argument
 * @param arguments the outermost numbers inside it that mean something alone
 */
public record Use(Term term, Term shape, List<Term> arguments) {
  public static Use of(Term term) {
    List<Term> arguments = new ArrayList<>();
    return new Use(term, shape(term, arguments), arguments);
  }

  public static Term hole(int i) {
    return Term.variable("#h" + i, Term.Sort.REAL);
  }

  /** Files it under its shape, and returns those that were there before. */
  public List<Use> joining(Map<Term, List<Use>> byShape) {
    List<Use> alike = byShape.computeIfAbsent(shape, key -> new ArrayList<>());
    List<Use> earlier = List.copyOf(alike);
    alike.add(this);
    return earlier;
  }

  /** Returns the condition that another of its shape has the same arguments. */
  public Term agrees(Use other) {
    return Term.all(
        IntStream.range(0, arguments.size())
            .filter(i -> !arguments.get(i).equals(other.arguments.get(i)))
            .mapToObj(i -> Operator.EQUAL.of(arguments.get(i), other.arguments.get(i)))
            .distinct()
            .toList());
  }

  private static Term shape(Term term, List<Term> arguments) {
    return term.map(
        operand -> {
          if (!operand.isNumber() || !operand.standsAlone()) {
            return shape(operand, arguments);
          }
          arguments.add(operand);
          return hole(arguments.size() - 1);
        });
  }
}
