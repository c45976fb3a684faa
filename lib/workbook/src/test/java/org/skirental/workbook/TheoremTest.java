package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.workbook.Proofs.cases;
import static org.skirental.workbook.Proofs.check;
import static org.skirental.workbook.Proofs.theorem;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.SharpBounds;
import org.skirental.construction.Examples;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.claims.Card;

class TheoremTest {
  private static final String DELAY = "cost(K + s) <= cost(K) + s";
  private static final String EACH = "f(K + s, y) <= f(K, y) + s";
  private static final String NEAR_MISS = "cost(K + s) <= cost(K) + s - 1";
  private static final Cases EDGES = cases("edges", Instances.edgeCases(Rental.withBuyCost(100)));

  private final RecordingOutput screen = new RecordingOutput();

  @AfterEach
  void detach() {
    screen.close();
  }

  @Test
  void aProofIsShownAsAChainAndItsRowHasTheFormulaAsTyped() {
    delay("Delay").control(NEAR_MISS);
    theorem("Twice", "cost(K + 2*s) <= cost(K) + 2*s")
        .whole("K >= 0")
        .step("cost(K + 2*s) <= cost(K + s) + s")
        .cite("Delay", "K = K + s")
        .step("<= cost(K) + 2*s")
        .cite("Delay")
        .control("cost(K + 2*s) <= cost(K) + s");
    assertThat(text())
        .contains(
            "Twice: proved\nFor every b > 1, truth p, whole K ≥ 0:",
            "(1) cost(K + 2·s) ≤ cost(K + s) + s  [Delay, at K = K + s]",
            "      ≤ cost(K) + 2·s  [Delay]");
    assertThat(card().get("text/html"))
        .asString()
        .contains("\\({}\\le \\mathrm{cost}(K) + 2\\,s\\)");
    assertThat(row())
        .contains("formula=cost(K + 2*s) <= cost(K) + 2*s", "byHand=[]", "uses=[Delay]");
  }

  @Test
  void onlyAClosedProofIsGreenOrSaysEvery() {
    delay("Delay").control(NEAR_MISS);
    assertThat(card().get("text/html")).asString().contains("#009E73", "<details><summary");
    check("Ten", "s == 10").checkedOn(EDGES).control("s == 9");
    assertThat(text()).contains("a check, not a proof", ": edges").doesNotContain("every");
    assertThat(card().get("text/html")).asString().doesNotContain("#009E73");
    about(DELAY).byHand("plain to see").control(NEAR_MISS);
    assertThat(card().get("text/html")).asString().doesNotContain("#009E73");
  }

  @Test
  void aPlainProgramCitesTheBookAndCannotBorrowThePapersNames() {
    theorem("Theorem 12", "loss(Kstar) <= max(Kstar, b)")
        .cite("Worst loss of a threshold", "K = Kstar")
        .control("loss(Kstar) <= 1");
    assertThat(text()).startsWith("Theorem 12 (not the paper's Theorem 12,").contains("): proved");
    assertThat(card().get("text/html")).asString().contains("href=\"01-rent-or-buy.ipynb#cell-id=");
  }

  @Test
  void aFalseStatementFailsHoweverTrueItsSteps() {
    assertFails(
        theorem("Title", "loss(K̂ + s) <= 0").step("s*s <= b"),
        "the conclusion",
        "fails:",
        "p̂ = ");
  }

  @Test
  void aFailedStepIsNamedWithWhatItLacks() {
    delay("Delay").control(NEAR_MISS);
    assertFails(
        about(DELAY).step("s >= 1").step(DELAY), "step 2", "no reason says enough of cost(K + s)");
    assertFails(about(DELAY).step(DELAY).average(EACH).step(DELAY), "step 2", "add .from(1)");
    assertFails(
        about(DELAY).average("f(K + s, y) <= f(K, y)"),
        "averages",
        "110 ≤ 100 is false at b = 100, y = 11, K = 0");
    assertFails(
        theorem("Tried", "ln(K̂ + b) <= K̂ + b - 1").cite("Absent"), "Absent has not been stated");
    assertFails(
        theorem("Tried", "ln(OPT) <= OPT - 1").logarithm("OPT"),
        "needs 0 < OPT, which is not shown");
    assertFails(theorem("Tried", "b > 1").cite("Delay"), "Delay needs a value for K");
  }

  @Test
  void aReasonThatIsTooWeakIsSetBesideWhatIsNeeded() {
    assertFails(
        truncation("f(min(K̂, U), x) <= f(K̂, x) + b"),
        "give ĉost(min(K̂, U)) ≤ ĉost(K̂) + b; the definition of U",
        "It needs ĉost(min(K̂, U)) ≤ ĉost(K̂) + b/s");
    assertFails(truncation("f(min(K̂, U), y) <= f(K̂, y) + b*[y > U]"), "+ b·E([U < y])");
    assertFails(
        theorem("Tried", "mean(p) <= mean(p̂) + ηRight").average("y <= x + abs(x - y)"),
        "give mean(p) ≤ mean(p̂) + E(abs(x − y))");
  }

  @Test
  void aCounterexampleDrawsADayOfItsDistributionAndGivesTheNamedNumbers() {
    assertFails(
        truncation("f(min(K̂, U), x) <= f(K̂, x)"),
        "2.5 ≤ 2 is false at b = 2.5, p̂ = {2: 1}, x = 2, K̂ = ∞, U = 0");
  }

