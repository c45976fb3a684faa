package org.skirental.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.rental.Policy;

@SuppressWarnings("deprecation")
class ProofTest {
  /** True, by the inequality of the means, and far beyond the solver. */
  private static final String HARD =
      "p*p*p*p*p*p + q*q*q*q*q*q + r*r*r*r*r*r + u*u*u*u*u*u + v*v*v*v*v*v + w*w*w*w*w*w"
          + " >= 6*p*q*r*u*v*w";

  private final List<Report> reports = new ArrayList<>();

  @Test
  void provesAStepAndShowsTheLeastCounterexampleToItsControl() {
    proof()
        .whole("K >= 0", "x >= 1", "y >= 1")
        .let("μ = (b + s)/(s + 1)")
        .that("f(K + s, y) <= f(K, x) + s*[x > K] + μ*pos(y - x)")
        .byHand("average")
        .uses("Another")
        .control("a lower slope", "f(K + s, y) <= f(K, x) + s*[x > K] + (μ - 1)*pos(y - x)");
    assertThat(report().proof().succeeded()).isTrue();
    assertThat(report().points()).isEqualTo(60);
    // K = 0 has no stay before it. From x = K = 1, day 12 costs 111, against 1 + 9·11.
    assertThat(report().control())
        .isEqualTo(new Report.Finding(true, "111 ≤ 100 is false at b = 100, K = 1, x = 1, y = 12"));
    assertThat(report().byHand()).containsExactly("average");
    assertThat(report().uses()).containsExactly("Another");
    assertThat(report().typeset())
        .startsWith(
            "For every \\(b > 1\\)",
            "for all whole \\(K \\ge 0\\), whole \\(x \\ge 1\\), whole \\(y \\ge 1\\)",
            "with \\(μ = \\frac{b + s}{s + 1}\\)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1/2 + 1/3 == 5/6 && 0.1*3 == 0.3",
        "s*s <= b < (s + 1)*(s + 1)",
        "floor(z) <= z <= ceil(z) && ceil(z) < z + 1",
        "min(z, t) + max(z, t) == z + t && abs(z - t) == pos(z - t) + pos(t - z)",
        "[t > K] + [t <= K] == 1 && (t > K ? t - K : 1) >= 1",
        "!(K < t < K + 1) && (K != t || f(K, t) == f(never, t))",
        "z/(b/t)/(1/b) == z*t && -z <= 0",
        "!whole(z) || floor(z) == z"
      })
  void knowsItsNotation(String truth) {
    assertThat(verdictOn(truth).succeeded()).as(report().proof().detail()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "f(K, t) <= t + b - 2; 100 ≤ 99 is false at b = 100, K = 0, t = 1",
        "s*s == b; 100 = 120 is false at b = 120",
        "s >= b/10; 1000 ≤ 100 is false at b = 10000",
        "whole(b); 20.5 = 20 is false at b = 20.5",
        "z != 0.5; 0.5 ≠ 0.5 is false at b = 100, z = 0.5",
        "b != 777; it fails over the reals",
        "t/K >= 0; cannot work out the formula",
        "f(K, t/2) >= 0; a stay must be whole"
      })
  void refusesWhatIsFalseOrMeaningless(String falsehood, String reason) {
    assertThat(verdictOn(falsehood).succeeded()).isFalse();
    assertThat(report().proof().detail()).contains(reason);
  }

  /** Whatever is proved must survive brute force in plain Java. Both verdicts must occur. */
  @Test
  @Tag("slow")
  void neverProvesWhatBruteForceRefutes() {
    var random = new Random(1);
    int proved = 0;
    for (int trial = 0; trial < 40; trial++) {
      int shift = random.nextInt(3);
      int slope = random.nextInt(3);
      int premium = random.nextInt(3);
      boolean survives = true;
      for (long b = 2; b <= 30; b++) {
        for (long k = 0; k <= 12; k++) {
          long buy = b;
          long threshold = k;
          survives &=
              LongStream.rangeClosed(1, 20)
                  .allMatch(
                      t ->
                          (t + 1 <= threshold + shift ? t + 1 : threshold + shift + buy)
                              <= (t <= threshold ? t : threshold + buy)
                                  + premium
                                  + slope * (long) Math.sqrt((double) buy));
        }
      }
      String formula = "f(K + %d, t + 1) <= f(K, t) + %d + %d*s".formatted(shift, premium, slope);
      assertThat(verdictOn(formula).succeeded()).as(formula).isEqualTo(survives);
      proved += survives ? 1 : 0;
    }
    assertThat(proved).isBetween(5, 35);
  }

