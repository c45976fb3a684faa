/**
 * What surrounds the logic: it turns a proof's lines into uses of the rules, explains a failure,
 * and has the library evaluate formulas. {@code Statement} and {@code Setting} decide which
 * hypotheses a statement has. A fault elsewhere in this package cannot make a fact.
 */
package org.skirental.proof.internal;