  @Test
  void anAverageThatLacksOnlyASignSaysSo() {
    assertFails(
        theorem("Tried", "cost(K + h) <= ĉost(K) + h + μ(h)*ηRight")
            .whole("K >= 0")
            .let("h = floor(s/2)")
            .average("f(K + h, y) <= f(K, x) + h + μ(h)*pos(y - x)"),
        "an earlier step that says \"h >= 0\"");
  }

  private static Theorem truncation(String each) {
    return theorem("Tried", "ĉost(min(K̂, U)) <= ĉost(K̂) + b/s").average(each).definition("U");
  }

  @Test
  void aStepByHandAndWhatRestsOnItAreNotProved() {
    about(DELAY).byHand("plain to see").control(NEAR_MISS);
    assertThat(text()).startsWith("Tried: not proved");
    assertThat(row()).contains("byHand=[plain to see]");
    theorem("Later", DELAY).whole("K >= 0").cite("Tried").control(NEAR_MISS);
    assertThat(text()).startsWith("Later: not proved without Tried");
  }

  @Test
  void aFalseStatementThatIsSaidToBeProvedElsewhereFailsTheCheck() {
    theorem("Hearsay", "η <= 1").provedElsewhere();
    assertFails(theorem("Tried", "η <= 2").cite("Hearsay"), "≤ 2 is false");
  }

  @Test
  void hypothesesThatNothingMeetsProveNothing() {
    assertFails(theorem("Tried", "b < 0").given("s > b"), "no case met the hypothesis");
  }

  @Test
  void aTrueControlIsMissed() {
    assertThatThrownBy(() -> delay("Tried").control(DELAY + " + 1")).hasMessageContaining("missed");
    assertThat(text()).contains("MISSED: the proof gives it too");
  }

  @Test
  void theLibrarysVersionMustBeItsDefinition() {
    check("Same", "K >= s")
        .let("K = min(K̂, U) + s", it -> it.decide(Algorithms.main()))
        .checkedOn(EDGES)
        .control("K > s");
    assertThat(text()).contains("equal to their definitions: K");
    assertFails(
        check("Other", "K >= s")
            .let("K = K̂ + s", it -> it.decide(Algorithms.main()))
            .checkedOn(EDGES),
        "the library's K is 11, but by its definition it is ∞");
    assertFails(
        check("Other", "OPT == b")
            .whole("b >= 2")
            .let("p = mix(1/2, floor(b/2), 3*b)")
            .checkedOn(cases("one", List.of(Examples.hindsight(10)))),
        "the library's p is {5: 1/2, 20: 1/2}");
  }

  @Test
  void seededCasesReportADisagreementAndDoNotHideARefusal() {
    assertFails(check("Tried", "c > 0").let("c = s", it -> 1), "the library's c is 1");
    assertFails(theorem("Tried", "ln(u) <= u - 1").real("u != 0").logarithm("u"), "needs 0 < u");
  }

  @Test
  void aBranchThatNoCaseReachesFailsTheCheck() {
    assertFails(
        check("Tried", "U >= 0").checkedOn(EDGES).reaching("U < K̂", "U < 0"), "branch U < 0");
  }

  @Test
  void skippingLinesLosesNoWorstTruth() {
    for (Instance it : Instances.named(Rental.withBuyCost(20.5))) {
      var policy = it.decide(Algorithms.main());
      for (long window = 0; window <= it.rental().delay(); window++) {
        var slope = SharpBounds.slope(it.rental(), window);
        Distribution worst = it.adversary().worstAgainstSlope(policy, slope).truth();
        assertThat(it.hardestTruths(Algorithms.main()))
            .map(p -> it.rental().exactLoss(policy, p).subtract(it.distanceTo(p).multiply(slope)))
            .contains(
                it.rental()
                    .exactLoss(policy, worst)
                    .subtract(it.distanceTo(worst).multiply(slope)));
      }
    }
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> theorem("Tried", "K >= 0").control("b < 0"))
        .hasMessageContaining("K is unknown");
    assertThatThrownBy(() -> about(DELAY).step("<= b"))
        .hasMessageContaining("no line to carry on from");
    assertThatThrownBy(() -> theorem("Tried", "cost(b) >= 1").control("b < 0"))
        .hasMessageContaining("a whole number is needed");
    assertThatThrownBy(() -> delay("Tried").checkedOn(EDGES).control(NEAR_MISS))
        .hasMessageContaining("gives K no value");
    assertThatThrownBy(() -> check("Tried", "b > 1").step("b > 0").control("b < 0"))
        .hasMessageContaining("theorem(...)");
    assertThatThrownBy(() -> cases("words", List.of("ten"))).hasMessageContaining("not from ten");
  }

  private static Theorem about(String formula) {
    return theorem("Tried", formula).whole("K >= 0");
  }

  private static Theorem delay(String id) {
    return theorem(id, DELAY).whole("K >= 0").average(EACH);
  }

  private void assertFails(Theorem theorem, String... words) {
    assertThatThrownBy(() -> theorem.control("b < 0"))
        .isInstanceOf(Claim.Failure.class)
        .hasMessageContainingAll(words);
    assertThat(text()).contains("FAILS");
  }

  private Map<String, Object> card() {
    return screen.shown.stream()
        .filter(it -> it.containsKey(Card.MIME_TYPE))
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  private String text() {
    return card().get("text/plain").toString();
  }

  private String row() {
    return card().get(Card.MIME_TYPE).toString();
  }
}
