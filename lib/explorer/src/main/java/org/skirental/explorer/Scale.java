package org.skirental.explorer;

import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.tally.StepGrid;
import org.skirental.number.Exact;

/** Converts between the page's unit and the library's days, each of which is one step. */
record Scale(DurationUnit unit, BigDecimal step) {
  static Scale of(String unit, String step) {
    Optional<DurationUnit> named = DurationUnit.named(unit);
    return new Scale(
        FieldException.in(
            "unit", () -> named.orElseThrow(() -> TypedNumbers.unknown("unit", unit))),
        FieldException.in("step", () -> StepGrid.checked(TypedNumbers.number(step))));
  }

  BigFraction inSteps(Number amount) {
    return Exact.of(amount).divide(Exact.of(step));
  }

  /** Converts a duration, a cost or a distance. */
  BigFraction inUnits(Number steps) {
    return Exact.of(steps).multiply(Exact.of(step));
  }

  String text(Number steps) {
    return TypedNumbers.text(inUnits(steps));
  }

  /** Returns a length such as "0.5 seconds". */
  String length(Number steps) {
    return text(steps) + " " + unit + (inUnits(steps).isOne() ? "" : "s");
  }
}
