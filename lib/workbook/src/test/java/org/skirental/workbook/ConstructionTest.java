package org.skirental.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skirental.distribution.Distributions.point;
import static org.skirental.distribution.Distributions.uniform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.display.FigureView;

class ConstructionTest {
  private static final Rental TEN = Rental.withBuyCost(10);

  @Test
  void itHasAnArrowForWhatMovesAndTheCostOfEachThreshold() {
    JsonNode figure =
        json(
            Construction.of("T", TEN, Distribution.ofSamples(2, 30))
                .truth(Distribution.ofSamples(4, 30))
                .upTo(6));
    JsonNode heads = figure.at("/data/4");
    assertThat(heads.get("x")).hasToString("[4.0]");
    assertThat(figure.at("/data/3/x/0").asDouble()).isEqualTo(2);
    // Half of the stays end on day 4, so the threshold 6 costs (4 + 16)/2.
    assertThat(figure.at("/data/5/x")).hasToString("[0.0,3.0,4.0,6.0]");
    assertThat(figure.at("/data/5/y")).hasToString("[10.0,13.0,9.0,10.0]");
    assertThat(figure.at("/layout/annotations").findValuesAsText("text")).contains("0.5 later →");
  }

  @Test
  void aLongDistributionMakesASmallFigure() {
    JsonNode figure =
        json(Construction.of("T", TEN, uniform(1, 100_000)).truth(uniform(9, 100_008)));
    assertThat(figure.toString().length()).isLessThan(200_000);
  }

  @Test
  void aMarksLineStopsAtTheLabelOfAMass() {
    var picture = Construction.of("T", TEN, Distribution.ofSamples(10, 50, 50, 50));
    assertThat(json(picture.mark("clear", 30)).at("/layout/shapes")).hasSize(1);
    JsonNode shapes = json(picture.mark("on an atom", 10)).at("/layout/shapes");
    assertThat(shapes).hasSize(3);
    assertThat(shapes.at("/2/y0").asDouble()).isGreaterThan(shapes.at("/1/y1").asDouble() + 0.05);
  }

  @Test
  void aHistogramHasOnlyAFewArrowheads() {
    JsonNode figure = json(Construction.of("T", TEN, point(60)).truth(uniform(40, 80)));
    assertThat(figure.at("/data/4/marker/symbol").textValue()).isEqualTo("triangle-up");
    assertThat(figure.at("/data/4/x")).hasSize(5);
  }

  @Test
  void theAxisCanHaveAnotherUnit() {
    JsonNode figure = json(Construction.of("T", TEN, point(60)).xLabel("<minutes>"));
    assertThat(figure.at("/layout/xaxis/title/text").textValue()).isEqualTo("&lt;minutes&gt;");
  }

  @Test
  void misuseIsNamed() {
    var picture = Construction.of("T", TEN, point(1));
    assertThatThrownBy(() -> picture.upTo(0)).hasMessageContaining("is 0");
    assertThatThrownBy(() -> picture.between(2, 1)).hasMessageContaining("from 2.0 to 1.0");
    Series.range(1, 4).forEach(day -> picture.truth(point(day)));
    assertThatThrownBy(() -> picture.truth("fifth", point(5))).hasMessageContaining("fifth");
  }

  private static JsonNode json(Construction picture) {
    return new ObjectMapper().valueToTree(picture.bundle().get(FigureView.MIME_TYPE));
  }
}
