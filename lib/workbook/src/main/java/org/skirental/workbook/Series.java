package org.skirental.workbook;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.skirental.workbook.internal.display.Text;

/** Lists of numbers to sweep over, and summaries of what comes back. */
public final class Series {
  private Series() {}

  /** Returns the whole numbers from {@code first} to {@code last}, both included. */
  public static List<Long> range(long first, long last) {
    return LongStream.rangeClosed(first, last).boxed().toList();
  }

  /**
   * Returns at most {@code count} evenly spaced whole numbers, from {@code first} to {@code last}.
   */
  public static List<Long> spread(long first, long last, int count) {
    return steps(count)
        .mapToLong(step -> first + Math.round(step * (double) (last - first)))
        .distinct()
        .boxed()
        .toList();
  }

  /**
   * Returns numbers from {@code first} to {@code last}, evenly spaced on a log axis, to three
   * digits.
   */
  public static List<Double> logSpread(double first, double last, int count) {
    if (!(first > 0 && last > 0)) {
      throw new IllegalArgumentException(
          "a log axis needs positive ends, but got " + first + " and " + last);
    }
    return steps(count)
        .map(step -> Text.rounded(first * StrictMath.pow(last / first, step), 3).doubleValue())
        .distinct()
        .boxed()
        .toList();
  }

  /** Returns the mean of a value over the items. */
  public static <T> double mean(List<T> items, Function<T, ? extends Number> value) {
    return Sweep.sweep(items, value).stream()
        .mapToDouble(Number::doubleValue)
        .average()
        .orElseThrow();
  }

  /** Returns the exponent a of the least-squares fit y ≈ C·x^a, on log axes. */
  public static <X extends Number> double exponent(List<X> xs, Function<X, ? extends Number> y) {
    var fit = new SimpleRegression();
    List<? extends Number> ys = Sweep.sweep(xs, y);
    for (int i = 0; i < xs.size(); i++) {
      fit.addData(StrictMath.log(xs.get(i).doubleValue()), StrictMath.log(ys.get(i).doubleValue()));
    }
    return fit.getSlope();
  }

  private static DoubleStream steps(int count) {
    if (count < 2) {
      throw new IllegalArgumentException("a spread needs at least 2 numbers, but got " + count);
    }
    return IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0));
  }
}
