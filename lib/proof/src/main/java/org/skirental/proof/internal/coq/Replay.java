package org.skirental.proof.internal.coq;

import static org.skirental.proof.internal.logic.Operator.MEAN;
import static org.skirental.proof.internal.logic.Operator.OVER_PLAN;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/** Makes each fact again, as a lemma of Coq that states its expanded formula. */
final class Replay {
  /** A condition, and its proof where its variables are bound. */
  record Proved(Term condition, String proof) {}

  final CoqWriter source = new CoqWriter();
  final Expansion expansion = new Expansion(source);

  /** The files of the statements that were cited, and their ids. */
  final Map<String, String> cited = new LinkedHashMap<>();

  private final Instant deadline = Instant.now().plus(SolverQueries.TIME_LIMIT);

  private final Map<Term, String> lemmas = new HashMap<>();

  /** Returns the expanded formula of a fact, proved. */
  Proved of(Fact fact) {
    Term formula = expanded(fact.formula());
    return new Proved(
        formula, source.at(lemma(fact), CoqWriter.numbers(formula.variables), it -> it));
  }

  Term expanded(Term term) {
    return expansion.of(term).term();
  }

  private String lemma(Fact fact) {
    Term formula = expanded(fact.formula());
    if (!lemmas.containsKey(formula)) {
      List<Term> free = CoqWriter.numbers(formula.variables);
      Fact.Origin origin = fact.origin;
      var all =
          Stream.of(
              Stream.of(fact.formula()),
              origin.premises().stream().map(Fact::formula),
              origin.terms().stream(),
              origin.variables().stream());
      String proof = closed(proof(fact, formula), all.flatMap(it -> it), free);
      lemmas.put(
          formula, source.lemma(source.binders(free, true), source.print(formula).text(), proof));
    }
    return lemmas.get(formula);
  }

  /** A variable that only the reasons have may be anything, and so is 0. */
  String closed(String proof, Stream<Term> reasons, List<Term> bound) {
    String closed = proof;
    for (Term it :
        CoqWriter.numbers(reasons.flatMap(term -> term.variables.stream()).distinct().toList())) {
      if (!bound.contains(it)) {
        closed = source.at(source.function(it, closed), List.of(it), any -> Term.ZERO);
      }
    }
    return closed;
  }

  private String proof(Fact fact, Term formula) {
    Fact.Origin origin = fact.origin;
    List<Term> terms = origin.terms();
    return switch (origin.rule()) {
      case TAKEN -> taken(fact.debts.get(0), formula);
      case ARITHMETIC -> arithmetic(origin.premises().stream().map(this::of).toList(), formula);
      case INDUCT -> induction(origin.premises(), formula, origin.variables().get(0));
      case CITE -> instance(origin);
      case AVERAGE -> average(origin, formula);
      case LOGARITHM ->
          expansion.forward(
              fact.formula(),
              source.call(terms.size() == 1 ? "law_tangent" : "law_product", terms.toArray()));
      case DEFINITION ->
          expansion.forward(
              fact.formula(), source.call("or_intror", definition(terms.get(0), terms.get(1))));
    };
  }

  private String taken(Fact.Debt debt, Term formula) {
    String file =
        Notation.proofFile(
            debt.name(),
            debt.fingerprint().orElseThrow(() -> new NotProved("it has a step by hand")));
    cited.put(file, debt.name());
    return source.at(
        "@" + file + ".derived choices world", CoqWriter.numbers(formula.variables), it -> it);
  }

  /** Proves an expanded formula by arithmetic. */
  String arithmetic(List<Proved> premises, Term formula) {
    var problem = new ArithmeticStep(source);
    premises.forEach(it -> problem.assume(it.condition, it::proof));
    Term denial = Operator.NOT.of(formula);
    problem.assume(denial, () -> "denial");
    return source.call("absurd", source.assuming("denial", denial, problem.refutation(deadline)));
  }

  private String induction(List<Fact> premises, Term formula, Term n) {
    Term lower = formula.with(Map.of(n, Operator.MINUS.of(n, Term.ONE)));
    Term before = Term.implies(Operator.AT_MOST.of(Term.ONE, n), lower);
    var all =
        Stream.concat(premises.stream().map(this::of), Stream.of(new Proved(before, "before")));
    String step =
        source.function(n, source.assuming("before", before, arithmetic(all.toList(), formula)));
    return source.call("induct", Term.lambda(n, formula), step, n, source.whole(n));
  }

