package org.skirental.workbook.internal.display;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** A Tablesaw table as LaTeX that pdflatex compiles with no package. */
public final class LatexTable {
  /** Each character is followed by its LaTeX. After a row's end, [ and * would be its options. */
  private static final String ESCAPES =
      """
      #\\# $\\$ %\\% &\\& _\\_ {\\{ }\\} ~\\textasciitilde{} ^\\textasciicircum{} \\\\textbackslash{}
      <\\textless{} >\\textgreater{} |\\textbar{} [{[} *{*}
      α$\\alpha$ β$\\beta$ γ$\\gamma$ δ$\\delta$ ε$\\varepsilon$ η$\\eta$ θ$\\theta$ κ$\\kappa$
      λ$\\lambda$ μ$\\mu$ π$\\pi$ ρ$\\rho$ σ$\\sigma$ τ$\\tau$ φ$\\varphi$ ω$\\omega$
      Δ$\\Delta$ Θ$\\Theta$ Σ$\\Sigma$ Φ$\\Phi$ Ω$\\Omega$
      √$\\surd$ ∞$\\infty$ ≤$\\le$ ≥$\\ge$ ≠$\\ne$ ≈$\\approx$ −$-$ ·$\\cdot$ →$\\to$ ′$'$
      ⌊$\\lfloor$ ⌋$\\rfloor$ ⌈$\\lceil$ ⌉$\\rceil$ ₀$_0$ ₁$_1$ ₂$_2$ ₃$_3$ ₄$_4$
      ⁺$^+$ ⁻$^-$ ⁰$^0$ ¹$^1$ ²$^2$ ³$^3$ ⁴$^4$ ⁵$^5$ ⁶$^6$ ⁷$^7$ ⁸$^8$ ⁹$^9$""";

  private static final Map<String, String> LATEX =
      Arrays.stream(ESCAPES.split("\\s+"))
          .collect(toMap(entry -> entry.substring(0, 1), entry -> entry.substring(1)));

  private LatexTable() {}

  public static String of(Table table) {
    int rows = table.rowCount();
    var columns = table.columns().stream().map(column -> TableView.cells(column, rows)).toList();
    String sides =
        table.columns().stream()
            .map(it -> it instanceof NumericColumn ? "r" : "l")
            .collect(joining());
    var latex = new StringBuilder("\\begin{table}\n\\centering\n");
    latex.append("\\caption{" + escaped(Objects.toString(table.name(), "")) + "}\n");
    latex.append("\\begin{tabular}{" + sides + "}\n\\hline\n");
    for (int row = 0; row <= rows; row++) {
      int at = row;
      latex.append(columns.stream().map(cells -> escaped(cells.get(at))).collect(joining(" & ")));
      latex.append(row == 0 || row == rows ? " \\\\\n\\hline\n" : " \\\\\n");
    }
    return latex + "\\end{tabular}\n\\end{table}";
  }

  private static String escaped(String text) {
    // A blank line would end the paragraph, and a hyphen is shorter than a minus sign.
    String line = text.replaceAll("\\s+", " ").replaceFirst("^-(?=[\\d∞])", "−");
    String latex =
        line.codePoints()
            .mapToObj(Character::toString)
            .map(character -> LATEX.getOrDefault(character, character))
            .collect(joining());
    return latex
        .replaceAll("([A-Za-z])\u0302", "\\$\\\\hat{$1}\\$")
        .replaceAll("([A-Za-z])\u0304", "\\$\\\\bar{$1}\\$")
        .replace("$\\surd$b", "$\\sqrt{b}$");
  }
}
