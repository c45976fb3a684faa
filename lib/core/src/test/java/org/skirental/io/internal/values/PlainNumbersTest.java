package org.skirental.io.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.distribution.Distribution;
import org.skirental.io.DecimalMark;
import org.skirental.number.Exact;

class PlainNumbersTest {
  @Test
  void aQuickAnswerIsAlwaysTheCarefulOne() {
    Random random = new Random(15);
    List<String> pieces =
        List.of(
            "0",
            "00",
            "1",
            "9",
            "250",
            "99999999",
            ".",
            ".",
            ",",
            " ",
            "e+01",
            "e-02",
            "e+20",
            "e*01",
            "e+1x",
            "E+01",
            "e3",
            "/",
            ":",
            "-");
    int answered = 0;
    for (int trial = 0; trial < 40_000; trial++) {
      String cell =
          random
              .ints(1 + random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      long quick =
          Math.max(PlainNumbers.whole(cell), PlainNumbers.ceiling(cell, DecimalMark.POINT, 0));
      if (quick != 0) {
        answered++;
        assertThat(quick)
            .as(cell)
            .isEqualTo(Exact.ceiling(Exact.of(new BigDecimal(cell.strip()))))
            .isLessThanOrEqualTo(Distribution.MAX_DAY);
      }
    }
    assertThat(answered).isGreaterThan(3000);
  }

  @ParameterizedTest
  @CsvSource({
    "' 90.0', 90",
    "0.09, 1",
    "9.09e+01, 91",
    "1.50e+02, 150",
    "250.0e-02, 3",
    "12345678901234567.5, 12345678901234568"
  })
  void whatProgramsWriteGetsAQuickAnswer(String cell, long ceiling) {
    assertThat(PlainNumbers.ceiling(cell, DecimalMark.POINT, 0)).isEqualTo(ceiling);
    assertThat(PlainNumbers.whole(" " + ceiling)).isEqualTo(ceiling);
  }
}
