/**
 * How {@link org.skirental.analysis.Adversary} finds a worst truth. Nothing here is for use outside
 * the library. {@code RivalSearch} tries the rival thresholds, and fights a {@code RivalProblem}
 * with each: a {@code Knapsack} for one threshold, or a {@code MixtureProblem} for a mixture.
 */
package org.skirental.analysis.adversary;
