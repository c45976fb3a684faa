package org.skirental.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.skirental.distribution.Distribution;
import org.skirental.io.DurationUnit;
import org.skirental.io.Reading;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Threshold;

/** How results are written. */
final class Words {
  private Words() {}

  static String advice(DeterministicPolicy policy, Scale scale) {
    if (!(policy instanceof Threshold threshold)) {
      return "Never buy: keep renting.";
    }
    long days = threshold.days();
    if (days == 0) {
      return "Buy at once.";
    }
    boolean daily =
        scale.unit() == DurationUnit.DAY && scale.duration(1).compareTo(BigDecimal.ONE) == 0;
    return "Rent for "
        + duration(days, scale)
        + (daily
            ? ", and buy on day " + (days + 1) + " if it comes."
            : ", and then buy if it goes on.");
  }

  static String policy(DeterministicPolicy policy, Scale scale) {
    return policy instanceof Threshold threshold && threshold.days() > 0
        ? "rent " + duration(threshold.days(), scale) + ", then buy"
        : policy.toString();
  }

  /** Two decimals, or three digits for a small number. */
  static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1
            ? exact.round(new MathContext(3))
            : exact.setScale(2, RoundingMode.HALF_UP);
    return Exact.format(rounded, rounded.stripTrailingZeros().precision());
  }

  static BigDecimal rentDaysOrNull(DeterministicPolicy policy, Scale scale) {
    return policy instanceof Threshold threshold ? scale.duration(threshold.days()) : null;
  }

  static ObjectNode input(Reading reading, Scale scale) {
    Distribution read = reading.distribution();
    ObjectNode input =
        object()
            .put("observations", reading.input().observations())
            .put("distinctDays", read.atoms().size())
            .put("first", scale.duration(read.atoms().day(0)))
            .put("median", scale.duration(read.quantile(0.5)))
            .put("last", scale.duration(read.lastDay()))
            .put("unit", scale.unit().toString())
            .put("step", scale.duration(1))
            .put("censored", reading.input().censored())
            .put("outlasting", reading.input().outlasting());
    reading.input().columns().forEach(input.putObject("columns")::put);
    reading.input().unusedColumns().forEach(input.putArray("unusedColumns")::add);
    return input;
  }

  static String duration(long days, Scale scale) {
    BigDecimal units = scale.duration(days);
    return units.toPlainString()
        + " "
        + scale.unit()
        + (units.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
  }

  /** Jackson's generator alone: starting its ObjectMapper would take longer than most decisions. */
  static String json(JsonNode tree) {
    var text = new StringWriter();
    try (var generator = new JsonFactory().createGenerator(text);
        var tokens = tree.traverse()) {
      tokens.nextToken();
      generator.copyCurrentStructure(tokens);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
