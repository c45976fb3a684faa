package org.skirental.proof;

import static org.skirental.proof.Term.Operator.AND;
import static org.skirental.proof.Term.Operator.AT_MOST;
import static org.skirental.proof.Term.Operator.CHOICE;
import static org.skirental.proof.Term.Operator.COST;
import static org.skirental.proof.Term.Operator.DIVIDE;
import static org.skirental.proof.Term.Operator.EQUAL;
import static org.skirental.proof.Term.Operator.FLOOR;
import static org.skirental.proof.Term.Operator.LESS;
import static org.skirental.proof.Term.Operator.MINUS;
import static org.skirental.proof.Term.Operator.NOT;
import static org.skirental.proof.Term.Operator.OR;
import static org.skirental.proof.Term.Operator.PLUS;
import static org.skirental.proof.Term.Operator.RENT;
import static org.skirental.proof.Term.Operator.TIMES;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.skirental.number.Exact;

/** The names that a proof knows so far. It reads formulas into terms. Immutable. */
final class Scope {
  /** Never buying. It is no number, and may only be passed on to f as a threshold. */
  private static final Term NEVER = new Term.Variable("never", false);

  private static final Term ZERO = Term.of(0);

  private record Macro(int arity, Function<List<Term>, Term> body) {}

  static final Scope BUILT_IN =
      new Scope(
          Map.of("b", Term.Variable.B, "s", Term.Variable.S, "never", NEVER),
          Map.of(
              "f",
              new Macro(2, x -> cost(x.get(0), number(x.get(1)))),
              "min",
              new Macro(2, x -> byOrder(x.get(0), x.get(1), x.get(0), x.get(1))),
              "max",
              new Macro(2, x -> byOrder(x.get(0), x.get(1), x.get(1), x.get(0))),
              "abs",
              ofNumber(x -> byOrder(ZERO, x, x, negated(x))),
              "pos",
              ofNumber(x -> byOrder(ZERO, x, x, ZERO)),
              "floor",
              ofNumber(FLOOR::of),
              "ceil",
              ofNumber(x -> negated(FLOOR.of(negated(x)))),
              "whole",
              ofNumber(Scope::whole),
              "even",
              ofNumber(x -> whole(DIVIDE.of(x, Term.of(2)))),
              Formula.INDICATOR,
              new Macro(1, x -> CHOICE.of(condition(x.get(0)), Term.of(1), ZERO))));

  private final Map<String, Term> values;
  private final Map<String, Macro> macros;

  private Scope(Map<String, Term> values, Map<String, Macro> macros) {
    this.values = values;
    this.macros = macros;
  }

  /** Returns the names in a formula that have no meaning yet, in order. */
  List<String> newNames(Formula formula) {
    return formula.syntax().findAll(NameExpr.class).stream()
        .map(NameExpr::getNameAsString)
        .filter(name -> !values.containsKey(name))
        .distinct()
        .toList();
  }

  Scope with(String name, Term value) {
    var more = new HashMap<>(values);
    more.put(name, value);
    return new Scope(more, macros);
  }

  /** Adds a definition: {@code name = formula}, or {@code name(x, y) = formula}. */
  Scope define(Formula definition) {
    if (!(definition.syntax() instanceof AssignExpr assignment)
        || assignment.getOperator() != AssignExpr.Operator.ASSIGN) {
      throw definition.error("a definition is written name = formula, or name(x, y) = formula");
    }
    Expression target = assignment.getTarget();
    if (target instanceof NameExpr name && !values.containsKey(name.getNameAsString())) {
      return with(name.getNameAsString(), read(definition, assignment.getValue(), term -> term));
    }
    if (!(target instanceof MethodCallExpr call)
        || macros.containsKey(call.getNameAsString())
        || !call.getArguments().stream().allMatch(Expression::isNameExpr)) {
      throw definition.error(target + " is not a new name, with or without parameters");
    }
    Function<List<Term>, Term> body =
        arguments -> {
          Scope inner = this;
          for (int i = 0; i < arguments.size(); i++) {
            inner = inner.with(call.getArgument(i).toString(), arguments.get(i));
          }
          return inner.read(definition, assignment.getValue(), term -> term);
        };
    var more = new HashMap<>(macros);
    more.put(call.getNameAsString(), new Macro(call.getArguments().size(), body));
    return new Scope(values, more);
  }

  Term condition(Formula formula) {
    return read(formula, formula.syntax(), Scope::condition);
  }

  Term number(Formula formula) {
    return read(formula, formula.syntax(), Scope::number);
  }

  private Term read(Formula formula, Expression part, UnaryOperator<Term> expected) {
    try {
      return expected.apply(read(part));
    } catch (IllegalArgumentException e) {
      throw formula.error(e.getMessage());
    }
  }

