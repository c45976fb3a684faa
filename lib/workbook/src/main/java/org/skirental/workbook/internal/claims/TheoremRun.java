package org.skirental.workbook.internal.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.derive.Statement;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.proof.internal.evaluate.Values;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.print.Heading;
import org.skirental.proof.internal.print.Typeset;

/** Runs a theorem: its proof, its check and its control. It has one card and two rows. */
public final class TheoremRun {
  /** The cases of a check, with what the ledger says of them. */
  public record Evidence(List<Valuation> valuations, String method, String coverage) {}

  private static final int SAMPLES = 200;

  private final String id;

  private final Argument argument;
  private final Statement statement;
  private final Statement nearMiss;
  private final Optional<Evidence> given;
  private final Map<String, Term> branches = new LinkedHashMap<>();

  public TheoremRun(
      String id,
      Argument argument,
      String nearMiss,
      Optional<Evidence> cases,
      List<String> branches) {
    this.id = id;
    this.argument = argument;
    this.nearMiss = argument.variant(nearMiss);
    statement = argument.statement();
    statement.heading(statement.stated(id)); // Refuses a name with two meanings, before any work.
    given = cases;
    branches.forEach(it -> this.branches.put(Typeset.plain(it), argument.condition(it)));
    if (!this.nearMiss.hypotheses.equals(statement.hypotheses)) {
      throw this.nearMiss.formula.error("a control may have only the statement's variables");
    }
  }

  /** Shows a statement that has no verdict here. */
  public static void show(String id, Statement statement) {
    Fact fact = statement.stated(id);
    Card card = new Card(id, "", "", "").field("fingerprint", fact.fingerprint());
    Heading heading = statement.heading(fact);
    state(card.face.formulas("", heading::range), statement, heading);
    card.show("only stated here, to be proved elsewhere");
  }

  public void publish(long entry, boolean hasProof, Function<String, RuntimeException> failure) {
    Optional<Argument.Result> proof = hasProof ? Optional.of(argument.prove()) : Optional.empty();
    proof.ifPresent(it -> CoqOutbox.offer(id, it));
    Evidence cases = given.orElseGet(this::samples);
    boolean refused =
        proof.filter(it -> it.fact().isEmpty() && Solver.obstacle().isEmpty()).isPresent();
    Findings findings = run(cases, this::check, false, refused);
    Findings broken = run(cases, valuation -> read(nearMiss, valuation), true, refused);
    Optional<String> witness =
        broken.holds() ? Argument.counterexample(nearMiss) : Optional.of(broken.toString());
    boolean carriesOver =
        proof.flatMap(Argument.Result::fact).isPresent() && argument.carriesOverTo(nearMiss);

    Fact fact = proof.flatMap(Argument.Result::fact).orElse(statement.stated(id));
    Heading heading = statement.heading(fact);
    String fingerprint = fact.fingerprint();
    String text = Typeset.plain(statement.formula);
    var verdict = new CheckResult(findings, List.copyOf(branches.keySet()));
    Card card;
    if (proof.isPresent()) {
      card = new Card(id, text, "proof", heading.coverage()).field("cases", findings.cases());
      state(card.face.formulas("", heading::range), statement, heading);
      proved(card.field("fingerprint", fingerprint), proof.get(), heading);
      verdict.enterIn(card.nextRow(cases.method, cases.coverage), card.detail);
    } else {
      card = new Card(id, text, cases.method, cases.coverage);
      verdict.enterIn(card, card.face);
      state(card.face.formulas("", heading::demands), statement, heading);
    }
    card.field("fingerprint", fingerprint);
    card.detail
        .formulas(
            "The library's own, equal to their definitions",
            names(statement.compared().stream().map(it -> it.name)))
        .formulas("Control", style -> style.apply(nearMiss.formula));
    controlled(card, witness, carriesOver, hasProof);
    Card.Kind kind =
        proof
            .map(it -> it.isClosed() && it.open().isEmpty() ? Card.Kind.PROVED : Card.Kind.OPEN)
            .orElse(Card.Kind.CHECKED);
    card.publish(entry, kind, proof.map(TheoremRun::success).orElse(verdict.success()), failure);
  }

