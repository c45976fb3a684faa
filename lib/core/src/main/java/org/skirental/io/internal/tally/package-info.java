/** Rows and a plan to a distribution, in one pass. Start from {@link Tallying}. */
package org.skirental.io.internal.tally;
