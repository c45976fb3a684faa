/**
 * Reads people's files into distributions. Start from {@link org.skirental.io.DistributionReader}.
 *
 * <p>It works in three stages.
 *
 * <ol>
 *   <li>{@code Source} and {@code Rows} turn bytes into rows of cells.
 *   <li>{@code Planner} makes a {@code Plan} from a {@code Sample} of them. Every guess about the
 *       table is in a class whose name ends in {@code Guess}, and asks if two readings fit.
 *   <li>{@code RowReader} streams the rows into a {@code Tally}. It follows the plan, and a row
 *       that contradicts the plan is an error.
 * </ol>
 */
package org.skirental.io;
