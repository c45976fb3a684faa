package org.skirental.proof;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.List;
import java.util.Map;

/** Writes a formula as words and TeX, with the TeX between \( and \). */
final class Typeset {
  private static final Map<String, String> SIGNS =
      Map.of(
          "<=", "\\le",
          ">=", "\\ge",
          "==", "=",
          "!=", "\\ne",
          "&&", "\\text{ and }",
          "||", "\\text{ or }",
          "!", "\\neg");

  private static final Map<String, String> NOTATION =
      Map.of(
          "f",
          "f_{%s}(%s)",
          "abs",
          "|%s|",
          "pos",
          "(%s)^+",
          "floor",
          "\\lfloor %s\\rfloor",
          "ceil",
          "\\lceil %s\\rceil",
          "whole",
          "%s\\text{ whole}",
          "even",
          "%s\\text{ even}",
          Formula.INDICATOR,
          "[%s]");

  private Typeset() {}

  static String of(Formula formula) {
    return breakable(formula.syntax());
  }

  /** MathJax never breaks a formula, so a long one is handed over in pieces. */
  private static String breakable(Expression syntax) {
    if (syntax instanceof BinaryExpr binary) {
      if (binary.getOperator() == BinaryExpr.Operator.AND) {
        return breakable(binary.getLeft()) + " and " + breakable(binary.getRight());
      }
      if (Formula.comparison(syntax).isPresent() && syntax.toString().length() > 50) {
        String rest = sign(binary.getOperator().asString()) + " " + tex(binary.getRight());
        return breakable(binary.getLeft()) + " \\(" + rest + "\\)";
      }
    }
    return "\\(" + tex(syntax) + "\\)";
  }

  private static String tex(Expression syntax) {
    if (syntax instanceof NameExpr name) {
      return name(name.getNameAsString());
    }
    if (syntax instanceof EnclosedExpr enclosed) {
      return "\\left(" + bare(enclosed) + "\\right)";
    }
    if (syntax instanceof MethodCallExpr call) {
      List<String> arguments = call.getArguments().stream().map(Typeset::tex).toList();
      String notation = NOTATION.get(call.getNameAsString());
      return notation == null
          ? name(call.getNameAsString()) + "(" + String.join(", ", arguments) + ")"
          : notation.formatted(arguments.toArray());
    }
    if (syntax instanceof UnaryExpr unary) {
      return sign(unary.getOperator().asString()) + " " + tex(unary.getExpression());
    }
    if (syntax instanceof AssignExpr definition) {
      return tex(definition.getTarget()) + " = " + tex(definition.getValue());
    }
    if (syntax instanceof ConditionalExpr choice) {
      return "\\begin{cases}" + cases(choice) + "\\end{cases}";
    }
    return syntax instanceof BinaryExpr binary
        ? binary(binary)
        : syntax.toString().replace("_", "\\,");
  }

  private static String binary(BinaryExpr syntax) {
    Expression left = syntax.getLeft();
    Expression right = syntax.getRight();
    return switch (syntax.getOperator()) {
      case DIVIDE -> "\\frac{" + bare(left) + "}{" + bare(right) + "}";
      case MULTIPLY -> {
        if (left.equals(right) && (left.isNameExpr() || left.isEnclosedExpr())) {
          yield "{" + tex(left) + "}^2";
        }
        boolean needsDot = right.isLiteralExpr() || tex(left).matches(".*\\\\mathrm\\{[^}]*}");
        yield tex(left) + (needsDot ? " \\cdot " : "\\,") + tex(right);
      }
      default -> tex(left) + " " + sign(syntax.getOperator().asString()) + " " + tex(right);
    };
  }

  private static String cases(ConditionalExpr choice) {
    return bare(choice.getThenExpr())
        + " & \\text{if } "
        + bare(choice.getCondition())
        + " \\\\ "
        + (choice.getElseExpr() instanceof ConditionalExpr rest
            ? cases(rest)
            : bare(choice.getElseExpr()) + " & \\text{otherwise}");
  }

  private static String bare(Expression syntax) {
    return tex(syntax instanceof EnclosedExpr enclosed ? enclosed.getInner() : syntax);
  }

  private static String sign(String operator) {
    return SIGNS.getOrDefault(operator, operator);
  }

  /** K̂ keeps its hat, loss1 gets a subscript, and a word is set upright. */
  private static String name(String name) {
    if (name.equals("never")) {
      return "\\infty";
    }
    String letters = name.replaceAll("\\d+$", "");
    String digits = name.substring(letters.length());
    String stem =
        letters.matches(".\\p{M}")
            ? "\\hat{" + letters.charAt(0) + "}"
            : letters.matches("\\p{L}")
                ? letters
                : "\\mathrm{" + letters.replaceAll("[_$]", "\\\\,") + "}";
    return digits.isEmpty() ? stem : stem + "_{" + digits + "}";
  }
}
