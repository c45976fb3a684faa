package org.skirental.workbook.internal.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.Rental;

/** Lays out a construction: a row of bars for each distribution, over one panel of curves. */
public final class ConstructionView {
  /** A distribution with its name. The first is the prediction. */
  public record Row(String name, Distribution stays) {}

  /** A threshold with its label. */
  public record Mark(String label, long day) {}

  private static final int MAX_ARROWS = 50;
  private static final int MAX_HEADS = 12;
  private static final int MAX_BARS = 600;
  private static final int MAX_LABELS = 8;

  // In pixels. A truth's row has room below its bars for the arrows.
  private static final int BARS = 70;
  private static final int ARROWS = 34;
  private static final int LABEL = 24;
  private static final int CURVES = 200;
  private static final int MARGINS = 150;

  private final Rental rental;
  private final List<Row> rows;
  private final long lastDay;
  private final double heaviest;
  private final Palette palette = new Palette();
  private final List<Map<String, Object>> traces = new ArrayList<>();
  private final List<Map<String, Object>> notes = new ArrayList<>();
  private final List<Map<String, Object>> lines = new ArrayList<>();

  public ConstructionView(Rental rental, List<Row> rows, long lastDay) {
    this.rental = rental;
    this.rows = rows;
    this.lastDay = lastDay;
    heaviest =
        rows.stream()
            .flatMapToDouble(row -> days(row).mapToDouble(row.stays::mass))
            .max()
            .orElse(1);
  }

  public Map<String, Object> bundle(
      String title, String xLabel, List<Mark> marks, boolean losses, List<Double> range) {
    List<Integer> floors = new ArrayList<>();
    int depth = 0;
    for (Row row : rows) {
      depth += BARS;
      floors.add(-depth);
      bars(row, -depth);
      if (floors.size() > 1) {
        arrows(row, -depth);
        depth += ARROWS;
      }
      curve(row, losses);
    }
    depth += 14;
    for (Mark mark : marks) {
      line(mark, CURVES + depth);
      label(mark, marks);
    }

    double split = Text.shown((double) CURVES / (CURVES + depth));
    Map<String, Object> layout = FigureView.houseStyle();
    PlotlyJson.merge(
        layout,
        Map.of(
            "title", Map.of("text", Text.label(title)),
            "height", depth + CURVES + MARGINS,
            "margin", Map.of("t", 70),
            "showlegend", rows.size() > 1,
            "annotations", notes,
            "shapes", lines,
            "xaxis",
                Map.of(
                    "title",
                    Map.of("text", Text.label(xLabel)),
                    "range",
                    List.of(
                        Text.shown(-0.02 * (double) lastDay), Text.shown(1.02 * (double) lastDay)),
                    "zeroline",
                    false,
                    "showgrid",
                    false),
            "yaxis",
                Map.of(
                    "title",
                    Map.of("text", losses ? "loss" : "expected cost"),
                    "domain",
                    List.of(0, split)),
            "yaxis2",
                Map.of(
                    "domain",
                    List.of(split, 1),
                    "range",
                    List.of(-depth, 0),
                    "tickvals",
                    floors,
                    "ticktext",
                    rowLabels(),
                    "automargin",
                    true,
                    "ticklabelstandoff",
                    5,
                    "zeroline",
                    false,
                    "gridcolor",
                    "#cccccc")));
    var view = new FigureView(traces, layout);
    if (!range.isEmpty()) {
      view.axis("y").put("range", range);
    }
    return view.bundle(traces, Map.of());
  }

  /** A distribution with no truth beside it need not be a prediction. */
  private List<String> rowLabels() {
    return rows.size() == 1
        ? List.of("mass<br>(√ scale)<br> ") // The blank line lifts it clear of the next tick.
        : rows.stream().map(it -> Text.label(it.name)).toList();
  }

