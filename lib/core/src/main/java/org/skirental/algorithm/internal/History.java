package org.skirental.algorithm.internal;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import org.skirental.distribution.Distribution;

/** Counts the latest stays, whose possible days are known in advance and given in rising order. */
public final class History {
  public static final int ALL = Integer.MAX_VALUE;

  private final long[] days;
  private final long[] counts;
  private final int length;
  private final IntArrayDeque latest = new IntArrayDeque();

  public History(long[] days, int length) {
    this.days = days;
    this.length = length;
    counts = new long[days.length];
  }

  public void add(long day) {
    int index = Arrays.binarySearch(days, day);
    counts[index]++;
    if (latest.size() == length) {
      counts[latest.removeFirst()]--;
    }
    if (length != ALL) {
      latest.addLast(index);
    }
  }

  public Distribution distribution() {
    long[] seen = new long[Math.min(days.length, length)];
    long[] times = new long[seen.length];
    int size = 0;
    for (int i = 0; i < days.length; i++) {
      if (counts[i] > 0) {
        seen[size] = days[i];
        times[size++] = counts[i];
      }
    }
    return Distribution.ofCounts(Arrays.copyOf(seen, size), Arrays.copyOf(times, size));
  }
}
