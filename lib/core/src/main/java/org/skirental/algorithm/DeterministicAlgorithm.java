package org.skirental.algorithm;

import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Rental;

/** An algorithm that never draws at random. */
@FunctionalInterface
public interface DeterministicAlgorithm extends Algorithm {
  @Override
  DeterministicPolicy decide(Rental rental, Distribution prediction);
}
