package org.skirental.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.Samples.assertRefused;
import static org.skirental.io.Inputs.READER;
import static org.skirental.io.Inputs.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.distribution.Distribution;

class LimitsTest {
  private static final String MANY = "7\n".repeat(100_000);

  @ParameterizedTest
  @CsvSource({"2.5, 3", "3000000000, 3000000000", "1e15, 1000000000000000"})
  void aLateSurpriseIsReadCorrectly(String value, long day) {
    assertThat(read(READER, MANY + value).distribution())
        .isEqualTo(Distribution.of(Map.of(7L, 100_000, day, 1)));
  }

  @Test
  void aLateDecimalMarkSettlesTheEarlyRows() {
    assertThat(read(READER, "1.500\n" + MANY + "2,5\n3,5\n").distribution().lastDay())
        .isEqualTo(1500);
    assertThat(read(READER, "1.500\n" + MANY + "2.5\n").distribution().lastDay()).isEqualTo(7);
  }

  @Test
  void countsDoNotOverflow() {
    Distribution p =
        read(READER, "t,n\n" + "1,99999999999999999\n".repeat(200) + "2,1\n").distribution();
    assertThat(p.exactTail(1))
        .isEqualTo(BigFraction.of(99_999_999_999_999_999L).multiply(200).add(1).reciprocal());
  }

  @Test
  @Tag("slow")
  void longRowsAndNumbersAreRefused() {
    assertThat(read(READER, "t\n2.5\n1." + "0".repeat(398)).rows()).isEqualTo(2);
    assertRefused(
        () -> read(READER, "t\n2.5\n1." + "0".repeat(399)),
        "line 3",
        "limit of 400 characters",
        "...");
    assertThat(read(READER, "t\n1." + "0".repeat(397) + "1").distribution().lastDay()).isEqualTo(2);
    assertRefused(() -> read(READER, "t\n2\n" + "x".repeat(401)), "line 3", "not a number");
    assertThat(read(READER.column("t"), "t,note\n5," + "x".repeat(999_998) + "\n").rows()).isOne();
    for (String row : List.of("1".repeat(1_000_001), "1".repeat(5_000_000))) {
      assertRefused(() -> read(READER, "5\n" + row), "line 2", "limit of 1000000 characters");
      assertRefused(() -> read(READER, MANY + row), "line 100001", "limit of 1000000 characters");
    }
    assertRefused(
        () -> read(READER, "t,n\n" + "7,1\n".repeat(50_000) + ",".repeat(1_000_001)),
        "line 50002",
        "limit of 1000000 characters");
  }

  @Test
  void unrelatedDenominatorsAreRefused() {
    String rows =
        IntStream.rangeClosed(1, 9_000)
            .mapToObj(i -> i + ",1/" + i + "\n")
            .collect(Collectors.joining());
    assertRefused(() -> read(READER, "t,p\n" + rows), "common denominator", "2000 digits");
  }

  @Test
  @Tag("slow")
  void tooManyDistinctDaysAreRefused() {
    List<Long> days = LongStream.rangeClosed(1, 2_000_001).boxed().toList();
    assertRefused(
        () -> READER.read(days, "days"),
        "line 2000001",
        "2000000 distinct days",
        "a larger --step");
    assertThat(READER.step(1000).read(days, "days").distribution().lastDay()).isEqualTo(2001);
  }

  @Test
  @Tag("slow")
  void tooManyRunningTotalsAreRefused() {
    assertRefused(
        () -> read(READER, "t,cdf\n" + "1,1\n".repeat(1_000_001)),
        "line 1000002",
        "1000000 running totals");
  }
}
