/**
 * Reads people's files into distributions. Start from {@link org.skirental.io.DistributionReader}.
 * Its stages are the packages under {@code internal}: bytes, table, values, plan and tally.
 */
package org.skirental.io;
