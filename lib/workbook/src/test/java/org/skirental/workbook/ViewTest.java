package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skirental.number.Exact.fraction;
import static org.skirental.workbook.Series.range;
import static org.skirental.workbook.Tables.column;
import static org.skirental.workbook.Tables.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.skirental.rental.Policy;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.api.AreaPlot;
import tech.tablesaw.plotly.api.BoxPlot;
import tech.tablesaw.plotly.api.Heatmap;
import tech.tablesaw.plotly.api.Histogram;
import tech.tablesaw.plotly.api.PiePlot;
import tech.tablesaw.plotly.api.Scatter3DPlot;
import tech.tablesaw.plotly.api.ScatterPlot;
import tech.tablesaw.plotly.api.VerticalBarPlot;
import tech.tablesaw.plotly.components.Figure;

class ViewTest {
  private static final String AWKWARD = "a'b\"c\\d</script>$x$";

  @Test
  void numbersAreRoundedByColumnInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Table table =
          table(
              "T",
              range(0, 2),
              column("n", n -> n),
              column("third", n -> fraction(n, 3)),
              column("inverse", n -> 1e-6 / (double) n),
              column("policy", Policy::rentFor));
      assertThat(TableView.bundle(table).get("text/plain"))
          .isEqualTo(
              """
              T
              n | third | inverse | policy
              0 | 0.000 | ∞ | buy at once
              1 | 0.333 | 1.0e-06 | rent 1 day, then buy
              2 | 0.667 | 5.0e-07 | rent 2 days, then buy""");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aLongTableSaysThatItIsCut() {
    assertThat(TableView.bundle(table("T", range(1, 99), column("n", n -> n))).get("text/html"))
        .asString()
        .contains("first 40 of 99 rows")
        .doesNotContain(">41<");
  }

  @Test
  void textStaysTextInATable() {
    assertThat(
            TableView.bundle(table(AWKWARD, List.of(AWKWARD), column(AWKWARD, text -> text)))
                .get("text/html"))
        .asString()
        .doesNotContain("</script>")
        .contains("c\\d&lt;/script&gt;");
  }

  @Test
  void textStaysTextInAFigure() {
    JsonNode json =
        json(Chart.chart(AWKWARD, AWKWARD, "two\nlines").mark(AWKWARD, 1, Double.NaN).figure());
    for (String path :
        List.of(
            "/layout/title/text", "/layout/xaxis/title/text", "/data/0/name", "/data/0/text/0")) {
      assertThat(json.at(path).textValue().replace("&#39;", "'").replace("&#34;", "\""))
          .isEqualTo("a'b\"c\\d&lt;/script&gt;&#36;x&#36;");
    }
    assertThat(json.at("/layout/yaxis/title/text").textValue()).isEqualTo("two<br>lines");
    assertThat(json.at("/data/0/y/0").isNull()).isTrue();
  }

  @Test
  void jsplotsOwnPlotsShow() {
    Table t =
        Table.create(
            "t",
            StringColumn.create("c", AWKWARD, "b"),
            StringColumn.create("d", "e", "f"),
            DoubleColumn.create("x", 1.0, 2.0),
            DoubleColumn.create("y", 3.0, 4.0));
    assertThat(
            Stream.of(
                ScatterPlot.create("T", t, "x", "y", "c"),
                AreaPlot.create("T", t, "x", "y"),
                Histogram.create("T", t, "x"),
                BoxPlot.create("T", t, "c", "x"),
                VerticalBarPlot.create("T", t, "c", "x"),
                PiePlot.create("T", t, "c", "x"),
                Heatmap.create("T", t, "c", "d"),
                Scatter3DPlot.create("T", t, "x", "y", "y")))
        .allSatisfy(
            figure -> assertThat(json(figure).at("/layout/title/text").textValue()).isEqualTo("T"));
  }

  @Test
  void anAlgorithmKeepsItsColour() {
    Chart first = Chart.chart("", "", "").line("Guarded", List.of(1), x -> x);
    Chart second =
        Chart.chart("", "", "")
            .line("other", List.of(1), x -> x)
            .points("Guarded", List.of(1), x -> x, x -> x);
    assertThat(json(second.figure()).at("/data/1/marker/color"))
        .isEqualTo(json(first.figure()).at("/data/0/line/color"))
        .isNotEqualTo(json(second.figure()).at("/data/0/line/color"));
  }

  private static JsonNode json(Figure figure) {
    return new ObjectMapper().valueToTree(FigureView.bundle(figure).get(FigureView.MIME_TYPE));
  }
}
