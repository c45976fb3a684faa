package org.skirental.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.display.ConstructionView;
import org.skirental.workbook.internal.display.ConstructionView.Mark;
import org.skirental.workbook.internal.display.ConstructionView.Row;

/**
 * A picture of a hard instance: the prediction, each truth with arrows for the mass that moved, and
 * their cost curves beneath. It shows as a cell's last expression. Each method adds to this picture
 * and returns it.
 *
 * <pre>{@code
 * Construction.of("One day late", rental, prediction).truth(prediction.shiftedBy(1)).mark("K̂", 20)
 * }</pre>
 *
 * <p>A bar's height is the square root of its mass, so that light days stay in view. The arrows are
 * those of the optimal plan; of more than 50, only the heaviest are drawn. If they land on more
 * than 12 days, a few stand for them all.
 */
public final class Construction {
  private static final int MAX_TRUTHS = 4;

  private final String title;
  private final Rental rental;
  private final List<Row> rows = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private String horizontal = "day, or days rented";
  private long lastDay;
  private boolean losses;
  private List<Double> range = List.of();

  private Construction(String title, Rental rental, Distribution prediction) {
    this.title = title;
    this.rental = rental;
    rows.add(new Row("prediction", prediction));
  }

  /** Starts a picture. Its title should say the one point that it makes. */
  public static Construction of(String title, Rental rental, Distribution prediction) {
    return new Construction(title, rental, prediction);
  }

  /** Adds the truth. */
  public Construction truth(Distribution truth) {
    return truth("truth", truth);
  }

  /** Adds one of up to four truths. */
  public Construction truth(String name, Distribution truth) {
    if (rows.size() > MAX_TRUTHS) {
      throw new IllegalArgumentException(
          "a picture may have " + MAX_TRUTHS + " truths, but " + name + " is one more");
    }
    rows.add(new Row(name, truth));
    return this;
  }

  /** Draws a line at a threshold. */
  public Construction mark(String label, long threshold) {
    marks.add(new Mark(label, threshold));
    return this;
  }

  /** Shows only the days up to this one. The mass after it is given in words. */
  public Construction upTo(long day) {
    if (day < 1) {
      throw new IllegalArgumentException("the last day shown must be at least 1, but is " + day);
    }
    lastDay = day;
    return this;
  }

  /** Labels the horizontal axis, for stays that are not measured in days. */
  public Construction xLabel(String label) {
    horizontal = label;
    return this;
  }

  /** Draws each curve as a loss, so that its lowest point is at 0. */
  public Construction asLosses() {
    losses = true;
    return this;
  }

  /** Shows only this range of the curves' heights. */
  public Construction between(double low, double high) {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw new IllegalArgumentException("there is no range from " + low + " to " + high);
    }
    range = List.of(low, high);
    return this;
  }

  Map<String, Object> bundle() {
    long end = rows.stream().mapToLong(row -> row.stays().lastDay()).max().orElseThrow();
    long shown = lastDay > 0 ? lastDay : Math.min(end + end / 20 + 1, Distribution.MAX_DAY);
    return new ConstructionView(rental, rows, shown)
        .bundle(title, horizontal, marks, losses, range);
  }
}
