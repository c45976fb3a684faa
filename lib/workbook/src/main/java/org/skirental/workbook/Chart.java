package org.skirental.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.workbook.internal.display.Curve;
import org.skirental.workbook.internal.display.Palette;
import org.skirental.workbook.internal.display.Text;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.components.Marker;
import tech.tablesaw.plotly.components.Symbol;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/**
 * A short way to write a jsplot {@link Figure} in the workbook's style. A chart shows as it is, as
 * a cell's last expression. Each method adds to this chart and returns it. Values are computed in a
 * {@link Sweep}, and an infinite one leaves a gap.
 *
 * <pre>{@code
 * chart("Squares grow fast", "n", "n²").line("square", range(1, 9), n -> n * n)
 * }</pre>
 */
public final class Chart {
  /**
   * Plotly leaves room around markers but not around lines, so a wide line at the edge gets these.
   */
  private static final Marker SPACER = Marker.builder().color("rgba(0,0,0,0)").build();

  private final String title;
  private final Axis.AxisBuilder horizontal;
  private final Axis.AxisBuilder vertical;
  private final List<Supplier<Trace>> traces = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<String> lineNames = new ArrayList<>();
  private final Palette palette = new Palette();
  private int bounds;
  private int stemSets;
  private DoubleUnaryOperator height = y -> y;

