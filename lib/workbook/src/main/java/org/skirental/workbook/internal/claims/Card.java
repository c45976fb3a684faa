package org.skirental.workbook.internal.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skirental.workbook.internal.display.KernelOutput;
import org.skirental.workbook.internal.display.Text;

/** A finished claim or proof, as a card for the reader and as rows for the ledger. */
public final class Card {
  public static final String MIME_TYPE = "application/vnd.skirental.claim+json";

  /** How far a card goes. Only a closed proof is green. */
  public enum Kind {
    PROVED("#009E73"),
    CHECKED("#56B4E9"),
    OPEN("#E69F00"),
    FAILS("#D55E00");

    private final String colour;

    Kind(String colour) {
      this.colour = colour;
    }
  }

  private static final String NOT_RUN = "not run";

  /** What is always in view: the statement, and anything that went wrong. */
  public final Lines face = new Lines();

  /** What opens on a click: the derivation, the cases and the control. */
  public final Lines detail = new Lines();

  private final String id;
  private final String statement;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private Optional<String> problem = Optional.empty();
  private boolean holds = true;
  private Optional<String> notRun = Optional.empty();

  /** The method is the name of a way of checking, or "proof". */
  public Card(String id, String statement, String method, String coverage) {
    this.id = id;
    this.statement = statement;
    nextRow(method, coverage);
  }

  /** Returns the address of a card within its page. */
  static String anchor(String id) {
    return "card-" + id.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
  }

  /** Starts a row. Each has every field, whichever kind it is. */
  Card nextRow(String method, String coverage) {
    rows.add(new LinkedHashMap<>());
    field("id", id).field("statement", statement).field("formula", null);
    field("method", method.toLowerCase(Locale.ROOT)).field("coverage", coverage);
    field("branches", Map.of()).field("largestBuyCost", null);
    return field("byHand", List.of()).field("uses", List.of());
  }

  public Card field(String name, Object value) {
    rows.get(rows.size() - 1).put(name, value);
    return this;
  }

  Object field(String name) {
    return rows.get(rows.size() - 1).get(name);
  }

  /** Records the row's verdict, with the reason against, or the evidence if it has a label. */
  public Card verdict(boolean holds, String label, String evidence) {
    this.holds &= holds;
    if (!holds) {
      problem = problem.or(() -> Optional.of(evidence));
      face.line("Failure", evidence);
    } else if (!label.isEmpty()) {
      detail.line(label, evidence);
    }
    return field("verdict", holds ? "holds" : "fails").field("tightest", evidence);
  }

  /** Records that this machine cannot run the row's proof, which says nothing of the statement. */
  public Card proofNotRun(String obstacle) {
    notRun = Optional.of("proof");
    face.line("Not run", obstacle);
    return field("verdict", NOT_RUN).field("tightest", obstacle);
  }

  /** Records the same of the control, in every row. */
  public Card controlNotRun(String description, String obstacle) {
    notRun = notRun.or(() -> Optional.of("control"));
    return control(description, NOT_RUN, obstacle);
  }

  /** Records the control in every row. */
  public Card control(String description, boolean caught, String witness) {
    if (!caught) {
      problem = problem.or(() -> Optional.of("the control was missed: " + description));
    }
    return control(description, caught ? "caught" : "missed", witness);
  }

  private Card control(String description, String result, String witness) {
    for (Map<String, Object> row : rows) {
      row.put("control", result);
      row.put("controlDescription", description);
      row.put("controlWitness", witness);
    }
    return this;
  }

  /**
   * Enters the rows, shows the card, and then throws if the claim is false or missed its control.
   * What could not run does not throw, so that the checks after it still do run.
   *
   * @param kind how far it goes if nothing went wrong
   * @param success the same in words
   */
  public void publish(
      long entry, Kind kind, String success, Function<String, RuntimeException> failure) {
    Journal.end(entry, rows);
    String result =
        problem.isPresent()
            ? (holds ? "UNSETTLED, since its control was missed" : "FAILS")
            : notRun.map(part -> "its " + part + " could not run here").orElse(success);
    Kind shown = problem.isPresent() ? Kind.FAILS : notRun.isPresent() ? Kind.OPEN : kind;
    Map<String, Object> row = new LinkedHashMap<>(rows.get(0));
    row.remove("script");
    Map<String, Object> bundle = bundle(shown, result);
    bundle.put(MIME_TYPE, row);
    KernelOutput.current().show(bundle);
    if (problem.isPresent()) {
      throw failure.apply(id + ": " + problem.get());
    }
  }

  /** Shows the card, and enters nothing. */
  void show(String result) {
    KernelOutput.current().show(bundle(Kind.OPEN, result));
  }

  private Map<String, Object> bundle(Kind kind, String result) {
    String title =
        id
            + CatalogueLoader.mistakenFor(id, field("fingerprint"))
                .map(" (not %s, whose formula is pinned)"::formatted)
                .orElse("");
    boolean hasProof = rows.get(0).get("method").equals("proof");
    String fold =
        "<details%s><summary style=\"cursor:pointer;opacity:0.75\">%s</summary>\n%s</details>"
            .formatted(
                kind == Kind.FAILS ? " open" : "",
                hasProof ? "Derivation, cases and control" : "Closest case and control",
                detail.html());
    // The launcher's cards.py rewrites the border and the verdict, from its ledger.
    String card =
        """
        <div class="claim" id="%s" data-kind="%s" style="border-left:5px %s %s;padding:4px 12px">
        <div class="%s"><strong>%s</strong>: <em>%s</em></div>
        %s%s</div>"""
            .formatted(
                anchor(id),
                kind.name().toLowerCase(Locale.ROOT),
                kind == Kind.PROVED || kind == Kind.FAILS ? "solid" : "dotted",
                kind.colour,
                Text.NO_MATH,
                Text.html(title),
                Text.html(result),
                face.html(),
                detail.text().isEmpty() ? "" : fold);
    String text = title + ": " + result + face.text() + detail.text();
    return new LinkedHashMap<>(Map.of("text/html", card, "text/plain", text));
  }
}
