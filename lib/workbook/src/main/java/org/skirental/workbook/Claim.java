package org.skirental.workbook;

import java.util.List;
import java.util.function.Function;
import org.skirental.workbook.internal.claims.Card;
import org.skirental.workbook.internal.claims.CheckResult;
import org.skirental.workbook.internal.claims.Findings;
import org.skirental.workbook.internal.claims.Journal;

/**
 * An inequality, checked over cases, together with a control that shows the check can fail.
 *
 * <pre>{@code
 * claim("Squares", "n² ≤ 100", EXHAUSTIVE, "n from 1 to 10")
 *     .over(range(1, 10), n -> atMost(n * n, 100))
 *     .control("a bound of 99", n -> atMost(n * n, 99));
 * }</pre>
 *
 * <p>The last call runs both, shows the verdict, and enters it in the ledger.
 */
public final class Claim {
  /** Thrown, once the verdict has been shown, by a claim that fails or whose control is missed. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message, null, false, false);
    }
  }

  private final String id;
  private final String statement;
  private final Method method;
  private final String coverage;
  private final long entry;

  private Claim(String id, String statement, Method method, String coverage) {
    this.id = id;
    this.statement = statement;
    this.method = method;
    this.coverage = coverage;
    entry = Journal.begin(id);
  }

  /**
   * Starts a claim.
   *
   * @param id the statement's number in the paper, or a name for one of ours
   * @param statement the inequality that is checked
   * @param coverage exactly which cases are tried
   */
  public static Claim claim(String id, String statement, Method method, String coverage) {
    return new Claim(id, statement, method, coverage);
  }

  /** Gives the cases, and the check to run on each in a {@link Sweep}. */
  public <T> Checked<T> over(List<T> cases, Function<T, Outcome> check) {
    Journal.handOver(entry);
    return new Checked<>(this, Journal.begin(id), cases, check, List.of());
  }

  @Override
  public String toString() {
    return id + " has not been checked: finish it with .over(...).control(...)";
  }

  /** A claim that lacks only its control. */
  public static final class Checked<T> {
    private final Claim claim;
    private final long entry;
    private final List<T> cases;
    private final Function<T, Outcome> check;
    private final List<String> required;

    private Checked(
        Claim claim, long entry, List<T> cases, Function<T, Outcome> check, List<String> required) {
      this.claim = claim;
      this.entry = entry;
      this.cases = cases;
      this.check = check;
      this.required = required;
    }

    /** Also fails the claim unless some case is {@link Outcome#in} each of these branches. */
    public Checked<T> reaching(List<?> branches) {
      return new Checked<>(
          claim, entry, cases, check, branches.stream().map(Object::toString).toList());
    }

    /**
     * Runs the claim and its control, and shows the verdict.
     *
     * @param description what is broken: the algorithm, a hypothesis or the bound
     * @param broken the check with that fault, which some case must violate
     * @throws Failure if a case violates the claim, no case meets its hypothesis, a branch is not
     *     reached, or the control is not caught
     */
    public void control(String description, Function<T, Outcome> broken) {
      var verdict = new CheckResult(claim.run(cases, check, false), required);
      Findings control = claim.run(cases, broken, true);
      String found = control.holds() ? "MISSED: no case violated it" : "Caught: " + control;
      var card = new Card(claim.id, claim.statement, claim.method.name(), claim.coverage);
      card.face.line("", claim.statement);
      verdict.enterIn(card, card.face).control(description, !control.holds(), control.toString());
      card.detail.line("Control", description + ". " + found);
      card.publish(entry, Card.Kind.CHECKED, verdict.success(), Failure::new);
    }

    @Override
    public String toString() {
      return claim.toString();
    }
  }

  private <T> Findings run(List<T> cases, Function<T, Outcome> check, boolean untilViolated) {
    return Findings.over(
        id, cases, item -> check.apply(item).where("", item).findings, untilViolated);
  }
}
