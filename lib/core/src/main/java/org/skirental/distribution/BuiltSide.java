package org.skirental.distribution;

import java.util.Optional;

/** A distribution whose tails are already summed. */
final class BuiltSide implements Side {
  private final long[] days;
  private final Weights weights;
  private final Moments moments;

  BuiltSide(Distribution distribution) {
    days = distribution.atoms().days;
    weights = distribution.atoms().weights;
    moments = distribution.atoms().moments;
  }

  @Override
  public long[] days() {
    return days;
  }

  @Override
  public double total() {
    return weights.from[0];
  }

  @Override
  public double totalResidue() {
    return weights.residue(0);
  }

  @Override
  public double weight(int atom) {
    return weights.rounded(atom);
  }

  @Override
  public double fall(int first, int stop, long end) {
    return moments.fall(first, stop, end);
  }

  @Override
  public double roughWeightFrom(int atom) {
    return weights.from[atom];
  }

  @Override
  public void reach(int atom) {}

  @Override
  public double weightFrom(int atom) {
    return weights.from[atom];
  }

  @Override
  public double residue(int atom) {
    return weights.residue(atom);
  }

  @Override
  public double tailError(double tail) {
    return weights.tailError(tail);
  }

  @Override
  public Optional<Written> written() {
    return weights.written(days);
  }
}
