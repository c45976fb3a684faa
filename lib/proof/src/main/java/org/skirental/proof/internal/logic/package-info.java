/**
 * All that a proof trusts, besides Z3 and JavaParser. docs/proofs.md lists it in words.
 *
 * <p>Read {@code Fact} first: its rules are the only way to a proved formula. {@code Definitions}
 * and {@code Draws} are all that is assumed. {@code Scope} and {@code Vocabulary} give a formula
 * its meaning, and {@code Encoding} hands its arithmetic to Z3.
 */
package org.skirental.proof.internal.logic;
