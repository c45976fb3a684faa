package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.workbook.Proofs.theorem;

import org.junit.jupiter.api.Test;

class SpellingTest {
  @Test
  void aPlainSpellingMeansItsSymbolUnlessItHasAMeaningOfItsOwn() {
    try (var screen = new RecordingOutput()) {
      theorem("Plain", "costhat(m) + mu(1)*eta + Qhat(2) == ĉost(K̂) + μ(1)*η + tail(2, phat)")
          .let("m = Khat")
          .control("m == 0");
      theorem("Own", "Khat == 3").let("Khat = 3").control("Khat == 4");
      assertThat(screen.shown.stream().map(it -> it.get("text/plain").toString()))
          .anyMatch(it -> it.startsWith("Plain: proved"))
          .anyMatch(it -> it.startsWith("Own: proved"));
    }
  }

  @Test
  void aBracketAfterAFactorIsToldItsStar() {
    assertThatThrownBy(() -> theorem("Tried", "b[x > U] >= 0")).hasMessageContaining("b*[x > U]");
  }
}
