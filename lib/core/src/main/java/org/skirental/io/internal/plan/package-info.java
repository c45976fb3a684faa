/**
 * Every guess. {@link Planner} makes a plan from the first rows, and asks where two readings fit.
 */
package org.skirental.io.internal.plan;
