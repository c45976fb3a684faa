package org.skirental.proof.internal.print;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.declare.Setting.Declaration;
import org.skirental.proof.internal.declare.Setting.Kind;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;

/**
 * All that a card must say beside a fact's conclusion. The variables, their sorts, the hypotheses
 * and the definitions are read from the fact. What was typed gives only their wording.
 */
public final class Heading {
  private final Scope scope;
  private final Term buyCost;
  private final Glossary glossary;
  private final List<Declaration> limits = new ArrayList<>();
  private final List<Declaration> others = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final Set<Term> variables = new LinkedHashSet<>();

  public Heading(Fact fact, Setting setting) {
    scope = setting.fixedScope();
    buyCost = scope.setting().get("b");
    glossary = new Glossary(setting);
    List<Declaration> unused = new ArrayList<>(setting.about(List.of(fact.formula())));
    for (Term hypothesis : fact.hypotheses) {
      Declaration it =
          unused.stream()
              .filter(typed -> typed.condition(scope).equals(hypothesis))
              .findFirst()
              .orElseThrow(() -> new AssertionError("a hypothesis was never typed: " + hypothesis));
      unused.remove(it);
      boolean isLimit =
          it.kind() == Kind.GIVEN
              && Set.of(buyCost).containsAll(it.condition(setting.scope()).variables);
      (isLimit ? limits : others).add(it);
      // A draw's range has lost the name of its distribution.
      terms.add(it.kind() == Kind.DRAWN ? it.source(scope) : hypothesis);
      variables.addAll(it.variables());
    }
    terms.add(fact.conclusion);
    // The first is b > 1, which says nothing if the rest has no b.
    terms.stream().skip(1).forEach(it -> variables.addAll(it.variables));
    for (Abbreviation it : setting.fixed()) {
      if (variables.contains(Vocabulary.ALL.setting().get(it.name))) {
        throw it.formula.error(it.name + " is used in a definition before it is fixed");
      }
    }
  }

  /** Says for what the fact holds, as in "For every b > 1, truth p, whole K ≥ 0:". */
  public String range(Function<Formula, String> style) {
    List<String> parts = new ArrayList<>();
    if (variables.contains(buyCost) || !limits.subList(1, limits.size()).isEmpty()) {
      parts.add(buyCosts(style));
    }
    Stream.of(Vocabulary.PREDICTION, Vocabulary.TRUTH, Vocabulary.POLICY)
        .filter(variables::contains)
        .forEach(it -> parts.add(noun(it) + style.apply(Formula.of(it.toString()))));
    parts.addAll(sorts(others, style));
    List<String> conditions = conditions(others, style);
    return (parts.isEmpty() ? "It holds" : "For every " + String.join(", ", parts))
        + (conditions.isEmpty() ? "" : ", if " + String.join(", ", conditions))
        + ":";
  }

  /** Says what a case must meet to be counted. It claims nothing of any other. */
  public String demands(Function<Formula, String> style) {
    List<String> parts = new ArrayList<>();
    if (limits.size() > 1) {
      parts.add(buyCosts(style));
    }
    parts.addAll(sorts(others, style));
    parts.addAll(conditions(others, style));
    return "In those cases"
        + (parts.isEmpty() ? "" : ", which have " + String.join(", ", parts))
        + ":";
  }

  /**
   * Says for which b it holds. A hypothesis that has b in it may narrow them, so then all follow.
   */
  public String coverage() {
    boolean narrows = others.stream().anyMatch(it -> it.condition(scope).mentions(buyCost));
    List<String> conditions =
        others.stream()
            .map(
                it ->
                    it.kind() == Kind.DRAWN
                        ? draw(it, Typeset::plain)
                        : condition(it, Typeset::plain))
            .toList();
    return "every "
        + buyCosts(Typeset::plain)
        + (narrows ? ", if " + String.join(", ", conditions) : "");
  }

  /** Returns the abbreviations that it uses and that are not built in, innermost first. */
  public List<Abbreviation> abbreviations() {
    return Glossary.in(terms);
  }

