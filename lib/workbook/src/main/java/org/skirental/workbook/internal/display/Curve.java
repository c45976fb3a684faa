package org.skirental.workbook.internal.display;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The points of one line of a chart, kept to find out whether another is drawn over it. */
@SuppressWarnings("ArrayRecordComponent") // Two curves are equal only if they are one line.
public record Curve(double[] xs, double[] ys) {
  private static final double SAME_HEIGHT = 0.01;
  private static final double SHARE_HIDDEN = 0.75;

  /** Heights are compared on the axis's own scale, of which {@code span} is in view. */
  public boolean isHiddenBy(Curve later, DoubleUnaryOperator scale, double span) {
    long close =
        IntStream.range(0, Arrays.equals(xs, later.xs) ? xs.length : 0)
            .mapToDouble(i -> scale.applyAsDouble(ys[i]) - scale.applyAsDouble(later.ys[i]))
            .filter(gap -> Math.abs(gap) <= SAME_HEIGHT * span)
            .count();
    return close > 1 && (double) close >= SHARE_HIDDEN * xs.length;
  }
}