  private String instance(Fact.Origin origin) {
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < origin.terms().size(); i++) {
      values.put(origin.variables().get(i), origin.terms().get(i));
    }
    Fact general = origin.premises().get(0);
    Term formula = expanded(general.formula());
    String proof =
        source.at(
            lemma(general),
            CoqWriter.numbers(formula.variables),
            it -> values.getOrDefault(it, it));
    return expansion.forward(formula.with(values), proof);
  }

  private String average(Fact.Origin origin, Term formula) {
    Proved each = of(origin.premises().get(0));
    List<Term> drawn = origin.variables();
    List<Term> sources = origin.terms().stream().map(this::expanded).toList();
    Term kept = hypothesis(formula);
    var known = new Hypotheses(source).with(kept, "kept");
    List<String> proper = sources.stream().map(known::distribution).toList();
    for (int i = 0; i < drawn.size(); i++) {
      known.with(Draws.range(sources.get(i), drawn.get(i)), "range" + i);
    }
    UnaryOperator<String> forEveryDraw =
        proof -> {
          for (int i = drawn.size() - 1; i >= 0; i--) {
            Term range = Draws.range(sources.get(i), drawn.get(i));
            proof = source.function(drawn.get(i), source.assuming("range" + i, range, proof));
          }
          return proof;
        };
    String holds = source.call("so", each.proof, known.prove(hypothesis(each.condition)));
    Proved means =
        betweenMeans(
            new Proved(each.condition.operand(1), holds), drawn, sources, proper, forEveryDraw);
    return source.call(
        "if_then", source.assuming("kept", kept, expansion.forward(means.condition, means.proof)));
  }

  private Proved betweenMeans(
      Proved each,
      List<Term> drawn,
      List<Term> sources,
      List<String> proper,
      UnaryOperator<String> forEveryDraw) {
    Term it = each.condition;
    if (it.operator == Operator.AND) {
      List<Proved> parts = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        var part = new Proved(it.operand(i), source.call("proj" + (i + 1), each.proof));
        parts.add(betweenMeans(part, drawn, sources, proper, forEveryDraw));
      }
      return new Proved(
          Operator.AND.of(parts.get(0).condition, parts.get(1).condition),
          source.call("conj", parts.get(0).proof, parts.get(1).proof));
    }
    boolean isMove = drawn.size() == 2;
    UnaryOperator<Term> function =
        side -> Term.lambda(drawn.get(0), isMove ? Term.lambda(drawn.get(1), side) : side);
    return new Proved(
        it.map(
            side ->
                isMove
                    ? OVER_PLAN.of(sources.get(0), sources.get(1), function.apply(side))
                    : MEAN.of(sources.get(0), function.apply(side))),
        source.call(
            isMove ? "average_moves" : "average_draws",
            CoqWriter.law("averages", it),
            function.apply(it.operand(0)),
            function.apply(it.operand(it.operands.size() - 1)),
            String.join(" ", proper),
            forEveryDraw.apply(each.proof)));
  }

  private String definition(Term it, Term k) {
    Term first = it.operand(0);
    Term last = it.operand(it.operands.size() - 1);
    return switch (it.operator) {
      case OPTIMUM ->
          source.call("asked_optimum", first, last, Draws.proper(last), source.whole(k));
      case FIRST_DAY -> source.call("asked_first_day", first, last, source.whole(k));
      case POWER -> source.call("asked_power", first, last, source.whole(last));
      case HAZARD -> source.call("asked_hazard", first, last, source.whole(first), source.whole(k));
      case ARGMIN ->
          source.call(
              "asked_argmin",
              first,
              it.operand(1),
              last,
              source.whole(first),
              source.whole(it.operand(1)),
              source.whole(k));
      case MEAN ->
          source.call(
              "asked_mean",
              first.operand(0),
              first.operand(1),
              last,
              source.whole(first.operand(0)),
              source.whole(first.operand(1)));
      default -> {
        Term to = it.operand(1);
        Term proper = Operator.AND.of(Draws.proper(first), Draws.proper(to));
        var known = new Hypotheses(source).with(proper, "proper");
        String bound =
            source.call(
                "law_plan",
                known.distribution(first),
                known.distribution(to),
                known.plan(first, to));
        yield source.call("if_then", source.assuming("proper", proper, bound));
      }
    };
  }

  static Term hypothesis(Term implication) {
    return implication.operand(0).operand(0);
  }
}
