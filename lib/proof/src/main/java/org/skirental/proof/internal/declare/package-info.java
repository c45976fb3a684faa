/** The variables, hypotheses and abbreviations that a statement declares. */
package org.skirental.proof.internal.declare;
