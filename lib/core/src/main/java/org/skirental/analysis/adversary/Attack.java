package org.skirental.analysis.adversary;

import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;

/**
 * A solved {@link RivalProblem}.
 *
 * @param price the dual price of distance
 * @param isAttained false if the value needs ever less mass to go ever further out
 * @param truth builds the truth that it describes, which few attacks are asked for
 */
record Attack(
    RivalProblem problem,
    long rival,
    BigFraction value,
    BigFraction price,
    boolean isAttained,
    Supplier<Distribution> truth) {}
