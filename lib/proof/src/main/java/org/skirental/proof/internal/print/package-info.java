/** Writes formulas, and the range that a fact covers, as plain text and as TeX. */
package org.skirental.proof.internal.print;
