package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;
import static org.skirental.proof.internal.logic.Vocabulary.POLICY;
import static org.skirental.proof.internal.logic.Vocabulary.PREDICTION;
import static org.skirental.proof.internal.logic.Vocabulary.TRUTH;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.skirental.proof.internal.derive.Statement;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Glossary;

/** The file that a reader sees: a statement as its card has it, after its abbreviations. */
final class StatementFile extends Notation {
  private static final Term NEVER = Operator.NEVER.of();

  /** The built-in abbreviations that Definitions.v has, without b and with it. */
  private static final List<String> PLAIN =
      words("min/2 max/2 abs/1 pos/1 ceil/1 whole/1 tail/2 emd/2 least/3");

  private static final List<String> WITH_B = words("f/2 cost/2 OPT/1 loss/2");

  /** Those that only leave out an argument of another. */
  private static final List<String> SHORT = words("cost/1 ĉost/1 OPT/0 loss/1 mean/1");

  /** Coq's keywords, and the names that a page relies on. */
  private static final List<String> RESERVED =
      words(
          """
          _ as at by cofix else end exists exists2 fix for forall fun if in let match mod return
          then using where with If IF Prop SProp Set Type Axiom CoFixpoint Definition Fixpoint
          Hypothesis Parameter Theorem Variable R dist Choices choices stays policy endsBy never
          min max abs pos ceil whole tail emd least f cost OPT loss floor floorSqrt sqrt pow ln
          optimum firstDay argmin mean overPlan point uniform share moved fromHazard""");

  final String name;
  final Statement statement;
  final List<Term> witnesses;
  final List<Term> numbers;

  private final List<Term> terms;
  private final List<Term> variables;
  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Map<Object, String> names = new HashMap<>(Map.of(NEVER, "never"));
  private final StringBuilder definitions = new StringBuilder();

  StatementFile(String id, Statement statement, List<Term> witnesses) {
    this.statement = statement;
    this.witnesses =
        witnesses.stream().map(it -> it.isNumber() ? Operator.POINT.of(it) : it).toList();
    String letters = id.replaceAll("[^A-Za-z0-9]", "_");
    name = fresh(letters.matches("[A-Za-z].*") ? letters : "Statement_" + letters, "_", taken);
    terms =
        Stream.of(statement.hypotheses, witnesses, List.of(statement.conclusion))
            .flatMap(List::stream)
            .toList();
    variables = terms.stream().flatMap(it -> it.variables.stream()).distinct().toList();
    numbers = CoqWriter.numbers(variables);
    variables.forEach(this::name);
  }

  String text(String steps) {
    // A World of Rules.v has all three distributions, so the statement's stand in for the others.
    List<String> stays =
        Stream.of(PREDICTION, TRUTH).filter(variables::contains).map(names::get).toList();
    List<String> days = stays.isEmpty() ? List.of("(point 1)") : stays;
    boolean hasPolicy = variables.contains(POLICY);
    boolean hasNever = Glossary.parts(terms).contains(NEVER);
    List<String> ranges = new ArrayList<>(stays.stream().map(it -> "stays " + it).toList());
    ranges.addAll(hasPolicy ? List.of("policy " + names.get(POLICY)) : List.of());
    ranges.addAll(hasNever ? days.stream().map(it -> "endsBy never " + it).toList() : List.of());
    String world =
        String.join(
            " ",
            hasNever ? "Rules.Build_World never" : "Rules.with_any_never",
            days.get(0),
            days.get(days.size() - 1),
            hasPolicy ? names.get(POLICY) : "(point 1)");

    var whole = numbers.stream().filter(Term::isWhole).map(it -> "whole " + names.get(it));
    List<String> lines = new ArrayList<>();
    lines.add(Stream.concat(ranges.stream(), whole).map(it -> it + " ->").collect(joining(" ")));
    lines.add(
        statement.hypotheses.stream().map(it -> print(it).at(98) + " ->").collect(joining(" ")));
    lines.add(
        witnesses.stream().map(it -> "stays " + print(it).at(9) + " /\\").collect(joining(" ")));
    lines.add(print(statement.conclusion).at(80));
    lines.removeIf(String::isEmpty);
    return """
        From SkiRental Require Import Definitions.
        From SkiRental Require Rules %1$s.

        Section Statement.
        Context {choices : Choices}%2$s.
        %3$s

        Theorem %4$s :
          %5$s.
        Proof.
          %6$sexact (@%1$s.stated choices
            (%7$s) %8$s).
        Qed.
        End Statement.
        """
        .formatted(
            steps,
            binders(variables) + (hasNever ? " (never : R)" : ""),
            definitions,
            name,
            String.join("\n  ", lines),
            ranges.isEmpty() ? "" : "do " + ranges.size() + " intro. ",
            world + " Rules.given".repeat(hasNever ? 5 : 3),
            numbers.stream().map(names::get).collect(joining(" ")));
  }

