package org.skirental.workbook.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skirental.proof.internal.Argument;
import org.skirental.proof.internal.Typeset;
import org.skirental.proof.internal.logic.Formula;

/** A finished claim or proof, as a card for the reader and as rows for the ledger. */
public final class Card {
  public static final String MIME_TYPE = "application/vnd.skirental.claim+json";

  /** Words with formulas in them, which can be written in plain text or in TeX. */
  interface Wording {
    String in(Function<Formula, String> style);
  }

  private static final String NOT_RUN = "not run";
  private static final String MATH =
      "<div class=\"mathjax_process\" style=\"overflow:auto hidden;%s\">%s</div>\n";

  private final String id;
  private final String statement;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder html = new StringBuilder();
  private Optional<String> problem = Optional.empty();
  private boolean holds = true;
  private Optional<String> notRun = Optional.empty();

  /** The method is the name of a way of checking, or "proof". */
  public Card(String id, String statement, String method, String coverage) {
    this.id = id;
    this.statement = statement;
    nextRow(method, coverage);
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

  /** Adds a line, unless it is empty. It may have a label. */
  public Card line(String label, String content) {
    return add(
        label,
        content,
        "<div class=\"%s\">%s</div>\n".formatted(Text.NO_MATH, labelled(label, content)));
  }

  /** Adds such a line, with mathematics in it. */
  Card formulas(String label, Wording content) {
    return add(
        label,
        content.in(Typeset::plain),
        MATH.formatted("padding:2px 0", labelled(label, content.in(Typeset::of))));
  }

  /** Adds a formula that stands out. */
  Card display(Wording content) {
    return mathematics(List.of(content.in(Typeset::plain)), List.of(content.in(Typeset::of)));
  }

  public Card mathematics(List<String> plain, List<String> typeset) {
    plain.forEach(line -> text.append("\n  ").append(line));
    typeset.forEach(
        line -> html.append(MATH.formatted("margin-left:16px;padding:5px 0", Text.html(line))));
    return this;
  }

  /** Adds a proof. Each reason sits beside its line, or under it where there is no room. */
  Card proof(List<Argument.Row> plain, List<Argument.Row> typeset) {
    plain.forEach(
        row ->
            text.append("\n  %-4s%s  [%s]".formatted(row.number(), row.formula(), row.reason())));
    html.append(
        "<div class=\"proof mathjax_process\" style=\"margin:6px 0;padding:4px 0;border:solid #ddd;border-width:1px 0\">\n");
    for (Argument.Row row : typeset) {
      html.append(
          """
          <div style="display:flex;align-items:baseline;padding:2px 0"><span style="flex:0 0 %s">%s</span>\
          <div style="display:flex;flex:1;flex-wrap:wrap;align-items:baseline;min-width:0;overflow:auto hidden;padding:2px 0">\
          <span style="margin-right:2em">%s</span><span style="margin-left:auto;opacity:0.7">%s</span></div></div>
          """
              .formatted(
                  row.number().isEmpty() ? "4.5em" : "2.5em",
                  row.number(),
                  Text.html(row.formula()),
                  Text.html(row.reason())));
    }
    html.append("</div>\n");
    return this;
  }

  /** Records the row's verdict, with the reason against, or the evidence if it has a label. */
  public Card verdict(boolean holds, String label, String detail) {
    this.holds &= holds;
    problem = holds ? problem : problem.or(() -> Optional.of(detail));
    field("verdict", holds ? "holds" : "fails").field("tightest", detail);
    return holds && label.isEmpty() ? this : line(holds ? label : "Failure", detail);
  }

  /** Records that this machine cannot run the row's proof, which says nothing of the statement. */
  public Card proofNotRun(String obstacle) {
    notRun = Optional.of("proof");
    return field("verdict", NOT_RUN).field("tightest", obstacle).line("Not run", obstacle);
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
   */
  public void publish(
      long entry, String success, String title, Function<String, RuntimeException> failure) {
    Journal.end(entry, rows);
    String result =
        notRun.map(part -> "has a " + part + " that could not run here").orElse(success);
    String heading = id + " " + (holds ? result : "FAILS") + (title.isEmpty() ? "" : ": " + title);
    String colour = problem.isPresent() ? "#D55E00" : notRun.isPresent() ? "#E69F00" : "#009E73";
    Map<String, Object> bundle = bundle(heading, colour);
    bundle.put(MIME_TYPE, rows.get(0));
    Screen.current().show(bundle);
    if (problem.isPresent()) {
      throw failure.apply(id + ": " + problem.get());
    }
  }

  /** Shows the card, and enters nothing. */
  void show(String heading) {
    Screen.current().show(bundle(heading, "#BBBBBB"));
  }

  private Map<String, Object> bundle(String heading, String colour) {
    String card =
        """
        <div class="claim" style="border-left:5px solid %s;padding:4px 12px">
        <strong class="%s">%s</strong>
        %s</div>"""
            .formatted(colour, Text.NO_MATH, Text.html(heading), html);
    return new LinkedHashMap<>(Map.of("text/html", card, "text/plain", heading + text));
  }

  private Card add(String label, String plain, String markup) {
    if (!plain.isEmpty()) {
      text.append('\n').append(label.isEmpty() ? "" : label + ": ").append(plain);
      html.append(markup);
    }
    return this;
  }

  private static String labelled(String label, String content) {
    return (label.isEmpty() ? "" : "<em>" + label + ":</em> ") + Text.html(content);
  }
}
