package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.number.Exact.fraction;
import static org.skirental.workbook.Outcome.atLeast;
import static org.skirental.workbook.Outcome.atMost;
import static org.skirental.workbook.Outcome.equal;
import static org.skirental.workbook.Outcome.forAll;
import static org.skirental.workbook.Outcome.given;
import static org.skirental.workbook.Series.range;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.claims.Card;

@SuppressWarnings("deprecation") // Proofs.prove is still promised.
class ClaimTest {
  private static final Claim CLAIM =
      Claim.claim("Squares", "n² <small>", Method.EXHAUSTIVE, "n to 10");

  private final RecordingOutput screen = new RecordingOutput();

  @AfterEach
  void detach() {
    screen.close();
  }

  @Test
  void reportsCasesBranchesTheTightestAndTheControl() {
    CLAIM
        .over(
            range(1, 10),
            n ->
                given(
                    n < 9,
                    () ->
                        forAll(
                            "k",
                            range(1, 2),
                            k -> atMost(k * n * n, 200).and(equal(n, n)).in("k = " + k))))
        .reaching(List.of("k = 1", "k = 2"))
        .control("a bound of 30", n -> atMost(n * n, 30));
    assertThat(card().get("text/plain"))
        .isEqualTo(
            """
            Squares: holds on 16 cases (a check, not a proof)
            n² <small>
            Checked: exhaustive, on 16 cases: n to 10; 2 more did not meet the hypothesis
            Branches: k = 1: 8; k = 2: 8
            Tightest: 128 ≤ 200 at 8; k = 2
            Control: a bound of 30. Caught: 36 ≤ 30 is false at 6""");
    assertThat(card().get("text/html")).asString().contains("&lt;small&gt;");
    assertThat(row()).contains("verdict=holds", "cases=16", "control=caught");
  }

  @Test
  void failsOnAViolationWithItsWitness() {
    assertFails(
        CLAIM.over(range(1, 10), n -> atMost(n * n, 50)), "64 ≤ 50 is false at 8", "verdict=fails");
  }

  @Test
  void failsWhenNoCaseMeetsTheHypothesis() {
    assertFails(
        CLAIM.over(range(1, 10), n -> given(n > 10, () -> atMost(n, n))),
        "no case met the hypothesis",
        "verdict=fails");
  }

  @Test
  void failsWhenABranchIsEmpty() {
    assertFails(
        CLAIM
            .over(range(1, 10), n -> atMost(n, 10).in("small"))
            .reaching(List.of("small", "large")),
        "branch large",
        "verdict=fails");
  }

  @Test
  void failsWhenTheControlIsMissed() {
    assertFails(CLAIM.over(range(1, 3), n -> atMost(n, 3)), "control was missed", "control=missed");
  }

  @Test
  void aControlThatCrashesIsNotCaught() {
    assertThatThrownBy(
            () ->
                CLAIM.over(range(0, 3), n -> atMost(n, 3)).control("crash", n -> atMost(1 / n, 0)))
        .hasMessageContaining("Squares could not be checked at 0");
  }

  @Test
  void theLargestBuyCostIsThatOfACaseThatWasCounted() {
    CLAIM
        .over(
            Stream.of(4, 20.5, 100).map(Rental::withBuyCost).toList(),
            rental -> given(rental.buyCost() < 50, () -> atMost(rental.delay(), 4)))
        .control("3", rental -> atMost(rental.delay(), 3));
    assertThat(row()).contains("largestBuyCost=20.5");
  }

  @Test
  void aProofIsTypesetAndNamesWhatTheSolverDidNotSee() {
    Proofs.prove("Root", "<s> is small")
        .that("s*s <= b")
        .byHand("take roots")
        .uses("Squares")
        .control("strictly", "s*s < b");
    assertThat(card().get("text/html")).asString().contains("\\({s}^2 \\le b\\)", "&lt;s&gt;");
    assertThat(row())
        .contains("method=proof", "verdict=holds", "byHand=[take roots]", "uses=[Squares]")
        .contains("controlWitness=100 < 100 is false at b = 100");
  }

  @Test
  void aFalseProofIsShownAndThenThrown() {
    assertThatThrownBy(() -> Proofs.prove("Root", "").that("s*s < b").control("", "b < 0"))
        .isInstanceOf(Claim.Failure.class)
        .hasMessageContaining("100 < 100 is false");
    assertThat(row()).contains("verdict=fails");
  }

  @Test
  void comparesExactly() {
    BigFraction above = fraction(1, 10).add(fraction(1, 10).pow(400));
    assertThat(
            Stream.of(
                atMost(0.1, fraction(1, 10)),
                atLeast(above, 0.1),
                equal(2, 2.0),
                atMost(1, Double.POSITIVE_INFINITY)))
        .allMatch(Outcome::holds);
    assertThat(
            Stream.of(
                atMost(above, 0.1),
                equal(above, 0.1),
                atMost(Double.NaN, 1),
                atLeast(Double.NaN, 1),
                atMost(Double.POSITIVE_INFINITY, 1),
                atMost(-1, -2),
                equal("a", "b")))
        .noneMatch(Outcome::holds);
  }

  private void assertFails(Claim.Checked<Long> claim, String message, String field) {
    assertThatThrownBy(() -> claim.control("a bound of 5", n -> atMost(n, 5)))
        .isInstanceOf(Claim.Failure.class)
        .hasMessageContaining(message);
    assertThat(row()).contains(field);
  }

  private Map<String, Object> card() {
    return screen.shown.stream()
        .filter(bundle -> bundle.containsKey(Card.MIME_TYPE))
        .findFirst()
        .orElseThrow();
  }

  private String row() {
    return card().get(Card.MIME_TYPE).toString();
  }
}
