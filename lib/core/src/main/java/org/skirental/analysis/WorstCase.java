package org.skirental.analysis;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;

/**
 * What the {@link Adversary} found, with its witness.
 *
 * @param loss the policy's worst loss
 * @param truth a truth on which it loses that much
 * @param attained false if the loss is only approached, as ever less mass goes ever further out.
 *     That can happen only to a policy that may never buy, and {@code truth} then comes very close.
 */
public record WorstCase(BigFraction loss, Distribution truth, boolean attained) {
  @Override
  public String toString() {
    return "loss " + Exact.format(loss, 6) + (attained ? " on " : " approached by ") + truth;
  }
}
