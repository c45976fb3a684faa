package org.skirental.proof.internal.coq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/** Prints terms in the words of Definitions.v. */
abstract class Notation {
  /** Some Coq, and how loosely it binds, as Coq numbers its levels. */
  record Text(String text, int level) {
    static Text atom(String text) {
      return new Text(text, 0);
    }

    static Text call(String name, List<Text> arguments) {
      return arguments.isEmpty()
          ? atom(name)
          : new Text(name + arguments.stream().map(it -> " " + it.at(9)).collect(joining()), 10);
    }

    String at(int loosest) {
      return level <= loosest ? text : "(" + text + ")";
    }
  }

  /** Prints a variable, or {@code never}. */
  abstract Text name(Term variable);

  /** Prints an abbreviation. */
  abstract Text named(Term term);

  Text print(Term term) {
    return switch (term.operator) {
      case VARIABLE, NEVER -> name(term);
      case NAMED -> named(term);
      case CONSTANT -> {
        var value = (BigFraction) term.label;
        Text top = new Text(value.getNumerator().toString(), value.signum() < 0 ? 35 : 0);
        BigInteger bottom = value.getDenominator();
        yield term.isWhole() ? top : infix(top, "/", Text.atom(bottom.toString()), 40);
      }
      case LAMBDA -> {
        Term t = unused(term);
        yield new Text("fun " + name(t).text + " : R => " + print(term.at(t)).text, 200);
      }
      default -> applied(term.operator, term.operands.stream().map(this::print).toList());
    };
  }

  /** Returns the first of a series of whole variables that none of these terms has. */
  static Term unused(Term... terms) {
    return Stream.iterate(1, i -> i + 1)
        .map(i -> Term.variable("#t" + i, Term.Sort.WHOLE))
        .filter(t -> Stream.of(terms).noneMatch(term -> term.mentions(t)))
        .findFirst()
        .orElseThrow();
  }

  static String type(Term term) {
    return switch (term.sort) {
      case WHOLE, REAL -> "R";
      case CONDITION -> "Prop";
      case DISTRIBUTION -> "dist";
      case FUNCTION -> "R -> _";
    };
  }

  static Text applied(Operator operator, List<Text> it) {
    return switch (operator) {
      case PLUS -> infix(it.get(0), "+", it.get(1), 50);
      case MINUS -> infix(it.get(0), "-", it.get(1), 50);
      case TIMES -> infix(it.get(0), "*", it.get(1), 40);
      case DIVIDE -> infix(it.get(0), "/", it.get(1), 40);
      case AT_MOST -> new Text(it.get(0).at(69) + " <= " + it.get(1).at(69), 70);
      case LESS -> new Text(it.get(0).at(69) + " < " + it.get(1).at(69), 70);
      case EQUAL -> new Text(it.get(0).at(69) + " = " + it.get(1).at(69), 70);
      case NOT -> new Text("~ " + it.get(0).at(10), 75);
      case AND -> new Text(it.get(0).at(79) + " /\\ " + it.get(1).at(80), 80);
      case OR -> new Text(it.get(0).at(79) + " \\/ " + it.get(1).at(79), 85);
      case CHOICE ->
          new Text(
              "If " + it.get(0).at(99) + " then " + it.get(1).at(99) + " else " + it.get(2).text,
              200);
      case MIX -> mixture(it);
      case ROOT -> Text.call("sqrt", it);
      case WHOLE_ROOT -> Text.call("floorSqrt", it);
      case POWER -> Text.call("pow", it);
      case LOGARITHM -> Text.call("ln", it);
      case FIRST_DAY -> Text.call("firstDay", it);
      case OVER_PLAN -> Text.call("overPlan", it);
      case HAZARD -> Text.call("fromHazard", it);
      default -> Text.call(operator.name().toLowerCase(Locale.ROOT), it);
    };
  }

  private static Text mixture(List<Text> operands) {
    List<Text> parts = new ArrayList<>();
    Text rest = Text.atom("1");
    for (int i = 0; i + 1 < operands.size(); i += 2) {
      parts.add(Text.call("share", operands.subList(i, i + 2)));
      rest = infix(rest, "-", operands.get(i), 50);
    }
    parts.add(Text.call("share", List.of(rest, operands.get(operands.size() - 1))));
    return parts.stream().reduce((d, e) -> infix(d, "⊕", e, 50)).orElseThrow();
  }

  private static Text infix(Text left, String sign, Text right, int level) {
    return new Text(left.at(level) + " " + sign + " " + right.at(level - 1), level);
  }

  /** Names a file of steps, so that a citation finds the very formula that it owes. */
  static String proofFile(String id, String fingerprint) {
    String digest = UUID.nameUUIDFromBytes((fingerprint + id).getBytes(UTF_8)).toString();
    return "Steps_" + digest.replace("-", "").substring(0, 16);
  }
}
