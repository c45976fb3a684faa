package org.skirental.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skirental.distribution.Distribution;

/**
 * A distribution that was read, and what the reader wants its user to know.
 *
 * @param rows how many rows went into the distribution
 * @param notices what was left out, assumed or normalised, one line each
 */
public record Reading(Distribution distribution, long rows, List<String> notices) {
  /** Keeps a copy of the notices. */
  public Reading {
    notices = List.copyOf(notices);
  }

  @Override
  public String toString() {
    return Stream.concat(
            Stream.of("read " + Cells.count(rows, "row") + ": " + distribution), notices.stream())
        .collect(Collectors.joining("\n"));
  }
}
