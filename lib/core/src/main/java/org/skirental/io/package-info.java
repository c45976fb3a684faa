/**
 * Reads people's files into distributions. Start from {@link org.skirental.io.DistributionReader}.
 */
package org.skirental.io;
