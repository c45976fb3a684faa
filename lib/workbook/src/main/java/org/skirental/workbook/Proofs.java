package org.skirental.workbook;

import java.util.List;
import java.util.function.Function;
import org.skirental.algorithm.Algorithm;
import org.skirental.proof.Proof;
import org.skirental.proof.Report;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.workbook.internal.claims.Card;
import org.skirental.workbook.internal.claims.Journal;
import org.skirental.workbook.internal.claims.Session;

/** Starts a notebook's theorems, checks and definitions. */
public final class Proofs {
  private Proofs() {}

  /**
   * Starts a statement that is proved and checked.
   *
   * @param id its number in the paper, or a name for one of ours
   */
  public static Theorem theorem(String id, String formula) {
    return start(id, formula, true);
  }

  /** Starts a statement that is only checked. It takes no steps and no reasons. */
  public static Theorem check(String id, String formula) {
    return start(id, formula, false);
  }

  /** Adds definitions, such as {@code "r = 1 - 1/b"} or {@code "c(K) = f(K, 2)/2"}. */
  public static void define(String... definitions) {
    List.of(definitions).forEach(Proofs::enter);
  }

  /**
   * Adds a definition with the library's version of it: a number, a distribution or a policy. A
   * check uses that version, and fails wherever the two differ. They are not compared where the
   * definition has a range of more than 2,000 numbers. For a name that the book defines, give only
   * its head, as in {@code "window(D)"}.
   */
  public static void define(String definition, Function<Cases.Case, ?> version) {
    Abbreviation name = Session.theory().defined(definition).orElseGet(() -> enter(definition));
    Session.theory()
        .implementations
        .add(name, valuation -> version.apply(new Cases.Case(valuation)));
  }

  /** The same, for an algorithm's policy on p̂. */
  public static void define(String definition, Algorithm algorithm) {
    define(definition, it -> it.decide(algorithm));
  }

  /**
   * Returns one case for each item. A buy cost or a {@code Rental} gives b, an {@link Instance} or
   * a {@code TruthFamily} gives p̂ too, and an {@code Example} also p.
   *
   * @param coverage what the items are, for the ledger
   */
  public static Cases cases(String coverage, List<?> items) {
    return Cases.of(coverage, items);
  }

  /**
   * Starts a list of steps under a title. The ledger says that only its steps were checked: to
   * prove the statement, use {@link #theorem}. Its last call, {@code control}, throws a {@link
   * Claim.Failure} unless every step is proved and the control is caught.
   *
   * @param id the statement's number in the paper, or a name for one of ours
   * @param statement what follows from the solver's steps and those done by hand
   * @deprecated Use {@link #theorem}. This method will be kept.
   */
  @Deprecated(since = "1.4.0")
  public static Proof prove(String id, String statement) {
    long entry = Journal.begin(id);
    return Proof.reportingTo(
        report ->
            card(id, statement, report)
                .publish(
                    entry,
                    Card.Kind.OPEN,
                    "not proved, since only its steps were checked",
                    Claim.Failure::new));
  }

  private static Abbreviation enter(String definition) {
    Abbreviation it = Session.theory().define(definition);
    Journal.defined(it.name + "/" + it.parameters.size(), definition);
    return it;
  }

  private static Theorem start(String id, String formula, boolean hasProof) {
    long entry = Journal.begin(id);
    return new Theorem(
        id,
        new Argument(Session.theory(), id, formula),
        Session.theory().implementations,
        hasProof,
        entry);
  }

  private static Card card(String id, String statement, Report report) {
    Report.Finding proof = report.proof();
    Report.Finding control = report.control();
    String compared = "The formulas agree with the library at " + report.points() + " points";
    Card card =
        new Card(id, statement, "proof", report.coverage())
            .field("cases", report.points())
            .field("byHand", report.byHand())
            .field("uses", report.uses());
    card.face.line("Its title", statement).mathematics(report.lines(), report.typeset());
    if (Solver.obstacle().isPresent()) {
      return card.proofNotRun(proof.detail())
          .controlNotRun(report.controlDescription(), control.detail());
    }
    card.verdict(
            proof.succeeded(),
            "Solver",
            proof.detail() + (proof.succeeded() ? ". " + compared : ""))
        .control(report.controlDescription(), control.succeeded(), control.detail());
    card.face
        .line("By hand", String.join("; ", report.byHand()))
        .line("Uses", String.join(", ", report.uses()));
    card.detail.line(
        "Control",
        report.controlDescription()
            + (control.succeeded() ? ". Caught, and replayed on Rental: " : ". MISSED: ")
            + control.detail());
    return card;
  }
}
