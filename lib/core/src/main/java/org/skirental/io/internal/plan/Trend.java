package org.skirental.io.internal.plan;

/**
 * Watches whether the weights ever fall or rise as the durations grow, in whatever order rows come.
 */
public final class Trend {
  private double lastDuration = Double.NaN;
  private double lastWeight;
  private double smallest = Double.POSITIVE_INFINITY;
  private double largest;
  private double sum;
  private long rows;
  private boolean fell;
  private boolean rose;
  private boolean whole = true;

  public void add(double duration, double weight) {
    double change = (duration - lastDuration) * (weight - lastWeight);
    fell |= change < 0;
    rose |= change > 0;
    lastDuration = duration;
    lastWeight = weight;
    smallest = Math.min(smallest, weight);
    largest = Math.max(largest, weight);
    sum += weight;
    rows++;
    whole &= weight == Math.floor(weight);
  }

  public void addAll(Trend other) {
    fell |= other.fell;
    rose |= other.rose;
    smallest = Math.min(smallest, other.smallest);
    largest = Math.max(largest, other.largest);
    sum += other.sum;
    rows += other.rows;
    whole &= other.whole;
  }

  boolean varies() {
    return smallest < largest;
  }

  boolean neverRises() {
    return !rose;
  }

  /** Tells whether the weights never fall, and more than one is positive. */
  public boolean neverFalls() {
    return !fell && sum > largest;
  }

  boolean isWhole() {
    return whole;
  }

  public long rows() {
    return rows;
  }

  public double largest() {
    return largest;
  }

  double sum() {
    return sum;
  }
}