  @Override
  Text name(Term variable) {
    String text = variable.toString();
    return Text.atom(
        text.startsWith("#t")
            ? text.substring(1)
            : names.computeIfAbsent(variable, it -> fresh(identifier(text), "'", taken)));
  }

  @Override
  Text named(Term term) {
    var it = (Abbreviation) term.label;
    List<Term> arguments = term.operands.subList(1, term.operands.size());
    String builtIn =
        it.equals(Vocabulary.ALL.meaning(it.name, arguments.size()))
            ? it.name + "/" + arguments.size()
            : "";
    if (PLAIN.contains(builtIn) || WITH_B.contains(builtIn)) {
      var b =
          Stream.of(statement.scope().setting().get("b")).filter(any -> WITH_B.contains(builtIn));
      return Text.call(it.name, Stream.concat(b, arguments.stream()).map(this::print).toList());
    }
    if (SHORT.contains(builtIn)
        || arguments.stream().anyMatch(any -> any.operator == Operator.LAMBDA)) {
      return print(term.operand(0));
    }
    Map<Term, Term> values = new HashMap<>();
    List<Term> parameters = new ArrayList<>();
    for (Term argument : arguments) {
      parameters.add(Term.variable(Term.fresh().toString(), argument.sort));
      values.put(parameters.get(parameters.size() - 1), argument);
    }
    Term general = arguments.isEmpty() ? term : it.apply(statement.scope(), parameters);
    return general.with(values).equals(term)
        ? Text.call(
            defined(it, parameters, general.operand(0)),
            arguments.stream().map(this::print).toList())
        : print(term.operand(0));
  }

  private String defined(Abbreviation it, List<Term> parameters, Term body) {
    // A parameter may hide any name that its body has no need of.
    Set<String> needed = new HashSet<>(RESERVED);
    Glossary.parts(List.of(body)).stream()
        .filter(part -> part.operator == Operator.NAMED || part.operator == Operator.VARIABLE)
        .forEach(
            part ->
                needed.add(
                    identifier(
                        part.label instanceof Abbreviation used ? used.name : part.toString())));
    for (int i = 0; i < parameters.size(); i++) {
      names.put(parameters.get(i), fresh(identifier(it.parameters.get(i)), "_", needed));
    }
    String text = binders(parameters) + " := " + print(body).text();
    return names.computeIfAbsent(
        it.name + text,
        key -> {
          String fresh = fresh(identifier(it.name), "'", taken);
          definitions.append("\nDefinition ").append(fresh).append(text).append(".");
          return fresh;
        });
  }

  private String binders(List<Term> bound) {
    return bound.stream()
        .map(it -> " (" + names.get(it) + " : " + type(it) + ")")
        .collect(joining());
  }

  /** Keeps the letters that Coq reads. So p̂ is p_hat, and t1 is left for a function's argument. */
  private static String identifier(String name) {
    String parts = Normalizer.normalize(name, Normalizer.Form.NFD);
    String letters =
        parts.replace("\u0302", "").replaceAll("[^A-Za-z0-9α-ωΑ-Ωа-яА-Я]", "_")
            + (parts.contains("\u0302") ? "_hat" : "");
    return letters.matches("t\\d+") ? letters + "_" : letters;
  }

  private static String fresh(String wanted, String mark, Set<String> taken) {
    return taken.add(wanted) ? wanted : fresh(wanted + mark, mark, taken);
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s", -1));
  }
}