  private void bars(Row row, int floor) {
    long[] days = thinned(row);
    var path = new Path();
    for (long day : days) {
      path.to((double) day, floor).to((double) day, top(row, day, floor)).lift();
    }
    double width = Math.max(1.5, Math.min(9, 380.0 / (double) lastDay));
    trace(
        row,
        path,
        Map.of("yaxis", "y2", "mode", "lines"),
        days.length < 6 ? Math.max(4, width) : width);

    labels(row, days, floor);
    if (row.stays.lastDay() > lastDay) {
      // On a phone this note spans the last third, so it goes above the labels there.
      double tallest =
          Arrays.stream(days)
              .filter(day -> (double) day > 0.65 * (double) lastDay)
              .mapToDouble(day -> top(row, day, floor))
              .max()
              .orElse(floor);
      double height = Math.max(floor + 32, Math.min(tallest + 14, floor + BARS - 8));
      note(1.02 * (double) lastDay, height, "right", mass(row.stays.tail(lastDay)) + " later →");
    }
  }

  /** Two marks that are close have their labels on their far sides. */
  private void label(Mark mark, List<Mark> marks) {
    String side =
        marks.stream()
            .filter(it -> it.day != mark.day && Math.abs(it.day - mark.day) < lastDay / 12)
            .map(it -> it.day > mark.day ? "right" : "left")
            .findFirst()
            .orElse("center");
    Map<String, Object> note = new HashMap<>(Map.of("x", mark.day, "y", 1, "yref", "paper"));
    note.putAll(Map.of("xanchor", side, "yanchor", "bottom", "showarrow", false));
    note.put("text", Text.label(mark.label));
    notes.add(note);
  }

  /** A run of equal masses has one label. The heaviest go first, and then those that have room. */
  private void labels(Row row, long[] days, int floor) {
    List<long[]> runs = new ArrayList<>();
    for (int first = 0, next = 1; first < days.length; next++) {
      if (next == days.length
          || days[next] != days[first] + next - first
          || row.stays.mass(days[next]) != row.stays.mass(days[first])) {
        runs.add(Arrays.copyOfRange(days, first, next));
        first = next;
      }
    }
    runs.sort(Comparator.comparingDouble(run -> -row.stays.mass(run[0])));
    List<Long> labelled = new ArrayList<>();
    for (long[] run : runs) {
      long day = run[run.length / 2];
      double mass = row.stays.mass(day);
      double room = (run.length > 1 ? 0.08 : 0.05) * (double) lastDay;
      boolean standsOut =
          runs.size() <= MAX_LABELS || mass > 5 * row.stays.mass(runs.get(MAX_LABELS)[0]);
      if (standsOut && labelled.stream().allMatch(other -> (double) Math.abs(other - day) > room)) {
        labelled.add(day);
        note(
            (double) day,
            top(row, day, floor),
            "center",
            mass(mass) + (run.length > 1 ? " each" : ""));
      }
    }
  }

  /** Each hangs below the row, so that it crosses no bar, and points up at where its mass lands. */
  private void arrows(Row row, int floor) {
    var moves =
        EarthMover.plan(rows.get(0).stays, row.stays).stream()
            .filter(move -> move.from() != move.to() && Math.min(move.from(), move.to()) <= lastDay)
            .sorted(Comparator.comparing(EarthMover.Move::mass).reversed())
            .limit(MAX_ARROWS)
            .toList();
    var arcs = new Path();
    var heads = new Path();
    // Many heads would look like a second histogram, so then a few of all weights stand for them.
    boolean crowded = moves.stream().map(EarthMover.Move::to).distinct().count() > MAX_HEADS;
    for (int i = 0; i < moves.size(); i += crowded ? (moves.size() + 4) / 5 : 1) {
      EarthMover.Move move = moves.get(i);
      double span = (double) (move.to() - move.from());
      double sag = (ARROWS - 10) * Math.min(1, 0.4 + 2.5 * Math.abs(span) / (double) lastDay);
      arcs.to((double) move.from(), floor);
      for (int step = 0; step <= 12; step++) {
        double angle = Math.PI * step / 12;
        arcs.to(
            (double) move.from() + span * (1 - StrictMath.cos(angle)) / 2,
            floor - 7 - sag * StrictMath.sin(angle));
      }
      arcs.lift();
      heads.to((double) move.to(), floor - 5);
    }
    if (!moves.isEmpty()) {
      trace(row, arcs, Map.of("yaxis", "y2", "mode", "lines"), 1);
      var head = Map.of("symbol", "triangle-up", "size", 10, "color", palette.of(row.name));
      trace(row, heads, Map.of("yaxis", "y2", "mode", "markers", "marker", head), 1);
    }
  }

