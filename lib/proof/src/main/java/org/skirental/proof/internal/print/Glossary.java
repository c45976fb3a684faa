package org.skirental.proof.internal.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;

/**
 * Writes out definitions so that each name on a card has one meaning. One whose name has since been
 * given to something else gets a prime.
 */
public final class Glossary {
  /** A letter, unlike the usual prime, so that a name may have it. */
  public static final String PRIME = "ʹ";

  private static final Pattern NAME =
      Pattern.compile(
          "(?<!\\p{javaJavaIdentifierPart})\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");

  private final Setting setting;
  private final Map<Abbreviation, String> primed = new HashMap<>();

  Glossary(Setting setting) {
    this.setting = setting;
  }

  /** Returns the abbreviations in some terms that are not built in, innermost first. */
  public static List<Abbreviation> in(List<Term> terms) {
    return parts(terms).stream()
        .filter(it -> it.label instanceof Abbreviation && !isBuiltIn(it.label))
        .map(it -> (Abbreviation) it.label)
        .distinct()
        .toList();
  }

  /** Returns the distinct parts of some terms, innermost first. */
  public static Set<Term> parts(List<Term> terms) {
    Set<Term> seen = new LinkedHashSet<>();
    terms.forEach(it -> collect(it, seen));
    return seen;
  }

  /** Returns the meanings of the names in a definition's body. */
  public static List<Scope.Meaning> uses(Abbreviation it) {
    return names(it).stream().flatMap(name -> meaning(it, name).stream()).toList();
  }

  Formula written(Abbreviation it) {
    Iterator<SimpleName> names = names(it).iterator();
    // The first name is the one defined. The others are in the order that they were typed in.
    boolean[] isHead = {true};
    String text =
        NAME.matcher(it.formula.typed())
            .replaceAll(
                found -> {
                  if (found.group().equals(Formula.INDICATOR)) {
                    return Formula.INDICATOR;
                  }
                  Optional<Scope.Meaning> meaning = meaning(it, names.next());
                  Object named = isHead[0] ? it : meaning.orElse(null);
                  isHead[0] = false;
                  return Matcher.quoteReplacement(
                      named instanceof Abbreviation other ? name(other) : found.group());
                });
    return text.equals(it.formula.typed()) ? it.formula : Formula.of(text);
  }

  private String name(Abbreviation it) {
    Scope scope = setting.scope();
    int arity = it.parameters.size();
    if (it.equals(scope.meaning(it.name, arity)) || setting.fixed().contains(it)) {
      return it.name;
    }
    if (!primed.containsKey(it)) {
      Set<String> taken = new HashSet<>(primed.values());
      String name = it.name + PRIME;
      while (taken.contains(name) || scope.knows(name, arity)) {
        name += PRIME;
      }
      primed.put(it, name);
    }
    return primed.get(it);
  }

  private static List<SimpleName> names(Abbreviation it) {
    return it.formula.syntax().findAll(SimpleName.class).stream()
        .filter(name -> !name.getIdentifier().equals(Formula.INDICATOR))
        .sorted(Comparator.comparing(name -> name.getBegin().orElseThrow()))
        .toList();
  }

  /** Returns nothing for a parameter, and for a name to the left of the equals sign. */
  private static Optional<Scope.Meaning> meaning(Abbreviation it, SimpleName name) {
    String text = name.getIdentifier();
    Node use = name.getParentNode().orElseThrow();
    int arity = use instanceof MethodCallExpr call ? call.getArguments().size() : 0;
    boolean isBound =
        arity == 0
            && (it.parameters.contains(text)
                || it.formula.syntax().findAll(LambdaExpr.class).stream()
                    .anyMatch(l -> l.isAncestorOf(name) && l.getParameterByName(text).isPresent()));
    boolean isUse =
        (use instanceof NameExpr || use instanceof MethodCallExpr)
            && it.formula.syntax().asAssignExpr().getValue().isAncestorOf(name);
    return Optional.ofNullable(it.home.meaning(text, arity)).filter(found -> isUse && !isBound);
  }

  private static boolean isBuiltIn(Object meaning) {
    return Vocabulary.ALL.names().containsValue(meaning);
  }

  private static void collect(Term term, Set<Term> seen) {
    if (!seen.contains(term)) {
      term.operands.forEach(operand -> collect(operand, seen));
      seen.add(term);
    }
  }
}
