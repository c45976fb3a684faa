package org.skirental.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A finished claim, as a card for the reader and as a row for the ledger. */
record Verdict(
    Claim claim, Outcome outcome, List<String> required, String control, Outcome broken) {
  static final String MIME_TYPE = "application/vnd.skirental.claim+json";

  /** Returns why this claim cannot be relied on, if it cannot. */
  Optional<String> problem() {
    return failure()
        .or(
            () ->
                broken.holds()
                    ? Optional.of("the control was missed: " + control)
                    : Optional.empty());
  }

  Map<String, Object> bundle() {
    String heading = claim.id + (failure().isEmpty() ? " holds: " : " FAILS: ") + claim.statement;
    Map<String, String> lines = new LinkedHashMap<>();
    String skipped =
        outcome.skipped == 0
            ? ""
            : String.format(Locale.ROOT, "; %,d more did not meet the hypothesis", outcome.skipped);
    lines.put(
        "Checked",
        String.format(
            Locale.ROOT,
            "%s, on %,d %s: %s%s",
            method(),
            outcome.cases,
            outcome.cases == 1 ? "case" : "cases",
            claim.coverage,
            skipped));
    if (!branches().isEmpty()) {
      lines.put(
          "Branches",
          branches().entrySet().stream()
              .map(e -> String.format(Locale.ROOT, "%s: %,d", e.getKey(), e.getValue()))
              .collect(Collectors.joining("; ")));
    }
    lines.put(failure().isEmpty() ? "Tightest" : "Failure", failure().orElse(outcome.toString()));
    lines.put(
        "Control",
        control + (broken.holds() ? ". MISSED: no case violated it" : ". Caught: " + broken));

    String colour = problem().isEmpty() ? "#009E73" : "#D55E00";
    StringBuilder html = new StringBuilder();
    html.append(
        "<div class=\"claim "
            + Text.NO_MATH
            + "\" style=\"border-left:5px solid "
            + colour
            + ";padding:4px 12px\">\n<strong>"
            + Text.html(heading)
            + "</strong>\n");
    StringBuilder text = new StringBuilder(heading);
    lines.forEach(
        (name, line) -> {
          html.append("<div><em>" + name + ":</em> " + Text.html(line) + "</div>\n");
          text.append('\n').append(name).append(": ").append(line);
        });
    return Map.of("text/html", html + "</div>", "text/plain", text.toString(), MIME_TYPE, row());
  }

  private Map<String, Object> row() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", claim.id);
    row.put("statement", claim.statement);
    row.put("verdict", failure().isEmpty() ? "holds" : "fails");
    row.put("method", method());
    row.put("cases", outcome.cases);
    row.put("coverage", claim.coverage);
    row.put("branches", branches());
    row.put("tightest", failure().orElse(outcome.toString()));
    row.put("control", broken.holds() ? "missed" : "caught");
    row.put("controlDescription", control);
    row.put("controlWitness", broken.toString());
    return row;
  }

  private Optional<String> failure() {
    if (!outcome.holds() || outcome.cases == 0) {
      return Optional.of(outcome.toString());
    }
    return required.stream()
        .filter(branch -> branches().get(branch) == 0)
        .findFirst()
        .map(branch -> "no case reached the branch " + branch);
  }

  private Map<String, Long> branches() {
    Map<String, Long> branches = new LinkedHashMap<>();
    required.forEach(branch -> branches.put(branch, 0L));
    branches.putAll(outcome.branches);
    return branches;
  }

  private String method() {
    return claim.method.name().toLowerCase(Locale.ROOT);
  }
}
