package org.skirental.analysis.adversary;

import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;

/** A solved {@link RivalProblem}, which can be turned into the truth it describes. */
interface Attack {
  RivalProblem duel();

  long rival();

  BigFraction value();

  /** Returns the dual price of distance. */
  BigFraction price();

  /** Is false if the value needs ever less mass to go ever further out. */
  boolean isAttained();

  Distribution truth();
}