  /** A cost is linear between atoms, so each atom and the day before it give the whole curve. */
  private void curve(Row row, boolean losses) {
    CostCurve costs = rental.costCurve(row.stays);
    double base = losses ? rental.optimalCost(row.stays) : 0;
    var path = new Path();
    LongStream.concat(
            LongStream.of(0, lastDay),
            Arrays.stream(thinned(row)).flatMap(day -> LongStream.of(day - 1, day)))
        .sorted()
        .distinct()
        .forEach(day -> path.to((double) day, Math.max(0, costs.at(day) - base)));
    trace(
        row,
        path,
        Map.of("mode", "lines", "showlegend", true, "hoverinfo", "x+y"),
        row.equals(rows.get(0)) ? 3 : 2);
  }

  private void trace(Row row, Path path, Map<String, Object> settings, double width) {
    Map<String, Object> trace =
        new LinkedHashMap<>(
            Map.of(
                "type",
                "scatter",
                "name",
                Text.label(row.name),
                "x",
                path.xs,
                "y",
                path.ys,
                "showlegend",
                false,
                "hoverinfo",
                "x"));
    trace.put("line", Map.of("color", palette.of(row.name), "width", Text.shown(width)));
    trace.putAll(settings);
    if (!path.xs.isEmpty()) {
      traces.add(trace);
    }
  }

  private void note(double x, double y, String side, String text) {
    notes.add(
        Map.of(
            "x",
            Text.shown(x),
            "y",
            Text.shown(y),
            "yref",
            "y2",
            "xanchor",
            side,
            "yanchor",
            "bottom",
            "text",
            text,
            "showarrow",
            false,
            "bgcolor",
            "white",
            "borderpad",
            0,
            "font",
            Map.of("size", 11)));
  }

  private double top(Row row, long day, int floor) {
    return floor + Math.max(2, (BARS - 22) * Math.sqrt(row.stays.mass(day) / heaviest));
  }

  private LongStream days(Row row) {
    return row.stays.days().takeWhile(day -> day <= lastDay);
  }

  /** Keeps the heaviest day of each stretch that is too narrow to see. */
  private long[] thinned(Row row) {
    Map<Long, Long> kept = new LinkedHashMap<>();
    days(row)
        .forEach(
            day ->
                kept.merge(
                    day / (lastDay / MAX_BARS + 1),
                    day,
                    (a, b) -> row.stays.mass(b) > row.stays.mass(a) ? b : a));
    return kept.values().stream().mapToLong(day -> day).toArray();
  }

  /** Draws a mark's line upwards through panels of this height, with a gap at each mass's label. */
  private void line(Mark mark, double height) {
    double[] labels =
        notes.stream()
            .filter(note -> note.get("yref").equals("y2"))
            .filter(
                note ->
                    Math.abs((double) note.get("x") - (double) mark.day) < 0.04 * (double) lastDay)
            .mapToDouble(note -> 1 + (double) note.get("y") / height)
            .sorted()
            .toArray();
    double from = 0;
    for (double label : labels) {
      lines.add(dots(mark, from, label));
      from = label + LABEL / height;
    }
    if (from < 1) {
      lines.add(dots(mark, from, 1));
    }
  }

  private static Map<String, Object> dots(Mark mark, double from, double to) {
    var style = Map.of("color", Palette.INK, "width", 1, "dash", "dot");
    return Map.of(
        "type",
        "line",
        "x0",
        mark.day,
        "x1",
        mark.day,
        "yref",
        "paper",
        "y0",
        Text.shown(from),
        "y1",
        Text.shown(to),
        "line",
        style,
        "layer",
        "below");
  }

  /** Two digits would make nearly all of the mass look like all of it. */
  private static String mass(double mass) {
    return Exact.format(mass, mass < 0.995 ? 2 : 5);
  }

  /** The points of a line, which may have gaps. */
  private static final class Path {
    final List<Double> xs = new ArrayList<>();
    final List<Double> ys = new ArrayList<>();

    Path to(double x, double y) {
      xs.add(Text.shown(x));
      ys.add(Text.shown(Math.abs(y) < 1e-9 ? 0 : y));
      return this;
    }

    void lift() {
      xs.add(null);
      ys.add(null);
    }
  }
}
