/**
 * The machinery behind what a cell calls. It promises nothing, and does not use the package above.
 *
 * <ul>
 *   <li>Checking: {@code Workers} run the cases, each {@code Comparison} goes into {@code
 *       Findings}, and those into a {@code Verdict}. A {@code Trial} does that for a theorem,
 *       beside its proof.
 *   <li>Reporting: a {@code Card} is shown to the reader and entered in the {@code Journal}.
 *   <li>Showing: the classes named {@code …View} make outputs for the kernel's {@code Screen}.
 * </ul>
 */
package org.skirental.workbook.internal;
