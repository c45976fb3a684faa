package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.workbook.Series.range;
import static org.skirental.workbook.Tables.column;
import static org.skirental.workbook.Tables.table;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void numbersAreRoundedAndAlignedAsACellShowsThem() {
    var table =
        table(
            "Thirds",
            range(-1, 1),
            column("name", n -> "row " + (n + 2)),
            column("third", n -> (double) n / 3),
            column("inverse", n -> 1 / (double) n));
    assertThat(Data.latex(table))
        .isEqualTo(
            """
            \\begin{table}
            \\centering
            \\caption{Thirds}
            \\begin{tabular}{lrr}
            \\hline
            name & third & inverse \\\\
            \\hline
            row 1 & $-$0.333 & $-$1 \\\\
            row 2 & 0.000 & $\\infty$ \\\\
            row 3 & 0.333 & 1 \\\\
            \\hline
            \\end{tabular}
            \\end{table}""");
  }

  @Test
  void theTenSpecialCharactersStayText() {
    assertWritten(
        "#$%&_{}~^\\",
        "\\#\\$\\%\\&\\_\\{\\}\\textasciitilde{}\\textasciicircum{}\\textbackslash{}");
  }

  @Test
  void textCannotChangeTheLayout() {
    assertWritten("[1, 2]\n\n* <", "{[}1, 2] {*} \\textless{}");
  }

  @Test
  void theBooksSymbolsBecomeMathematics() {
    assertWritten("η ≤ √b, p̂, n̄", "$\\eta$ $\\le$ $\\sqrt{b}$, $\\hat{p}$, $\\bar{n}$");
    assertWritten("10⁶, K₂, √(2b)", "10$^6$, K$_2$, $\\surd$(2b)");
  }

  @Test
  void aLongTableIsNotCut() {
    assertThat(Data.latex(table("T", range(1, 99), column("n", n -> n)))).contains("\n99 \\\\");
  }

  private static void assertWritten(String text, String latex) {
    assertThat(Data.latex(table(text, List.of(text), column(text, it -> it))).lines())
        .containsSubsequence("\\caption{" + latex + "}", latex + " \\\\", latex + " \\\\");
  }
}