  private void controlled(
      Card card, Optional<String> witness, boolean carriesOver, boolean hasProof) {
    String description = Typeset.plain(nearMiss.formula);
    if (witness.isEmpty() && Solver.obstacle().isPresent()) {
      card.controlNotRun(description, Solver.obstacle().get());
      card.detail.line("", "No case violated it, and Z3 could not look further");
      return;
    }
    String caught =
        hasProof && Solver.obstacle().isEmpty() ? "Not provable, and caught: " : "Caught: ";
    card.control(description, witness.isPresent() && !carriesOver, witness.orElse("none"));
    card.detail.line(
        "",
        carriesOver
            ? "MISSED: the proof gives it too"
            : witness.map(it -> caught + it).orElse("MISSED: no case violated it"));
  }

  private Evidence samples() {
    return new Evidence(
        statement.samples().limit(SAMPLES).toList(), "sampled", "small seeded ones");
  }

  /**
   * A formula that the logic refused may not even be defined, and that must not hide the refusal.
   */
  private Findings run(
      Evidence cases, Function<Valuation, Findings> test, boolean isControl, boolean refused) {
    try {
      return Findings.over(
          id,
          cases.valuations,
          valuation -> test.apply(valuation).where("", valuation, valuation.rental.buyCost()),
          isControl);
    } catch (IllegalStateException e) {
      if (!refused || e instanceof CancellationException) {
        throw e;
      }
      return isControl ? Findings.SKIPPED : failed(e.getMessage());
    }
  }

  private Findings check(Valuation valuation) {
    Findings findings = read(statement, valuation);
    return findings.holds() && !branches.isEmpty()
        ? findings.in(
            branches.keySet().stream()
                .filter(it -> statement.reaches(valuation, branches.get(it)))
                .toArray())
        : findings;
  }

  private static Findings read(Statement statement, Valuation valuation) {
    try {
      return statement
          .in(valuation)
          .map(it -> compared(it.left(), it.relation(), it.right(), it.holds()))
          .orElse(Findings.SKIPPED);
    } catch (Implementations.Disagreement e) {
      return failed(e.getMessage());
    }
  }

  private static Findings compared(
      BigFraction left, String relation, BigFraction right, boolean holds) {
    double tightness =
        "≤<".contains(relation) ? Comparison.share(left, right) : Comparison.NO_TIGHTNESS;
    return Findings.of(Comparison.of(named(left), relation, named(right), holds, tightness));
  }

  private static Object named(BigFraction side) {
    return Values.isNever(side) ? "never" : side;
  }

  private static Findings failed(String reason) {
    return Findings.of(Comparison.of(reason, "", "", false, Comparison.NO_TIGHTNESS));
  }

  private static void state(Lines face, Statement statement, Heading heading) {
    face.display(statement.formula)
        .formulas("where", style -> heading.definitions(heading.abbreviations(), style));
  }

  private void proved(Card card, Argument.Result result, Heading heading) {
    List<List<String>> cites = Journal.cites(result);
    Map<String, String> links = new LinkedHashMap<>();
    cites.forEach(it -> links.put(it.get(0), address(it.get(0))));
    card.field("formula", statement.formula.typed())
        .field("script", argument.calls())
        .field("cites", cites)
        .field("uses", List.copyOf(links.keySet()))
        .field(
            "byHand",
            result.debts().stream()
                .filter(it -> it.fingerprint().isEmpty())
                .map(Fact.Debt::name)
                .toList());
    card.face.links("Cites", links);
    card.detail
        .formulas("In the proof", style -> heading.definitions(argument.ownAbbreviations(), style))
        .proof(argument.rows(false), argument.rows(true));
    if (Solver.obstacle().isPresent()) {
      card.proofNotRun(Solver.obstacle().get());
    } else if (result.fact().isEmpty()) {
      card.verdict(false, "", result.failure());
    } else {
      card.verdict(true, "", "every line follows");
      card.detail.formulas(
          "Shown to be distributions, on days from 1",
          names(result.witnesses().stream().map(it -> it.label.toString())));
    }
  }

  private String address(String cited) {
    return argument.address(cited).orElse("#" + Card.anchor(cited));
  }

  private static String success(Argument.Result result) {
    if (!result.isClosed()) {
      return "not proved, since it has a step by hand";
    }
    return result.open().isEmpty()
        ? "proved"
        : "not proved without " + String.join(", ", result.open());
  }

  private static Lines.Wording names(Stream<String> names) {
    List<Formula> formulas = names.map(Formula::of).toList();
    return style -> String.join(", ", formulas.stream().map(style).toList());
  }
}
