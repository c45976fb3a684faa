/**
 * The proof checker, built on Z3. To prove a statement, start from {@code
 * org.skirental.workbook.Theorem} in the workbook module. The classes here are an older interface,
 * which checks single steps and never counts a statement as proved.
 */
package org.skirental.proof;
