package org.skirental.proof.internal.print;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.skirental.proof.internal.logic.Formula;

/** Writes a formula for people: as plain text, or as words with TeX between \( and \). */
public final class Typeset {
  /** A formula longer than this is handed over in pieces, since MathJax never breaks one. */
  private static final int WIDTH = 36;

  private static final Map<String, String> SIGNS =
      Map.of(
          "<=", "\\le",
          ">=", "\\ge",
          "==", "=",
          "!=", "\\ne",
          "&&", "\\text{ and }",
          "||", "\\text{ or }",
          "!", "\\neg");

  private static final Map<String, String> NAMES =
      Map.of(
          "ηRight", "η^+",
          "ηLeft", "η^-",
          "ĉost", "\\widehat{\\mathrm{cost}}");

  private static final Map<String, String> NOTATION =
      Map.of(
          "f/2", "f_{%s}(%s)",
          "abs/1", "|%s|",
          "pos/1", "(%s)^+",
          "floor/1", "\\left\\lfloor %s\\right\\rfloor",
          "ceil/1", "\\left\\lceil %s\\right\\rceil",
          "sqrt/1", "\\sqrt{%s}",
          "whole/1", "%s\\text{ whole}",
          "even/1", "%s\\text{ even}",
          "uniform/2", "\\mathrm{uniform}(%s\\,..\\,%s)",
          "indicator/1", "[%s]");

  private Typeset() {}

  public static String of(Formula formula) {
    return breakable(formula.syntax());
  }

  /** Writes a comparison without its left side, as the next link of a chain. */
  public static String link(Formula formula) {
    var comparison = formula.syntax().asBinaryExpr();
    return pieces("{}" + sign(comparison.getOperator().asString()) + " ", comparison.getRight());
  }

  public static String plain(Formula formula) {
    return plain(formula.typed());
  }

  public static String plain(String typed) {
    return typed
        .replaceAll("\\s+", " ")
        .replaceAll("\\b(whole|even)\\((\\w+)\\)", "$2 $1")
        .replace("->", "↦")
        .replace("<=", "≤")
        .replace(">=", "≥")
        .replace("!=", "≠")
        .replace("==", "=")
        .replace("&&", "and")
        .replace("||", "or")
        .replace('*', '·')
        .replace('-', '−')
        .replaceAll("\\bKstar\\b", "K*")
        .replace("ηRight", "η⁺")
        .replace("ηLeft", "η⁻");
  }

  private static String breakable(Expression syntax) {
    if (syntax instanceof AssignExpr definition) {
      return pieces(tex(definition.getTarget()) + " = ", definition.getValue());
    }
    if (syntax instanceof BinaryExpr binary) {
      if (binary.getOperator() == BinaryExpr.Operator.AND
          || binary.getOperator() == BinaryExpr.Operator.OR) {
        String word = binary.getOperator() == BinaryExpr.Operator.AND ? " and " : " or ";
        return breakable(binary.getLeft()) + word + breakable(binary.getRight());
      }
      if (Formula.comparison(syntax).isPresent() && syntax.toString().length() > WIDTH) {
        return breakable(binary.getLeft()) + "\u200b" + link(new Formula("", syntax));
      }
    }
    return pieces("", syntax);
  }

  /** A long sum may break before each of its signs. */
  private static String pieces(String before, Expression syntax) {
    if (syntax instanceof BinaryExpr sum
        && "+-".contains(sum.getOperator().asString())
        && syntax.toString().length() > WIDTH) {
      String sign = "{}" + sum.getOperator().asString() + " ";
      return pieces(before, sum.getLeft()) + "\u200b" + pieces(sign, sum.getRight());
    }
    return "\\(" + before + tex(syntax) + "\\)";
  }

  private static String tex(Expression syntax) {
    if (syntax instanceof NameExpr name) {
      return name(name.getNameAsString());
    }
    if (syntax instanceof EnclosedExpr enclosed) {
      return bracketed(bare(enclosed));
    }
    if (syntax instanceof MethodCallExpr call) {
      return call(call);
    }
    if (syntax instanceof UnaryExpr unary) {
      return sign(unary.getOperator().asString()) + " " + tex(unary.getExpression());
    }
    if (syntax instanceof LambdaExpr lambda) {
      String from = parameters(lambda);
      return (from.contains(",") ? bracketed(from) : from) + " \\mapsto " + body(lambda);
    }
    if (syntax instanceof ConditionalExpr choice) {
      return "\\begin{cases}" + cases(choice) + "\\end{cases}";
    }
    return syntax instanceof BinaryExpr binary
        ? binary(binary)
        : ((LiteralStringValueExpr) syntax)
            .getValue()
            .replace("_", "\\,")
            .replaceAll("e(-?\\d+)", "\\\\cdot 10^{$1}");
  }

