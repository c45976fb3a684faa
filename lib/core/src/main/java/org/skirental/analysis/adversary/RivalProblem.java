package org.skirental.analysis.adversary;

import org.apache.commons.numbers.fraction.BigFraction;

/** The problem of moving mass so that a policy has the most regret against one rival threshold. */
interface RivalProblem {
  /** Returns the best use of a distance. */
  Attack spend(BigFraction radius);

  /** Returns the moves that maximise regret − price·η, which is the attack's value. */
  Attack buyAt(BigFraction price);
}
