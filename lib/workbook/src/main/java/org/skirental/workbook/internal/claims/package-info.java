/**
 * Checks claims and reports them. {@code Workers} run the cases, each {@code Comparison} goes into
 * {@code Findings}, and those into a {@code CheckResult}. A {@code TheoremRun} does that beside a
 * theorem's proof. The {@code Card} is then shown to the reader and entered in the {@code Journal}.
 */
package org.skirental.workbook.internal.claims;
