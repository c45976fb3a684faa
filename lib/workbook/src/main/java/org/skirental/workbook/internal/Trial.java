package org.skirental.workbook.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skirental.proof.internal.Argument;
import org.skirental.proof.internal.Library;
import org.skirental.proof.internal.Statement;
import org.skirental.proof.internal.Typeset;
import org.skirental.proof.internal.World;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;

/** Runs a theorem: its proof, its check and its control. It has one card and two rows. */
public final class Trial {
  /** The cases of a check, with what the ledger says of them. */
  public record Evidence(List<World> worlds, String method, String coverage) {}

  private static final int SAMPLES = 200;

  private final String id;
  private final Argument argument;
  private final Statement statement;
  private final Statement nearMiss;
  private final Optional<Evidence> given;
  private final Map<String, Term> branches = new LinkedHashMap<>();

  public Trial(
      String id,
      Argument argument,
      String nearMiss,
      Optional<Evidence> cases,
      List<String> branches) {
    this.id = id;
    this.argument = argument;
    this.nearMiss = argument.variant(nearMiss);
    statement = argument.statement();
    given = cases;
    branches.forEach(it -> this.branches.put(Typeset.plain(it), argument.condition(it)));
    if (!this.nearMiss.hypotheses.equals(statement.hypotheses)) {
      throw this.nearMiss.formula.error("a control may have only the statement's variables");
    }
  }

  /** Shows a statement that has no verdict here. */
  public static void show(String id, Statement statement) {
    stated(new Card(id, "", "", ""), statement).show(id + ", which is proved elsewhere");
  }

  public void publish(long entry, boolean hasProof, Function<String, RuntimeException> failure) {
    Optional<Argument.Result> proof = hasProof ? Optional.of(argument.prove()) : Optional.empty();
    Evidence cases = given.orElseGet(this::samples);
    boolean refused =
        proof.filter(it -> it.fact().isEmpty() && Solver.obstacle().isEmpty()).isPresent();
    Findings findings = run(cases, this::check, false, refused);
    Findings broken = run(cases, world -> read(nearMiss, world), true, refused);
    Optional<String> witness =
        broken.holds() ? Argument.counterexample(nearMiss) : Optional.of(broken.toString());
    boolean carriesOver =
        proof.flatMap(Argument.Result::fact).isPresent() && argument.carriesOverTo(nearMiss);

    String text = Typeset.plain(statement.formula);
    Card card =
        stated(
            proof.isPresent()
                ? new Card(id, text, "proof", statement.buyCosts(Typeset::plain))
                : new Card(id, text, cases.method, cases.coverage),
            statement);
    if (proof.isPresent()) {
      proved(card, proof.get())
          .field("cases", findings.cases())
          .nextRow(cases.method, cases.coverage);
    }
    new Verdict(findings, List.copyOf(branches.keySet())).enterIn(card);
    card.formulas(
        "The library's own, equal to their definitions",
        style ->
            statement.compared().stream()
                .map(it -> style.apply(Formula.of(it.name)))
                .collect(Collectors.joining(", ")));
    controlled(card, witness, carriesOver, hasProof)
        .publish(entry, proof.map(Trial::success).orElse("holds"), "", failure);
  }

  private Card controlled(
      Card card, Optional<String> witness, boolean carriesOver, boolean hasProof) {
    String description = Typeset.plain(nearMiss.formula);
    card.formulas("Control", style -> style.apply(nearMiss.formula));
    if (witness.isEmpty() && Solver.obstacle().isPresent()) {
      return card.controlNotRun(description, Solver.obstacle().get())
          .line("", "No case violated it, and Z3 could not look further");
    }
    String caught =
        hasProof && Solver.obstacle().isEmpty() ? "Not provable, and caught: " : "Caught: ";
    return card.control(description, witness.isPresent() && !carriesOver, witness.orElse("none"))
        .line(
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
      Evidence cases, Function<World, Findings> test, boolean isControl, boolean refused) {
    try {
      return Findings.over(
          id,
          cases.worlds,
          world -> test.apply(world).where("", world, world.rental.buyCost()),
          isControl);
    } catch (IllegalStateException e) {
      if (!refused || e instanceof CancellationException) {
        throw e;
      }
      return isControl ? Findings.SKIPPED : failed(e.getMessage());
    }
  }

  private Findings check(World world) {
    Findings findings = read(statement, world);
    return findings.holds() && !branches.isEmpty()
        ? findings.in(
            branches.keySet().stream()
                .filter(it -> statement.reaches(world, branches.get(it)))
                .toArray())
        : findings;
  }

  private static Findings read(Statement statement, World world) {
    try {
      return statement
          .in(world)
          .map(it -> compared(it.left(), it.relation(), it.right(), it.holds()))
          .orElse(Findings.SKIPPED);
    } catch (Library.Disagreement e) {
      return failed(e.getMessage());
    }
  }

  private static Findings compared(Number left, String relation, Number right, boolean holds) {
    double tightness =
        "≤<".contains(relation) ? Comparison.share(left, right) : Comparison.NO_TIGHTNESS;
    return Findings.of(Comparison.of(left, relation, right, holds, tightness));
  }

  private static Findings failed(String reason) {
    return Findings.of(Comparison.of(reason, "", "", false, Comparison.NO_TIGHTNESS));
  }

  private static Card stated(Card card, Statement statement) {
    return card.formulas("", statement::range)
        .display(style -> style.apply(statement.formula))
        .formulas("where", style -> definitions(statement.abbreviations(), style));
  }

  private Card proved(Card card, Argument.Result result) {
    List<Fact.Debt> debts = result.fact().map(fact -> fact.debts).orElse(List.of());
    var cited = debts.stream().filter(debt -> debt.fingerprint().isPresent()).toList();
    card.field("formula", statement.formula.typed())
        .field("fingerprint", result.fact().map(Fact::fingerprint).orElse(null))
        .field(
            "cites",
            cited.stream().map(debt -> List.of(debt.name(), debt.fingerprint().get())).toList())
        .field("uses", cited.stream().map(Fact.Debt::name).distinct().toList())
        .field(
            "byHand",
            debts.stream().filter(debt -> !cited.contains(debt)).map(Fact.Debt::name).toList())
        .formulas("In the proof", style -> definitions(argument.ownAbbreviations(), style))
        .proof(argument.rows(false), argument.rows(true));
    if (Solver.obstacle().isPresent()) {
      return card.proofNotRun(Solver.obstacle().get());
    }
    boolean follows = result.fact().isPresent();
    return card.verdict(follows, "", follows ? "every line follows" : result.failure());
  }

  private static String success(Argument.Result result) {
    if (result.fact().filter(Fact::hasStepByHand).isPresent()) {
      return "is not proved, since it has a step by hand";
    }
    return result.open().isEmpty()
        ? "is proved"
        : "is proved, given " + String.join(", ", result.open());
  }

  /** Only space parts them, since a line could break before a semicolon. */
  private static String definitions(List<Abbreviation> names, Function<Formula, String> style) {
    return names.stream().map(it -> style.apply(it.formula)).collect(Collectors.joining("\u2003 "));
  }
}
