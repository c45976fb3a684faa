/** Immutable sparse distributions on the days 1, 2, 3, …, and the earth mover's distance. */
package org.skirental.distribution;