  /** Writes out some abbreviations. Only space parts them, since a line may break at a sign. */
  public String definitions(List<Abbreviation> names, Function<Formula, String> style) {
    return String.join("\u2003 ", names.stream().map(glossary::written).map(style).toList());
  }

  /** Words declarations, as in "whole K ≥ 0, whole d, with 1 ≤ d ≤ b". */
  public static String declared(List<Declaration> declarations, Function<Formula, String> style) {
    List<String> conditions = conditions(declarations, style);
    return String.join(", ", sorts(declarations, style))
        + (conditions.isEmpty() ? "" : ", with " + String.join(", ", conditions));
  }

  /**
   * Words limits on b, of which the first is b > 1. That one goes only if another plainly gives it.
   */
  public static String buyCosts(List<Formula> limits, Function<Formula, String> style) {
    List<Formula> shown = new ArrayList<>(limits);
    limits.stream()
        .skip(1)
        .filter(Heading::exceedsOne)
        .findFirst()
        .ifPresent(
            it -> {
              shown.remove(it);
              shown.set(0, it);
            });
    List<String> rest = shown.stream().skip(1).map(it -> bracketed(it, style)).toList();
    return style.apply(shown.get(0))
        + (rest.isEmpty() ? "" : " with " + String.join(" and ", rest));
  }

  private String buyCosts(Function<Formula, String> style) {
    return (buyCost.isWhole() ? "whole " : "")
        + buyCosts(limits.stream().map(Declaration::formula).toList(), style);
  }

  private static boolean exceedsOne(Formula limit) {
    return boundOn("b", limit)
        .filter(it -> it.getOperator().asString().startsWith(">"))
        .map(it -> ((LiteralStringValueExpr) it.getRight()).getValue().replace("_", ""))
        .filter(digits -> new BigDecimal(digits).compareTo(BigDecimal.ONE) > 0)
        .isPresent();
  }

  /** Returns a formula such as K ≥ 0, which compares a name with a plain number. */
  private static Optional<BinaryExpr> boundOn(String name, Formula formula) {
    return Formula.comparison(formula.syntax())
        .filter(it -> it.getLeft().toString().equals(name) && it.getRight().isLiteralExpr());
  }

  /** Only such a condition can follow its variable's sort, and seem to be about nothing else. */
  private static boolean isBrief(Declaration it) {
    return it.kind() == Kind.DRAWN
        || (it.variables().size() == 1
            && boundOn(it.variables().get(0).toString(), it.formula()).isPresent());
  }

  private static List<String> sorts(List<Declaration> all, Function<Formula, String> style) {
    List<String> parts = new ArrayList<>();
    for (Declaration it : all) {
      for (Term variable : it.variables()) {
        String words =
            it.kind() == Kind.DRAWN
                ? draw(it, style)
                : style.apply(isBrief(it) ? it.formula() : Formula.of(variable.toString()));
        parts.add(noun(variable) + words);
      }
    }
    return parts;
  }

  private static List<String> conditions(List<Declaration> all, Function<Formula, String> style) {
    return all.stream().filter(it -> !isBrief(it)).map(it -> condition(it, style)).toList();
  }

  private static String condition(Declaration it, Function<Formula, String> style) {
    return bracketed(it.formula(), style);
  }

  private static String bracketed(Formula formula, Function<Formula, String> style) {
    boolean isChoice =
        formula.syntax() instanceof BinaryExpr it && it.getOperator() == BinaryExpr.Operator.OR;
    return isChoice ? "(" + style.apply(formula) + ")" : style.apply(formula);
  }

  private static String draw(Declaration it, Function<Formula, String> style) {
    return style.apply(Formula.of(it.variables().get(0).toString()))
        + " from "
        + style.apply(it.formula());
  }

  private static String noun(Term variable) {
    if (variable.isNumber()) {
      return variable.isWhole() ? "whole " : "real ";
    }
    if (variable.equals(Vocabulary.POLICY)) {
      return "randomized policy ";
    }
    return variable.equals(Vocabulary.TRUTH) ? "truth " : "prediction ";
  }
}
