package org.skirental.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A finished claim or proof, as a card for the reader and as a row for the ledger. */
final class Card {
  static final String MIME_TYPE = "application/vnd.skirental.claim+json";

  private final String id;
  private final String statement;
  private final Map<String, Object> row = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder html = new StringBuilder();
  private Optional<String> problem = Optional.empty();
  private boolean holds;

  Card(String id, String statement, String method, String coverage) {
    this.id = id;
    this.statement = statement;
    field("id", id).field("statement", statement);
    field("method", method).field("coverage", coverage);
    // Every row has every field, whichever kind it is.
    field("branches", Map.of()).field("largestBuyCost", null);
    field("byHand", List.of()).field("uses", List.of());
  }

  Card field(String name, Object value) {
    row.put(name, value);
    return this;
  }

  /** Adds a labelled line, unless it is empty. */
  Card line(String label, String content) {
    if (!content.isEmpty()) {
      text.append('\n').append(label).append(": ").append(content);
      html.append(
          "<div class=\"%s\"><em>%s:</em> %s</div>\n"
              .formatted(Text.NO_MATH, label, Text.html(content)));
    }
    return this;
  }

  Card mathematics(List<String> plain, List<String> typeset) {
    plain.forEach(line -> text.append("\n  ").append(line));
    html.append(
        typeset.stream()
            .map(line -> "<div style=\"padding:3px 0\">" + Text.html(line) + "</div>\n")
            .collect(
                Collectors.joining(
                    "",
                    "<div class=\"mathjax_process\" style=\"margin:4px 0 4px 16px;overflow-x:auto\">\n",
                    "</div>\n")));
    return this;
  }

  /** Records the verdict, with the evidence for it or the reason against. */
  Card verdict(boolean holds, String label, String detail) {
    this.holds = holds;
    problem = holds ? problem : Optional.of(detail);
    field("verdict", holds ? "holds" : "fails").field("tightest", detail);
    return line(holds ? label : "Failure", detail);
  }

  Card control(String description, boolean caught, String witness, String summary) {
    if (!caught) {
      problem = problem.or(() -> Optional.of("the control was missed: " + description));
    }
    field("control", caught ? "caught" : "missed");
    field("controlDescription", description).field("controlWitness", witness);
    return line("Control", description + ". " + summary);
  }

  /** Enters the row, shows the card, and then throws if the claim cannot be relied on. */
  void publish(long entry, String success) {
    Journal.end(entry, row);
    String heading = id + " " + (holds ? success : "FAILS") + ": " + statement;
    String card =
        """
        <div class="claim" style="border-left:5px solid %s;padding:4px 12px">
        <strong class="%s">%s</strong>
        %s</div>"""
            .formatted(
                problem.isEmpty() ? "#009E73" : "#D55E00", Text.NO_MATH, Text.html(heading), html);
    Screen.current().show(Map.of("text/html", card, "text/plain", heading + text, MIME_TYPE, row));
    if (problem.isPresent()) {
      throw new Claim.Failure(id + ": " + problem.get());
    }
  }
}