  private static String call(MethodCallExpr call) {
    List<String> arguments = call.getArguments().stream().map(Typeset::tex).toList();
    String name = call.getNameAsString();
    String notation = NOTATION.get(name + "/" + arguments.size());
    if (notation != null) {
      return notation.formatted(arguments.toArray());
    }
    if (call.getArguments().getLast().orElse(null) instanceof LambdaExpr it) {
      if (name.equals("mean") && arguments.size() == 2) {
        return "\\mathbb{E}_{%s \\sim %s}\\left[%s\\right]"
            .formatted(parameters(it), arguments.get(0), body(it));
      }
      if ((name.equals("argmin") || name.equals("least")) && arguments.size() == 3) {
        return "\\mathrm{%s}_{%s \\le %s \\le %s}%s"
            .formatted(
                name.replace("least", "min"),
                arguments.get(0),
                parameters(it),
                arguments.get(1),
                bracketed(body(it)));
      }
    }
    if (name.equals("pow") && arguments.size() == 2) {
      String base =
          call.getArgument(0).isNameExpr() ? arguments.get(0) : bracketed(arguments.get(0));
      return "{" + base + "}^{" + arguments.get(1) + "}";
    }
    if (name.equals("mix") && arguments.size() % 2 == 1) {
      List<String> parts = new ArrayList<>();
      for (int i = 1; i < arguments.size(); i += 2) {
        parts.add(arguments.get(i) + " : " + arguments.get(i - 1));
      }
      parts.add(arguments.get(arguments.size() - 1) + " : \\text{the rest}");
      return "\\left\\{" + String.join(",\\ \\ ", parts) + "\\right\\}";
    }
    return name(name) + bracketed(String.join(", ", arguments));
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
        if (left instanceof BinaryExpr inner
            && inner.getOperator() == BinaryExpr.Operator.MULTIPLY
            && inner.getRight().equals(right)
            && right.isNameExpr()) {
          yield tex(inner.getLeft()) + " \\cdot {" + tex(right) + "}^2";
        }
        boolean needsDot =
            right.isLiteralExpr()
                || right.isUnaryExpr()
                || (left.isLiteralExpr() && tex(right).matches("\\{?\\d.*"))
                || tex(left).matches(".*\\\\mathrm\\{[^}]*}");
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

  private static String parameters(LambdaExpr lambda) {
    return lambda.getParameters().stream()
        .map(it -> name(it.getNameAsString()))
        .collect(Collectors.joining(", "));
  }

  private static String body(LambdaExpr lambda) {
    return tex(lambda.getExpressionBody().orElseThrow());
  }

  /** Brackets that stretch also add space, so only what is tall gets them. */
  private static String bracketed(String tex) {
    return tex.contains("\\frac") || tex.contains("\\begin")
        ? "\\!\\left(" + tex + "\\right)"
        : "(" + tex + ")";
  }

  private static String bare(Expression syntax) {
    return tex(syntax instanceof EnclosedExpr enclosed ? enclosed.getInner() : syntax);
  }

  private static String sign(String operator) {
    return SIGNS.getOrDefault(operator, operator);
  }

  /** K̂ keeps its hat, Kstar gets its star, p1 gets a subscript, and a word is set upright. */
  private static String name(String name) {
    if (NAMES.containsKey(name)) {
      return NAMES.get(name);
    }
    if (name.length() > 1 && name.endsWith(Glossary.PRIME)) {
      return "{" + name(name.substring(0, name.length() - 1)) + "}'";
    }
    if (name.matches("\\p{L}star")) {
      return name.charAt(0) + "^*";
    }
    String letters = name.replaceAll("\\d+$", "");
    String digits = name.substring(letters.length());
    String stem =
        letters.matches(".\u0302")
            ? "\\hat{" + letters.charAt(0) + "}"
            : letters.matches("\\p{L}")
                ? letters
                : "\\mathrm{" + letters.replaceAll("[_$]", "\\\\$0") + "}";
    return digits.isEmpty() ? stem : stem + "_{" + digits + "}";
  }
}
