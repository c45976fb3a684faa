package org.skirental.cli;

import java.util.ArrayList;
import java.util.List;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;

/** A random day of buying, as instructions that someone can follow. */
final class RandomBuyInstructions {
  private static final int TICKETS = 10_000;
  private static final int PER_LINE = 4;

  private RandomBuyInstructions() {}

  static List<String> instructions(Distribution buyDay, Scale scale) {
    long first = buyDay.atoms().day(0);
    long last = buyDay.lastDay();
    String units = scale.unit() + "s";
    if (last - first + 1 == buyDay.atoms().size()
        && buyDay.equals(Distributions.uniform(first, last))) {
      String step = scale.duration(1).toPlainString();
      return List.of(
          "Pick a %s from %s to %s at random, each equally likely. Rent for that many %s, and then buy."
              .formatted(
                  step.equals("1") ? "whole number" : "multiple of " + step,
                  rent(first, scale),
                  rent(last, scale),
                  units));
    }
    List<String> entries = new ArrayList<>();
    long given = 0;
    for (long day : buyDay.days().toArray()) {
      long upTo = Math.round(TICKETS * (1 - buyDay.tail(day)));
      if (upTo > given) {
        entries.add(String.format("%11s: %-6s", (given + 1) + "-" + upTo, rent(day, scale)));
        given = upTo;
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Pick a whole number from 1 to %s at random. Rent for the %s beside it, and then buy."
            .formatted(TICKETS, units));
    for (int i = 0; i < entries.size(); i += PER_LINE) {
      lines.add(
          String.join(" ", entries.subList(i, Math.min(entries.size(), i + PER_LINE)))
              .stripTrailing());
    }
    return lines;
  }

  static String rent(long buyDay, Scale scale) {
    return scale.duration(buyDay - 1).toPlainString();
  }
}
