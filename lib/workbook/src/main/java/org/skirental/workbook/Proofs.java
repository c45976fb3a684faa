package org.skirental.workbook;

import org.skirental.proof.Proof;
import org.skirental.proof.Report;

/** Starts a {@link Proof} whose result is shown, and entered in the ledger, as a claim's is. */
public final class Proofs {
  private Proofs() {}

  /**
   * Starts a proof. Its last call, {@code control}, throws a {@link Claim.Failure} unless every
   * step is proved and the control is caught.
   *
   * @param id the statement's number in the paper, or a name for one of ours
   * @param statement what follows from the solver's steps and those done by hand
   */
  public static Proof prove(String id, String statement) {
    long entry = Journal.begin(id);
    return Proof.reportingTo(report -> card(id, statement, report).publish(entry, "is proved"));
  }

  private static Card card(String id, String statement, Report report) {
    Report.Finding proof = report.proof();
    Report.Finding control = report.control();
    String compared = "The formulas agree with the library at " + report.points() + " points";
    return new Card(id, statement, "proof", report.coverage())
        .field("cases", report.points())
        .field("byHand", report.byHand())
        .field("uses", report.uses())
        .mathematics(report.lines(), report.typeset())
        .verdict(
            proof.succeeded(),
            "Solver",
            proof.detail() + (proof.succeeded() ? ". " + compared : ""))
        .line("By hand", String.join("; ", report.byHand()))
        .line("Uses", String.join(", ", report.uses()))
        .control(
            report.controlDescription(),
            control.succeeded(),
            control.detail(),
            (control.succeeded() ? "Caught, and replayed on Rental: " : "MISSED: ")
                + control.detail());
  }
}
