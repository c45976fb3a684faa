/**
 * Writes proofs as Coq, for the lemmas in {@code environment/coq}. Coq checks all that is written,
 * so nothing here is trusted but that {@code StatementFile} prints the statement that it was given.
 *
 * <p>Z3 gives no proof that Coq can read, and Coq's own arithmetic is too weak: of 443 steps in the
 * book, {@code lra} closed 274 and {@code nra} 69 more. So {@code CaseSplitter}, {@code
 * Elimination} and {@code Products} search for a certificate of each step, which Coq then checks.
 */
package org.skirental.proof.internal.coq;
