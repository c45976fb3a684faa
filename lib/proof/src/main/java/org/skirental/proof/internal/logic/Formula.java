package org.skirental.proof.internal.logic;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import java.util.Optional;
import java.util.regex.Pattern;

/** A formula as it was typed, and as the Java expression that it is read as. */
public record Formula(String typed, Expression syntax) {
  /** The function that square brackets stand for. */
  public static final String INDICATOR = "indicator";

  private static final Pattern UNSEEN = Pattern.compile("[\\\\\\p{javaIdentifierIgnorable}]");

  public static Formula of(String typed) {
    // Java would pass over these, and a card would show something other than what was proved.
    if (typed.contains("//") || typed.contains("/*") || UNSEEN.matcher(typed).find()) {
      throw new Formula(typed, null)
          .error("a formula may have no comment, no backslash and no invisible character");
    }
    if (Pattern.compile("[\\p{L}\\p{M}\\p{N})\\]]\\s*\\[").matcher(typed).find()) {
      throw new Formula(typed, null).error("a product needs its *, as in b*[x > U]");
    }
    String java = typed.replace("[", INDICATOR + "(").replace("]", ")");
    // The grammar alone: Java's further rules would refuse the definition c(K) = K.
    var grammar = new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.RAW);
    ParseResult<Expression> parsed = new JavaParser(grammar).parseExpression(java);
    if (!parsed.isSuccessful()) {
      String cause = parsed.getProblem(0).getMessage().split(", expected|\\R", -1)[0];
      throw new IllegalArgumentException(
          "in \"" + typed + "\": " + cause + ". Write a Java expression, such as 2*s <= b - 1");
    }
    return new Formula(typed, parsed.getResult().orElseThrow());
  }

  /** Returns the expression if it compares two numbers, as {@code x <= y} does. */
  public static Optional<BinaryExpr> comparison(Expression expression) {
    return expression
        .toBinaryExpr()
        .filter(
            binary ->
                switch (binary.getOperator()) {
                  case LESS, LESS_EQUALS, GREATER, GREATER_EQUALS, EQUALS, NOT_EQUALS -> true;
                  default -> false;
                });
  }

  public IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("in \"" + typed + "\": " + cause);
  }
}
