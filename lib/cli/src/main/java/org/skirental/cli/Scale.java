package org.skirental.cli;

import java.math.BigDecimal;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.internal.Steps;
import org.skirental.io.DistributionReader;
import org.skirental.io.DurationUnit;
import org.skirental.number.Exact;
import org.skirental.rental.Rental;
import picocli.CommandLine.Option;

/**
 * Between the user's unit and the library's days. One day is one step, and since renting costs 1 a
 * unit, costs and distances convert just as durations do. Probabilities and slopes do not change.
 */
final class Scale {
  @Option(
      names = "--unit",
      paramLabel = "U",
      description =
          "The unit of --buy-cost, of the answer and of bare numbers, such as second, minute, hour or day. Clock times, suffixes and dates are converted to it.")
  private DurationUnit unit;

  @Option(
      names = "--step",
      paramLabel = "X",
      description =
          "Round durations up to a multiple of X. Default: 1, or B/100 or less in backtest.")
  private BigDecimal step;

  void suit(BigDecimal buyCost) {
    step = step == null ? Steps.suiting(buyCost).step() : step;
  }

  DistributionReader applyTo(DistributionReader reader) {
    DistributionReader inUnit = unit == null ? reader : reader.unit(unit);
    return step == null ? inUnit : inUnit.step(step);
  }

  Rental rental(BigDecimal buyCost) {
    try {
      return Rental.withBuyCost(step == null ? buyCost : toDays(buyCost));
    } catch (IllegalArgumentException e) {
      String stepped = "--buy-cost must be above one step and at most 10^15 steps, but is ";
      String plain = e.getMessage() + "; for 1 or less, pass a smaller --step";
      throw new IllegalArgumentException(
          step == null ? plain : stepped + buyCost + " with --step " + step, e);
    }
  }

  BigFraction toDays(BigDecimal amount) {
    return Exact.of(amount).divide(Exact.of(step()));
  }

  /** Converts an option that must be a whole number of steps. */
  long steps(String option, BigDecimal amount) {
    BigFraction days = Exact.nonNegative(option, amount).divide(Exact.of(step()));
    if (days.isZero()
        || days.compareTo(BigFraction.of(Rental.MAX_BUY_COST)) > 0
        || !days.equals(BigFraction.of(Exact.floor(days)))) {
      throw new IllegalArgumentException(
          "%s must be a multiple of the step, %s, from 1 to 10^15 times it, but is %s"
              .formatted(option, step(), amount));
    }
    return Exact.floor(days);
  }

  /** Converts a whole day, exactly. */
  BigDecimal duration(long days) {
    BigDecimal units = step().multiply(BigDecimal.valueOf(days)).stripTrailingZeros();
    return units.setScale(Math.max(0, units.scale()));
  }

  /** Converts a finite cost, loss or distance. Decimals keep 57 steps of 0.01 at 0.57. */
  double amount(double days) {
    return step == null ? days : Exact.decimal(days).multiply(step).doubleValue();
  }

  DurationUnit unit() {
    return Objects.requireNonNullElse(unit, DurationUnit.DAY);
  }

  BigDecimal step() {
    return Objects.requireNonNullElse(step, BigDecimal.ONE);
  }
}
