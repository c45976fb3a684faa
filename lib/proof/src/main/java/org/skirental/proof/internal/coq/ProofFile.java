package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.skirental.proof.internal.coq.Replay.Proved;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/**
 * The file that proves a theorem. It ends with {@code derived}, which citations use, and {@code
 * stated}, which is the page's statement with every abbreviation written out.
 */
final class ProofFile {
  private final Replay replay = new Replay();
  private final CoqWriter source = replay.source;
  private final StatementFile page;

  /** What the logic needed in order to show that the witnesses exist. */
  private final List<Fact> reasons;

  ProofFile(StatementFile page, Fact fact, List<Fact> existence) {
    this.page = page;
    reasons = existence.stream().flatMap(it -> it.origin.premises().stream()).distinct().toList();
    Proved derived = replay.of(fact);
    String binders = source.binders(CoqWriter.numbers(derived.condition().variables), true);
    source.lemma("derived", binders, source.print(derived.condition()).text(), derived.proof());

    List<Term> hypotheses = page.statement.hypotheses;
    String given =
        IntStream.range(0, hypotheses.size())
            .mapToObj(i -> "given" + i)
            .reduce((g, h) -> source.call("conj", g, h))
            .orElseThrow();
    String known = replay.expansion.forward(Term.all(hypotheses), given);
    String proof =
        source.call("so", replay.expansion.backward(fact.formula(), derived.proof()), given);
    String claim = source.print(page.statement.conclusion).at(9);
    for (int i = page.witnesses.size() - 1; i >= 0; i--) {
      Term witness = page.witnesses.get(i);
      proof = source.call("conj", stays(witness, known), proof);
      claim = source.call("and", source.call("stays", witness), claim);
    }
    proof = replay.closed(proof, reasons.stream().map(Fact::formula), page.numbers);
    String whole =
        page.numbers.stream()
            .filter(Term::isWhole)
            .map(it -> " (" + source.whole(it) + " : " + source.call("whole", it) + ")")
            .collect(joining());
    String assumed =
        IntStream.range(0, hypotheses.size())
            .mapToObj(i -> " (given" + i + " : " + source.print(hypotheses.get(i)).text() + ")")
            .collect(joining());
    source.lemma("stated", source.binders(page.numbers, false) + whole + assumed, claim, proof);
  }

  Map<String, String> cited() {
    return replay.cited;
  }

  String text() {
    return """
        From SkiRental Require Import Arithmetic Rules.
        %sSet Default Proof Using "All".
        Set Default Timeout 120.
        Section Steps.
        Context {choices : Choices} {world : World}.
        %sEnd Steps.
        """
        .formatted(
            cited().keySet().stream()
                .map(it -> "From SkiRental Require " + it + ".\n")
                .collect(joining()),
            source.text);
  }

  /** Proves that a witness is a distribution on days from 1. */
  private String stays(Term witness, String given) {
    Term d = replay.expanded(witness);
    Term proper = Draws.proper(d);
    var known = new Hypotheses(source).with(proper, "proper");
    String stays = source.call("as_stays", known.distribution(d), fromOne(d, t -> t, known, given));
    String proof = source.call(source.assuming("proper", proper, stays), follows(proper, given));
    return replay
        .expansion
        .of(witness)
        .proof()
        .map(it -> source.call("eq_ind_r stays", proof, it))
        .orElse(proof);
  }

  /** Proves that each draw is sent to a day from 1 on. */
  private String fromOne(Term d, UnaryOperator<Term> day, Hypotheses known, String given) {
    Term t = Term.fresh();
    Term claim = Operator.AT_MOST.of(Term.ONE, day.apply(t));
    Term test = Term.lambda(t, claim);
    if (d.operator == Operator.MOVED) {
      String inner = fromOne(d.operand(0), u -> day.apply(d.operand(1).at(u)), known, given);
      return source.call("always_moved", d.operand(0), d.operand(1), test, inner);
    }
    if (d.operator == Operator.MIX) {
      List<Term> parts = Draws.parts(d);
      return source.blend(
          d,
          "always_both",
          (w, i) ->
              source.call(
                  "always_share", parts.get(i), w, test, fromOne(parts.get(i), day, known, given)));
    }
    Term each = Term.implies(Draws.range(d, t), claim);
    return source.call(
        "always_draws",
        test,
        known.draws(d),
        source.function(t, source.call("so", follows(each, given))));
  }

  private String follows(Term condition, String given) {
    List<Proved> premises = new ArrayList<>(reasons.stream().map(replay::of).toList());
    premises.add(new Proved(replay.expanded(Term.all(page.statement.hypotheses)), given));
    return replay.expansion.backward(
        condition, replay.arithmetic(premises, replay.expanded(condition)));
  }
}