  private Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    horizontal = Axis.builder().title(xLabel);
    vertical = Axis.builder().title(yLabel);
  }

  /** Starts a chart. Its title should say the one point that it makes. */
  public static Chart chart(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, yLabel);
  }

  /** Makes the horizontal axis logarithmic. */
  public Chart logX() {
    horizontal.type(Axis.Type.LOG);
    return this;
  }

  /** Makes the vertical axis logarithmic. */
  public Chart logY() {
    vertical.type(Axis.Type.LOG);
    height = StrictMath::log;
    return this;
  }

  /** Draws y as a function of x. */
  public <X extends Number> Chart line(String name, List<X> xs, Function<X, ? extends Number> y) {
    return line(name, xs, x -> x, y);
  }

  /** Joins one point for each item. A line under a later line or bound is drawn wide and pale. */
  public <T> Chart line(
      String name,
      List<T> items,
      Function<T, ? extends Number> x,
      Function<T, ? extends Number> y) {
    Curve curve = curve(items, x, y);
    String colour = palette.of(name);
    curves.add(curve);
    lineNames.add(name);
    traces.add(
        () -> {
          long over = linesOver(curve);
          return scatter(name, curve)
              .mode(
                  curve.xs().length <= 12
                      ? ScatterTrace.Mode.LINE_AND_MARKERS
                      : ScatterTrace.Mode.LINE)
              .opacity(over == 0 ? 1 : 0.6)
              .line(
                  Line.builder()
                      .color(colour)
                      .width(2.5 + 3.5 * (double) Math.min(over, 2))
                      .build())
              .build();
        });
    return this;
  }

  /** Draws a bound, dashed. */
  public <X extends Number> Chart bound(String name, List<X> xs, Function<X, ? extends Number> y) {
    Line.Dash dash = List.of(Line.Dash.DASH, Line.Dash.DOT, Line.Dash.DASH_DOT).get(bounds++ % 3);
    Curve curve = curve(xs, x -> x, y);
    curves.add(curve);
    return add(
        scatter(name, curve)
            .mode(ScatterTrace.Mode.LINE)
            .line(Line.builder().color(Palette.INK).width(1.5).dash(dash).build()));
  }

  /**
   * Shades the area between two finite functions of x, which may cross. It shares the colour and
   * the legend of an earlier line with this name. For a step function such as a tail, give every
   * day.
   */
  public <X extends Number> Chart band(
      String name,
      List<X> xs,
      Function<X, ? extends Number> lower,
      Function<X, ? extends Number> upper) {
    double[] at = values(xs, x -> x);
    var outline = new Curve(outAndBack(at, at), outAndBack(values(xs, lower), values(xs, upper)));
    if (!Arrays.stream(outline.ys()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the edges of the band " + name + " must be finite");
    }
    return add(
        scatter(name, outline)
            .showLegend(!lineNames.contains(name))
            .mode(ScatterTrace.Mode.NONE)
            .fill(ScatterTrace.Fill.TO_SELF)
            .fillColor(palette.of(name) + "40")); // The colour's opacity, out of hexadecimal FF.
  }

  /** Draws one dot for each item. */
  public <T> Chart points(
      String name,
      List<T> items,
      Function<T, ? extends Number> x,
      Function<T, ? extends Number> y) {
    boolean crowded = items.size() > 50;
    return add(
        scatter(name, curve(items, x, y))
            .marker(
                Marker.builder()
                    .color(palette.of(name))
                    .size(crowded ? 5 : 11)
                    .opacity(crowded ? 0.6 : 1)
                    .build()));
  }

  /** Labels one point. */
  public Chart mark(String label, Number x, Number y) {
    return add(
        scatter(label, curve(List.of(label), point -> x, point -> y))
            .mode(ScatterTrace.Mode.TEXT_AND_MARKERS)
            .text(new String[] {label})
            .marker(Marker.builder().color(Palette.INK).size(9).symbol(Symbol.DIAMOND).build())
            .showLegend(false));
  }

  /**
   * Draws a distribution as one stem for each atom. Later ones are thinner, so that all stay in
   * view.
   */
  public Chart stems(String name, Distribution distribution) {
    double[] xs =
        distribution
            .days()
            .asDoubleStream()
            .flatMap(day -> DoubleStream.of(day, day, day))
            .toArray();
    double[] ys =
        distribution
            .days()
            .mapToDouble(distribution::mass)
            .flatMap(mass -> DoubleStream.of(0, Text.shown(mass), Double.NaN))
            .toArray();
    double width = distribution.atoms().size() > 40 ? 2 : Math.max(3, 15 - 7 * stemSets++);
    return add(
        ScatterTrace.builder(xs, ys)
            .name(name)
            .mode(ScatterTrace.Mode.LINE_AND_MARKERS)
            .marker(SPACER)
            .line(Line.builder().color(palette.of(name)).width(width).build()));
  }

  /**
   * Draws a transport plan from a prediction to a truth, as bands whose width is the mass they
   * carry.
   */
  public Chart moves(List<EarthMover.Move> plan) {
    vertical.type(Axis.Type.CATEGORY);
    for (EarthMover.Move move : plan) {
      String colour = palette.of(move.from() == move.to() ? "prediction" : "truth");
      add(
          ScatterTrace.builder(
                  LongColumn.create("day", move.to(), move.from()),
                  StringColumn.create("side", "truth", "prediction"))
              .name("mass " + Text.of(move.mass()))
              .mode(ScatterTrace.Mode.LINE_AND_MARKERS)
              .marker(SPACER)
              .opacity(0.6)
              .showLegend(false)
              .line(
                  Line.builder()
                      .color(colour)
                      .width(Text.shown(1 + 60 * move.mass().doubleValue()))
                      .build()));
    }
    horizontal.type(Axis.Type.LINEAR);
    return this;
  }

  /** Returns the jsplot figure. */
  public Figure figure() {
    Layout layout =
        Layout.builder().title(title).xAxis(horizontal.build()).yAxis(vertical.build()).build();
    return new Figure(layout, traces.stream().map(Supplier::get).toArray(Trace[]::new));
  }

  private Chart add(ScatterTrace.ScatterBuilder trace) {
    traces.add(trace::build);
    return this;
  }

  private static double[] outAndBack(double[] out, double[] back) {
    var reversed = IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]);
    return DoubleStream.concat(Arrays.stream(out), reversed).toArray();
  }

  private long linesOver(Curve curve) {
    var heights =
        curves.stream()
            .flatMapToDouble(it -> Arrays.stream(it.ys()))
            .map(height)
            .filter(Double::isFinite)
            .summaryStatistics();
    return curves.stream()
        .skip(curves.indexOf(curve) + 1L)
        .filter(later -> curve.isHiddenBy(later, height, heights.getMax() - heights.getMin()))
        .count();
  }

  private static ScatterTrace.ScatterBuilder scatter(String name, Curve curve) {
    return ScatterTrace.builder(curve.xs(), curve.ys()).name(name).showLegend(true);
  }

  private static <T> Curve curve(
      List<T> items, Function<T, ? extends Number> x, Function<T, ? extends Number> y) {
    return new Curve(values(items, x), values(items, y));
  }

  private static <T> double[] values(List<T> items, Function<T, ? extends Number> value) {
    return Sweep.sweep(items, value).stream()
        .mapToDouble(number -> Text.shown(number.doubleValue()))
        .toArray();
  }
}
