package org.skirental.workbook.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.print.Typeset;
import org.skirental.workbook.internal.display.Text;

/** A part of a card, in plain text and in HTML. An empty line is left out. */
public final class Lines {
  /** Words with formulas in them, which can be written in plain text or in TeX. */
  interface Wording {
    String in(Function<Formula, String> style);
  }

  private static final String WORDS = "<div class=\"" + Text.NO_MATH + "\">%s</div>\n";
  private static final String MATH =
      "<div class=\"mathjax_process\" style=\"overflow:auto hidden;%s\">%s</div>\n";

  private static final String PART =
      "<span style=\"display:inline-block;margin:2px %s 2px 0\">%s</span>";

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder html = new StringBuilder();

  /** Adds a line. It may have a label. */
  public Lines line(String label, String content) {
    return add(label, content, WORDS.formatted(labelled(label, Text.html(content))));
  }

  /** Adds such a line, with mathematics in it. */
  Lines formulas(String label, Wording content) {
    String typeset = labelled(label, inParts(content.in(Typeset::of), "\u2003 ", "1em"));
    return add(label, content.in(Typeset::plain), MATH.formatted("padding:2px 0", typeset));
  }

  /** Adds a line of names, each with its address. */
  Lines links(String label, Map<String, String> addresses) {
    String links =
        addresses.entrySet().stream()
            .map(
                it ->
                    "<a href=\"%s\">%s</a>"
                        .formatted(Text.html(it.getValue()), Text.html(it.getKey())))
            .collect(Collectors.joining(", "));
    return add(
        label, String.join(", ", addresses.keySet()), WORDS.formatted(labelled(label, links)));
  }

  /** Adds a formula that stands out. */
  Lines display(Formula formula) {
    return mathematics(List.of(Typeset.plain(formula)), List.of(Typeset.of(formula)));
  }

  public Lines mathematics(List<String> plain, List<String> typeset) {
    plain.forEach(line -> text.append("\n  ").append(line));
    typeset.forEach(
        line ->
            html.append(
                MATH.formatted(
                    "margin-left:16px;padding:5px 0", inParts(line, " and | or ", "0"))));
    return this;
  }

  /** Adds a proof. Each reason sits beside its line, or under it where there is no room. */
  Lines proof(List<Argument.Row> plain, List<Argument.Row> typeset) {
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

  String text() {
    return text.toString();
  }

  String html() {
    return html.toString();
  }

  private Lines add(String label, String plain, String markup) {
    if (!plain.isEmpty()) {
      text.append('\n').append(label.isEmpty() ? "" : label + ": ").append(plain);
      html.append(markup);
    }
    return this;
  }

  /** Has a narrow page break between these parts before it breaks inside one. */
  private static String inParts(String typeset, String joint, String gap) {
    String[] parts = Text.html(typeset).split("(?<=\\\\\\)(?:" + joint + "))");
    return parts.length == 1
        ? parts[0]
        : Stream.of(parts)
            .map(it -> PART.formatted(gap, it.stripTrailing()))
            .collect(Collectors.joining(" "));
  }

  private static String labelled(String label, String markup) {
    return (label.isEmpty() ? "" : "<em>" + label + ":</em> ") + markup;
  }
}
