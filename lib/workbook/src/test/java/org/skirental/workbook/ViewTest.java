package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.number.Exact.fraction;
import static org.skirental.workbook.Series.range;
import static org.skirental.workbook.Tables.column;
import static org.skirental.workbook.Tables.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.skirental.rental.Policy;
import org.skirental.workbook.internal.display.FigureView;
import org.skirental.workbook.internal.display.TableView;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;
import tech.tablesaw.plotly.api.AreaPlot;
import tech.tablesaw.plotly.api.BoxPlot;
import tech.tablesaw.plotly.api.Heatmap;
import tech.tablesaw.plotly.api.Histogram;
import tech.tablesaw.plotly.api.PiePlot;
import tech.tablesaw.plotly.api.Scatter3DPlot;
import tech.tablesaw.plotly.api.ScatterPlot;
import tech.tablesaw.plotly.api.VerticalBarPlot;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.TickSettings;
import tech.tablesaw.plotly.traces.ScatterTrace;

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

  @Test
  void closeNumbersAreToldApartAndAColumnsOwnFormatWins() {
    DoubleColumn share = DoubleColumn.create("share", 0.5, 0.25, 0.125);
    share.setPrintFormatter(NumberColumnFormatter.percent(1));
    Table table = Table.create("T", DoubleColumn.create("near", 1.0001, 1.0002, 0.9999), share);
    assertThat(TableView.bundle(table).get("text/plain"))
        .asString()
        .contains("1.0001 | " + share.getString(0), "1.0002", "0.9999", "%");
  }

  @Test
  void textThatLooksLikeANumberStaysText() {
    Table t =
        Table.create(
            "t", StringColumn.create("version", "1.1", "1.10"), DoubleColumn.create("n", 1.0, 2.0));
    assertThat(json(PiePlot.create("T", t, "version", "n")).at("/data/0/labels"))
        .hasToString("[\"1.1\",\"1.10\"]");
    JsonNode bars = json(VerticalBarPlot.create("T", t, "version", "n"));
    assertThat(bars.at("/data/0/x")).hasToString("[\"1.1\",\"1.10\"]");
    assertThat(bars.at("/layout/autotypenumbers").textValue()).isEqualTo("strict");
    assertThat(json(Chart.chart("", "", "").mark("0.50", 1, 1).figure()).at("/data/0/text/0"))
        .hasToString("\"0.50\"");
  }

  @Test
  void aLogAxisSeesWholeNumbersAndMissingValues() {
    var trace =
        ScatterTrace.builder(
                LongColumn.create("x", 1, 1_000, 1_000_000_000),
                DoubleColumn.create("y", 12.0, 18.0).appendMissing())
            .build();
    Axis log = Axis.builder().type(Axis.Type.LOG).build();
    JsonNode json = json(new Figure(Layout.builder().xAxis(log).yAxis(log).build(), trace));
    assertThat(json.at("/data/0/y")).hasToString("[12.0,18.0,null]");
    assertThat(json.at("/layout/xaxis/ticktext").toString())
        .contains("10<sup>8</sup>")
        .doesNotContain("10<sup>7</sup>");
    assertThat(json.at("/layout/yaxis").has("tickvals")).isFalse();
  }

  @Test
  void aTickFormatIsNotEscaped() {
    Axis money =
        Axis.builder().tickSettings(TickSettings.builder().format("$,.2f").build()).build();
    var trace = ScatterTrace.builder(new double[] {1}, new double[] {50}).build();
    assertThat(
            json(new Figure(Layout.builder().yAxis(money).build(), trace))
                .at("/layout/yaxis/tickformat"))
        .hasToString("\"$,.2f\"");
  }

  @Test
  void aLineThatAnotherWouldHideIsWider() {
    JsonNode json =
        json(
            Chart.chart("", "", "")
                .line("under", range(1, 9), n -> n)
                .line("apart", range(1, 9), n -> 20 + n)
                .line("over", range(1, 9), n -> Math.min(n, 8))
                .figure());
    assertThat(json.findValues("width").stream().map(JsonNode::asDouble))
        .containsExactly(6.0, 2.5, 2.5);
  }

  @Test
  void aBandGoesOutAlongOneEdgeAndBackAlongTheOther() {
    JsonNode json =
        json(
            Chart.chart("", "", "")
                .line("mean", range(1, 3), n -> n)
                .band("mean", range(1, 3), n -> n - 1, n -> n + 1)
                .figure());
    assertThat(json.at("/data/1/x")).hasToString("[1.0,2.0,3.0,3.0,2.0,1.0]");
    assertThat(json.at("/data/1/y")).hasToString("[0.0,1.0,2.0,4.0,3.0,2.0]");
    assertThat(json.at("/data/1/fill").textValue()).isEqualTo("toself");
    assertThat(json.at("/data/1/showlegend")).hasToString("false");
    assertThat(json.at("/data/1/fillcolor").textValue())
        .startsWith(json.at("/data/0/line/color").textValue());
  }

  @Test
  void aBandRefusesAnInfiniteEdge() {
    Chart chart = Chart.chart("", "", "");
    assertThatThrownBy(() -> chart.band("wide", range(0, 2), n -> 0, n -> 1 / (double) n))
        .hasMessageContaining("wide must be finite");
  }

  @Test
  void aFigureIsSavedAsSvgAndIsNotOfferedToTheCloud() {
    JsonNode config = json(Chart.chart("", "", "").figure()).get("config");
    assertThat(config.at("/toImageButtonOptions/format").textValue()).isEqualTo("svg");
    assertThat(config.get("showSendToCloud")).hasToString("false");
  }

  @Test
  void aSliderOpensOnItsStartAndHoldsItsAxesStill() {
    var slider =
        Slider.of(
            "a", range(1, 3), 2.2, a -> Chart.chart("", "", "").line("", range(0, 25), n -> a * n));
    JsonNode json = new ObjectMapper().valueToTree(slider.bundle().get(FigureView.MIME_TYPE));
    assertThat(json.at("/frames")).hasSize(3);
    assertThat(json.at("/data")).isEqualTo(json.at("/frames/1/data"));
    assertThat(json.at("/layout/sliders/0/active").intValue()).isEqualTo(1);
    assertThat(json.at("/layout/yaxis/range")).hasToString("[-3.0,78.0]");
  }

  @Test
  void aSliderRefusesFramesThatDoNotMatch() {
    Function<Long, Chart> uneven =
        a -> a == 1 ? Chart.chart("", "", "") : Chart.chart("", "", "").mark("", 1, 1);
    assertThatThrownBy(() -> Slider.of("a", range(1, 2), 1, uneven).bundle())
        .hasMessageContaining("at a = 1 and 2 differ");
    assertThatThrownBy(() -> Slider.of("a", range(1, 201), 1, uneven)).hasMessageContaining("201");
  }

  private static JsonNode json(Figure figure) {
    return new ObjectMapper().valueToTree(FigureView.bundle(figure).get(FigureView.MIME_TYPE));
  }
}