  @ParameterizedTest
  @CsvSource({"K < 0", "2*K == 1", "b < 1"})
  void hypothesesThatNothingMeetsProveNothing(String hypothesis) {
    proof().whole("K >= 0").when(hypothesis).then("K == 7").control("none", "K == 8");
    assertThat(report().proof().succeeded()).isFalse();
    assertThat(report().proof().detail()).contains("no point meets the hypotheses");
  }

  @Test
  void aModelThatSamplingMissesIsFoundByTheSolver() {
    proof().whole("K >= 0").when("K*K == 603729").then("K == 777").control("other", "K == 38");
    assertThat(report().proof().succeeded()).isTrue();
    assertThat(report().points()).isEqualTo(1);
  }

  @Test
  void aQuantityThatIsNotTheLibrarysFails() {
    proof()
        .whole("K >= 0")
        .matching("max(K, b)", at -> at.rental().worstCaseLoss(Policy.rentFor(at.whole("K"))))
        .that("K >= 0")
        .control("none", "K >= 1");
    assertThat(report().proof().succeeded()).isFalse();
    assertThat(report().proof().detail()).contains("max(K, b) is", "but the library has");
  }

  @Test
  void aTrueControlIsMissed() {
    proof().forEvery("whole(b)", "b >= 9").that("b > 2").control("true too", "b > 3");
    assertThat(report().coverage()).isEqualTo("every whole b ≥ 9");
    assertThat(report().proof().succeeded()).isTrue();
    assertThat(report().control().succeeded()).isFalse();
  }

  @Test
  void runningOutOfTimeIsAFailure() {
    hard().timeLimit(Duration.ofMillis(200)).control("false", "p < 0");
    assertThat(report().proof())
        .isEqualTo(new Report.Finding(false, "the solver gave no answer within 0.2 s"));
  }

  @Test
  void anInterruptStopsIt() {
    Proof proof = hard();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> proof.control("false", "p < 0"))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2s <= b; Write a Java expression",
        "s <= b) || (b < 0; Write a Java expression",
        "q <= b; q is unknown",
        "g(b) > 0; g is unknown",
        "f(1) > 0; should have 2 arguments",
        "b + 1; a condition is needed",
        "s*(b > 2) > 0; write [condition]",
        "never + 1 > 0; never is not a number",
        "s^2 <= b; cannot read",
        "b % 2 == 0; cannot read"
      })
  void aFormulaThatCannotBeReadIsRefusedAtOnce(String formula, String cause) {
    assertThatThrownBy(() -> proof().that(formula)).hasMessageContainingAll(formula, cause);
  }

  @Test
  void aMisplacedDeclarationIsRefusedAtOnce() {
    assertThatThrownBy(() -> proof().let("b = 3")).hasMessageContaining("not a new name");
    assertThatThrownBy(() -> proof().let("f(K, t) = t")).hasMessageContaining("not a new name");
    assertThatThrownBy(() -> proof().whole("b > 2")).hasMessageContaining("no new variable");
    assertThatThrownBy(() -> proof().whole("K > 0").forEvery("b > K"))
        .hasMessageContaining("b and s alone");
    assertThatThrownBy(() -> proof().control("none", "b < 0"))
        .hasMessageContaining("nothing to prove");
  }

  private Proof hard() {
    return proof().real("p >= 0", "q >= 0", "r >= 0", "u >= 0", "v >= 0", "w >= 0").that(HARD);
  }

  private Report.Finding verdictOn(String formula) {
    proof().whole("K >= 0", "t >= 1").real("z >= 0").that(formula).control("false", "b < 0");
    return report().proof();
  }

  private Proof proof() {
    return Proof.reportingTo(reports::add);
  }

  private Report report() {
    return reports.get(reports.size() - 1);
  }
}
