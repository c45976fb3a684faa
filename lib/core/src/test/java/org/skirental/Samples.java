package org.skirental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/** Short ways to write distributions and tolerances in tests. */
public final class Samples {
  public static final Rental HUNDRED = Rental.withBuyCost(100);

  private Samples() {}

  /** Reads "1..100" as a uniform distribution, and "2:0.5 200:0.5" as days with weights. */
  public static Distribution of(String text) {
    if (text.contains("..")) {
      String[] ends = text.split("\\.\\.", -1);
      return Distributions.uniform(Long.parseLong(ends[0]), Long.parseLong(ends[1]));
    }
    List<String[]> atoms =
        Arrays.stream(text.split(" +", -1)).map(atom -> atom.split(":", -1)).toList();
    return Distribution.ofFractions(
        atoms.stream().mapToLong(atom -> Long.parseLong(atom[0])).toArray(),
        atoms.stream().map(atom -> number(atom[1])).toArray(BigFraction[]::new));
  }

  public static BigFraction number(String text) {
    return text.contains("/") ? BigFraction.parse(text) : Exact.of(new BigDecimal(text));
  }

  public static DeterministicPolicy policy(String text) {
    return text.equals("never") ? Policy.neverBuy() : Policy.rentFor(Long.parseLong(text));
  }

  /** Asserts the library's promise for doubles. */
  public static void assertAccurate(double actual, BigFraction expected) {
    assertThat(actual)
        .isCloseTo(expected.doubleValue(), within(1e-12 * Math.abs(expected.doubleValue())));
  }

  public static void assertRefused(Runnable call, String... words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll(words);
  }
}