  private Term read(Expression syntax) {
    if (syntax instanceof EnclosedExpr enclosed) {
      return read(enclosed.getInner());
    }
    if (syntax.isIntegerLiteralExpr() || syntax.isDoubleLiteralExpr()) {
      String digits = ((LiteralStringValueExpr) syntax).getValue().replace("_", "");
      return new Term.Constant(Exact.of(new BigDecimal(digits)));
    }
    if (syntax instanceof NameExpr name) {
      return known(values, name.getNameAsString(), "declare it with whole, real or let");
    }
    if (syntax instanceof MethodCallExpr call && call.getScope().isEmpty()) {
      Macro macro = known(macros, call.getNameAsString(), "define it with let, or multiply with *");
      if (macro.arity() != call.getArguments().size()) {
        throw new IllegalArgumentException(call + " should have " + macro.arity() + " arguments");
      }
      return macro.body().apply(call.getArguments().stream().map(this::read).toList());
    }
    if (syntax instanceof ConditionalExpr choice) {
      return CHOICE.of(
          condition(read(choice.getCondition())),
          number(read(choice.getThenExpr())),
          number(read(choice.getElseExpr())));
    }
    if (syntax instanceof UnaryExpr unary) {
      return switch (unary.getOperator()) {
        case MINUS -> negated(number(read(unary.getExpression())));
        case LOGICAL_COMPLEMENT -> NOT.of(condition(read(unary.getExpression())));
        default -> throw unsupported(syntax);
      };
    }
    if (syntax instanceof BinaryExpr binary) {
      return binary(binary);
    }
    throw unsupported(syntax);
  }

  private Term binary(BinaryExpr syntax) {
    Term left = read(syntax.getLeft());
    Term right = read(syntax.getRight());
    // A chain such as 1 <= d <= b means what it does on paper.
    var earlier = Formula.comparison(syntax).flatMap(last -> Formula.comparison(last.getLeft()));
    return earlier.isPresent()
        ? AND.of(left, apply(syntax, read(earlier.get().getRight()), right))
        : apply(syntax, left, right);
  }

  private static Term apply(BinaryExpr syntax, Term left, Term right) {
    return switch (syntax.getOperator()) {
      case PLUS -> PLUS.of(number(left), number(right));
      case MINUS -> MINUS.of(number(left), number(right));
      case MULTIPLY -> TIMES.of(number(left), number(right));
      case DIVIDE -> DIVIDE.of(number(left), number(right));
      case LESS_EQUALS -> AT_MOST.of(number(left), number(right));
      case GREATER_EQUALS -> AT_MOST.of(number(right), number(left));
      case LESS -> LESS.of(number(left), number(right));
      case GREATER -> LESS.of(number(right), number(left));
      case EQUALS -> EQUAL.of(number(left), number(right));
      case NOT_EQUALS -> NOT.of(EQUAL.of(number(left), number(right)));
      case AND -> AND.of(condition(left), condition(right));
      case OR -> OR.of(condition(left), condition(right));
      default -> throw unsupported(syntax);
    };
  }

  private static Macro ofNumber(UnaryOperator<Term> body) {
    return new Macro(1, x -> body.apply(number(x.get(0))));
  }

  private static Term cost(Term threshold, Term stay) {
    return threshold.equals(NEVER) ? RENT.of(stay) : COST.of(number(threshold), stay);
  }

  private static Term byOrder(Term first, Term second, Term ifAtMost, Term otherwise) {
    return CHOICE.of(AT_MOST.of(number(first), number(second)), ifAtMost, otherwise);
  }

  private static Term negated(Term term) {
    return MINUS.of(ZERO, term);
  }

  private static Term whole(Term term) {
    return EQUAL.of(term, FLOOR.of(term));
  }

  private static Term number(Term term) {
    if (term.equals(NEVER)) {
      throw new IllegalArgumentException("never is not a number; write f(never, t)");
    }
    if (term.isCondition()) {
      throw new IllegalArgumentException("a condition stands for a number; write [condition]");
    }
    return term;
  }

  private static Term condition(Term term) {
    if (!term.isCondition()) {
      throw new IllegalArgumentException("a number stands where a condition is needed");
    }
    return term;
  }

  private static <T> T known(Map<String, T> meanings, String name, String advice) {
    if (!meanings.containsKey(name)) {
      throw new IllegalArgumentException(name + " is unknown; " + advice);
    }
    return meanings.get(name);
  }

  private static IllegalArgumentException unsupported(Expression syntax) {
    return new IllegalArgumentException(
        "cannot read " + syntax + "; the operators are + - * / < <= > >= == != && || ! ?:");
  }
}
