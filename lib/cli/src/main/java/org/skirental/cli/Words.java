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
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Threshold;

/** How results are written. */
final class Words {
  private Words() {}

  static String advice(DeterministicPolicy policy) {
    if (!(policy instanceof Threshold threshold)) {
      return "Never buy: keep renting.";
    }
    long days = threshold.days();
    return days == 0
        ? "Buy at once."
        : "Rent for "
            + days
            + (days == 1 ? " day" : " days")
            + ", and buy on day "
            + (days + 1)
            + " if it comes.";
  }

  /** Two decimals, or three digits for a small number. */
  static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1
            ? exact.round(new MathContext(3))
            : exact.setScale(2, RoundingMode.HALF_UP);
    return rounded.scale() > 12 ? rounded.toString() : rounded.stripTrailingZeros().toPlainString();
  }

  static String days(DeterministicPolicy policy) {
    return policy instanceof Threshold threshold ? Long.toString(threshold.days()) : "never";
  }

  static Long daysOrNull(DeterministicPolicy policy) {
    return policy instanceof Threshold threshold ? threshold.days() : null;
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
