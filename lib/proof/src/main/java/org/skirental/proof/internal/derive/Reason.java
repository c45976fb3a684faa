package org.skirental.proof.internal.derive;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skirental.proof.internal.logic.Formula;

/** Why a line holds, as it was written. {@link Derivation} turns each into uses of the rules. */
public sealed interface Reason {
  String words(Function<Formula, String> style);

  /** A statement, with values such as K = K̂ for its variables. */
  record Cite(String id, List<Formula> values) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return id + at(values, style);
    }
  }

  /** Earlier steps, likewise. */
  record From(List<Integer> steps, List<Formula> values) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return steps.stream().map(it -> "(" + it + ")").collect(Collectors.joining(", "))
          + at(values, style);
    }
  }

  /** A formula that holds for every draw by arithmetic alone, averaged. */
  record Average(Formula formula, List<Formula> over) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return "average " + style.apply(formula) + Reason.over(over, style);
    }
  }

  /** An earlier step, averaged over these of its draws, or over all if none is named. */
  record AverageStep(int step, List<Formula> over) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return "average (" + step + ")" + Reason.over(over, style);
    }
  }

  /** The definitions of the operations in a term, at some whole numbers. */
  record Definition(Formula term, List<Formula> points) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return "definition of " + style.apply(term) + at(points, style);
    }
  }

  /** ln u ≤ u − 1 for one argument, and ln uv = ln u + ln v for two. */
  record Logarithm(List<Formula> arguments) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      String law = arguments.size() == 1 ? "ln(u) <= u - 1" : "ln(u*v) == ln(u) + ln(v)";
      return style.apply(Formula.of(law)) + at(arguments, style);
    }
  }

  /** The line may be assumed one lower. */
  record Induction(Formula variable) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return "induction on " + style.apply(variable);
    }
  }

  /** The line is taken as true. */
  record ByHand(String reason) implements Reason {
    @Override
    public String words(Function<Formula, String> style) {
      return "BY HAND: " + reason;
    }
  }

  private static String over(List<Formula> draws, Function<Formula, String> style) {
    return draws.isEmpty() ? "" : " over " + Statement.listed(draws, style);
  }

  private static String at(List<Formula> values, Function<Formula, String> style) {
    return values.isEmpty() ? "" : ", at " + Statement.listed(values, style);
  }
}
