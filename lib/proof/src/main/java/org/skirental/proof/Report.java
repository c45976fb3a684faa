package org.skirental.proof;

import java.util.List;

/**
 * What came of a {@link Proof}.
 *
 * @param coverage the buy costs that it speaks of
 * @param lines all that the solver was given, as plain text
 * @param typeset the same lines, with TeX between \( and \)
 * @param points how many times a formula was held against the library
 * @param byHand the steps that the solver did not see
 * @param uses the statements that the proof rests on
 */
public record Report(
    String coverage,
    List<String> lines,
    List<String> typeset,
    Finding proof,
    int points,
    String controlDescription,
    Finding control,
    List<String> byHand,
    List<String> uses) {
  /** Whether the steps were proved, or the control was caught, and the evidence or the reason. */
  public record Finding(boolean succeeded, String detail) {}
}
