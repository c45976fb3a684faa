package org.skirental.proof.internal.logic;

import static org.skirental.proof.internal.logic.Operator.AND;
import static org.skirental.proof.internal.logic.Operator.AT_MOST;
import static org.skirental.proof.internal.logic.Operator.CHOICE;
import static org.skirental.proof.internal.logic.Operator.DIVIDE;
import static org.skirental.proof.internal.logic.Operator.EQUAL;
import static org.skirental.proof.internal.logic.Operator.LESS;
import static org.skirental.proof.internal.logic.Operator.MINUS;
import static org.skirental.proof.internal.logic.Operator.NOT;
import static org.skirental.proof.internal.logic.Operator.OR;
import static org.skirental.proof.internal.logic.Operator.PLUS;
import static org.skirental.proof.internal.logic.Operator.TIMES;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What names mean. It reads formulas into terms. Immutable.
 *
 * @param setting b, p̂ and p. An abbreviation takes these from where it is used, and all other
 *     names from where it was defined.
 */
public record Scope(Map<String, Meaning> names, Map<String, Term> setting) {
  /** What a name stands for, given its arguments. */
  public interface Meaning {
    Term apply(Scope user, List<Term> arguments);
  }

  /** Stands for any number of arguments. */
  static final int ANY = -1;

  public Scope with(String name, int arity, Meaning meaning) {
    var more = new HashMap<>(names);
    more.put(name + "/" + arity, meaning);
    return new Scope(more, setting);
  }

  public Scope with(String name, Term value) {
    // Under a parameter named b, s would seem to be its root and not be. So that is refused.
    var rest = new HashMap<>(setting);
    rest.remove(name);
    return value.sort == Term.Sort.FUNCTION
        ? with(name, 1, (user, arguments) -> value.at(arguments.get(0)))
        : new Scope(names, rest).with(name, 0, (user, arguments) -> value);
  }

  public Scope with(Abbreviation abbreviation) {
    return with(abbreviation.name, abbreviation.parameters.size(), abbreviation);
  }

  /** Gives b, p̂ or p another meaning. */
  public Scope set(String name, Term value) {
    var changed = new HashMap<>(setting);
    changed.put(name, value);
    return new Scope(names, changed);
  }

  public boolean knows(String name, int arity) {
    return meaning(name, arity) != null || (arity == 0 && setting.containsKey(name));
  }

  /** Returns null for an unknown name, and for those of the setting. */
  public Meaning meaning(String name, int arity) {
    Meaning exact = names.get(name + "/" + arity);
    return exact != null || arity == 0 ? exact : names.get(name + "/" + ANY);
  }

  /** Returns b, p̂ or p, unless a parameter has taken its name. */
  Term fromSetting(String name) {
    if (!setting.containsKey(name)) {
      throw new IllegalArgumentException(
          "a name here rests on " + name + ", so a parameter cannot be called " + name + " too");
    }
    return setting.get(name);
  }

  /** Reads a formula of the kind that a letter of a signature stands for. */
  public Term read(Formula formula, Term.Sort kind) {
    try {
      return read(formula.syntax()).expect(kind);
    } catch (IllegalArgumentException e) {
      throw formula.error(e.getMessage());
    }
  }

  public Term read(Expression syntax) {
    if (syntax instanceof EnclosedExpr enclosed) {
      return read(enclosed.getInner());
    }
    if (syntax.isIntegerLiteralExpr() || syntax.isDoubleLiteralExpr()) {
      String digits = ((LiteralStringValueExpr) syntax).getValue().replace("_", "");
      return Term.constant(new BigDecimal(digits));
    }
    if (syntax instanceof NameExpr name) {
      return apply(name.getNameAsString(), List.of());
    }
    if (syntax instanceof MethodCallExpr call && call.getScope().isEmpty()) {
      return apply(call.getNameAsString(), call.getArguments().stream().map(this::read).toList());
    }
    if (syntax instanceof LambdaExpr lambda && lambda.getExpressionBody().isPresent()) {
      return function(lambda.getParameters(), lambda.getExpressionBody().get());
    }
    if (syntax instanceof ConditionalExpr it) {
      return CHOICE.of(read(it.getCondition()), read(it.getThenExpr()), read(it.getElseExpr()));
    }
    if (syntax instanceof UnaryExpr unary) {
      return switch (unary.getOperator()) {
        case MINUS -> MINUS.of(Term.ZERO, read(unary.getExpression()));
        case LOGICAL_COMPLEMENT -> NOT.of(read(unary.getExpression()));
        default -> throw unsupported(syntax);
      };
    }
    if (syntax instanceof BinaryExpr binary) {
      Term left = read(binary.getLeft());
      Term right = read(binary.getRight());
      // A chain such as 1 <= d <= b means what it does on paper.
      var earlier = Formula.comparison(binary).flatMap(last -> Formula.comparison(last.getLeft()));
      return earlier.isPresent()
          ? AND.of(left, binary(binary, read(earlier.get().getRight()), right))
          : binary(binary, left, right);
    }
    throw unsupported(syntax);
  }

  public Term apply(String name, List<Term> arguments) {
    Meaning meaning = meaning(name, arguments.size());
    if (meaning != null) {
      return meaning.apply(this, arguments);
    }
    if (arguments.isEmpty()
        && (setting.containsKey(name)
            || name.equals("b")
            || (name.matches("p|p̂") && knows("mean", 2)))) {
      return fromSetting(name);
    }
    if (!withSymbols(name).equals(name) && knows(withSymbols(name), arguments.size())) {
      return apply(withSymbols(name), arguments);
    }
    List<String> arities =
        names.keySet().stream()
            .filter(key -> key.startsWith(name + "/"))
            .map(key -> key.substring(name.length() + 1))
            .sorted()
            .toList();
    throw new IllegalArgumentException(
        arities.isEmpty()
            ? name + " is unknown; declare it with whole, real or let"
            : name + " should have " + String.join(" or ", arities) + " arguments");
  }

  /** Returns the name that a plain spelling such as Khat stands for, where it has no meaning. */
  public static String withSymbols(String name) {
    String hatted = name.replace("costhat", "ĉost").replaceFirst("^(.)_?hat$", "$1\u0302");
    return hatted.replaceFirst("^eta", "η").replaceFirst("^mu$", "μ");
  }

  private Term function(List<Parameter> parameters, Expression body) {
    if (parameters.isEmpty()) {
      return read(body);
    }
    Term argument = Term.fresh();
    Scope inner = with(parameters.get(0).getNameAsString(), argument);
    return Term.lambda(argument, inner.function(parameters.subList(1, parameters.size()), body));
  }

  private static Term binary(BinaryExpr syntax, Term left, Term right) {
    return switch (syntax.getOperator()) {
      case PLUS -> PLUS.of(left, right);
      case MINUS -> MINUS.of(left, right);
      case MULTIPLY -> TIMES.of(left, right);
      case DIVIDE -> DIVIDE.of(left, right);
      case LESS_EQUALS -> AT_MOST.of(left, right);
      case GREATER_EQUALS -> AT_MOST.of(right, left);
      case LESS -> LESS.of(left, right);
      case GREATER -> LESS.of(right, left);
      case EQUALS -> EQUAL.of(left, right);
      case NOT_EQUALS -> NOT.of(EQUAL.of(left, right));
      case AND -> AND.of(left, right);
      case OR -> OR.of(left, right);
      default -> throw unsupported(syntax);
    };
  }

  private static IllegalArgumentException unsupported(Expression syntax) {
    return new IllegalArgumentException(
        "cannot read " + syntax + "; the operators are + - * / < <= > >= == != && || ! ?: ->");
  }
}
