/**
 * The earth mover's distance in doubles, to 1e-12 relative. {@code FastDistance} is the only way
 * in, and nothing here is promised.
 *
 * <p>The distance is the area between two {@code Tails}. A weight means the decimal that it prints
 * as, which its double misses by up to 1e-16 of itself. That matters once the tails are within 1e-4
 * of each other, so there are two ways. Each bounds its own error, and answers only if the bound
 * keeps the promise. What both refuse is left to the caller's fractions.
 *
 * <ol>
 *   <li>{@code TailArea} subtracts the tails. Where they cannot cross it sums each alone, from the
 *       {@code BlockSums} that a distribution keeps. It serves tails that differ by 1e-4 or more,
 *       and counts however close.
 *   <li>{@code DifferenceArea} subtracts first and sums afterwards. It adds up {@code
 *       WeightDifferences} of {@code DecimalWeights}, each a double and what its decimal adds, from
 *       {@code DecimalResidues}. It serves tails that differ by 1e-17 or more.
 * </ol>
 *
 * <p>Neither allocates in proportion to the input.
 */
package org.skirental.distribution.internal;
