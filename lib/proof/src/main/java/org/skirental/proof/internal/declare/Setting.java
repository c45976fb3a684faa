package org.skirental.proof.internal.declare;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;

/** What the formulas of one proof share: variables, hypotheses and abbreviations. */
public final class Setting {
  /** How a declaration is to be read. */
  public enum Kind {
    GIVEN,
    WHOLE,
    REAL,
    DRAWN
  }

  /** A hypothesis, and the variables that it was the first to name. */
  public record Declaration(Kind kind, List<Term> variables, Formula formula) {
    public Term condition(Scope scope) {
      return kind == Kind.DRAWN
          ? Draws.range(source(scope), variables.get(0))
          : scope.read(formula, Term.Sort.CONDITION);
    }

    public Term source(Scope scope) {
      return distribution(scope.read(formula.syntax()));
    }
  }

  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Abbreviation> fixed = new ArrayList<>();
  private final Set<Scope.Meaning> borrowed;
  private Scope scope;

  /** The borrowed names are the book's, and give way to a variable or definition of that name. */
  public Setting(Scope scope, Set<Scope.Meaning> borrowed) {
    this.scope = scope;
    this.borrowed = borrowed;
    given(Formula.of("b > 1"));
  }

  /** Returns the names' meanings, with p̂ and p as variables even if they have been fixed. */
  public Scope scope() {
    return scope;
  }

  /** Returns the names' meanings, with p̂ and p as they have been fixed. */
  public Scope fixedScope() {
    Scope result = scope;
    for (Abbreviation it : fixed) {
      result = result.set(it.name, distribution(it.apply(result, List.of())));
    }
    return result;
  }

  /** Returns the definitions of p̂ and p, if there are any. */
  public List<Abbreviation> fixed() {
    return fixed;
  }

  public void given(Formula formula) {
    declarations.add(new Declaration(Kind.GIVEN, List.of(), formula));
  }

  /** Makes b whole. */
  public void wholeBuyCost(Formula formula) {
    scope = scope.set("b", Term.variable("b", Term.Sort.WHOLE));
    given(formula);
  }

  public Declaration declare(Kind kind, Formula formula, List<String> names) {
    if (names.isEmpty()) {
      throw formula.error("there is no new variable, so this is a further hypothesis");
    }
    return add(kind, names, formula);
  }

  public void draw(String name, Formula distribution) {
    if (isTaken(name, 0)) {
      throw distribution.error(name + " is not a new name");
    }
    add(Kind.DRAWN, List.of(name), distribution);
  }

  public Abbreviation define(Formula formula) {
    var it = new Abbreviation(formula, scope);
    boolean fixes = it.parameters.isEmpty() && isDistribution(it.name);
    if (fixes
        ? fixed.stream().anyMatch(other -> other.name.equals(it.name))
        : isTaken(it.name, it.parameters.size())) {
      throw formula.error(it.name + " is not a new name");
    }
    requireReadable(it);
    if (fixes) {
      fixed.add(it);
    } else {
      scope = scope.with(it);
    }
    return it;
  }

  /** Returns the hypotheses that always hold, and the declarations that these terms depend on. */
  public List<Declaration> about(Collection<Term> terms) {
    Scope meaning = fixedScope();
    Set<Term> needed = new HashSet<>();
    terms.forEach(term -> needed.addAll(term.variables));
    declarations.stream()
        .filter(it -> it.kind() == Kind.GIVEN)
        .forEach(it -> needed.addAll(it.condition(meaning).variables));
    Set<Declaration> found = new HashSet<>();
    for (int known = -1; known < found.size(); ) {
      known = found.size();
      for (Declaration it : declarations) {
        if ((it.kind() == Kind.GIVEN || !Collections.disjoint(it.variables(), needed))
            && found.add(it)) {
          needed.addAll(it.variables());
          needed.addAll(
              (it.kind() == Kind.DRAWN ? it.source(meaning) : it.condition(meaning)).variables);
        }
      }
    }
    return declarations.stream().filter(found::contains).toList();
  }

  /** Returns the names in a formula that this notebook has given no meaning yet, in order. */
  public List<String> newNames(Formula formula) {
    return freeNames(formula).stream().filter(name -> !isTaken(name, 0)).toList();
  }

  /** Names the book's words that a declaration took for new variables, which may be a surprise. */
  public String hint() {
    return declarations.stream()
        .flatMap(it -> it.variables().stream())
        .map(Term::toString)
        .filter(
            name ->
                borrowed.stream()
                    .anyMatch(
                        it ->
                            it instanceof Abbreviation a
                                && a.parameters.isEmpty()
                                && a.name.equals(name)))
        .map(
            ". Here %s is a new variable; for the book's %<s, put its condition in given(...)"
                ::formatted)
        .findFirst()
        .orElse("");
  }

  public static void requireReadable(Abbreviation it) {
    for (String name : freeNames(it.formula)) {
      boolean known = it.home.knows(name, 0) || it.home.knows(Scope.withSymbols(name), 0);
      if (!known && !name.equals(it.name) && !it.parameters.contains(name)) {
        throw it.formula.error(name + " is unknown; declare it, or make it a parameter");
      }
    }
    for (MethodCallExpr call : it.formula.syntax().findAll(MethodCallExpr.class)) {
      String name = call.getNameAsString();
      if (it.parameters.contains(name) && Vocabulary.ALL.knows(name, call.getArguments().size())) {
        throw it.formula.error(
            name + " is built in, so a parameter that is called cannot have that name");
      }
    }
  }

  public static Term distribution(Term term) {
    return term.isNumber() ? Operator.POINT.of(term) : term.expect(Term.Sort.DISTRIBUTION);
  }

  private boolean isTaken(String name, int arity) {
    Scope.Meaning meaning = scope.meaning(name, arity);
    return scope.knows(name, arity) && (meaning == null || !borrowed.contains(meaning));
  }

  private static List<String> freeNames(Formula formula) {
    List<String> bound =
        formula.syntax().findAll(Parameter.class).stream().map(Parameter::getNameAsString).toList();
    return formula.syntax().findAll(NameExpr.class).stream()
        .map(NameExpr::getNameAsString)
        .filter(name -> !bound.contains(name))
        .distinct()
        .toList();
  }

  private boolean isDistribution(String name) {
    return scope.setting().containsKey(name) && !name.equals("b");
  }

  private Declaration add(Kind kind, List<String> names, Formula formula) {
    List<Term> variables = new ArrayList<>();
    for (String name : names) {
      variables.add(Term.variable(name, kind == Kind.REAL ? Term.Sort.REAL : Term.Sort.WHOLE));
      scope = scope.with(name, variables.get(variables.size() - 1));
    }
    declarations.add(new Declaration(kind, List.copyOf(variables), formula));
    return declarations.get(declarations.size() - 1);
  }
}
