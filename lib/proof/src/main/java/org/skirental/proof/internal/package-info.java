/**
 * The proof checker. Each package uses only those before it: {@code logic}, {@code declare}, {@code
 * print}, {@code evaluate}, {@code derive}, {@code catalogue} and {@code coq}. Only {@code logic}
 * can make a fact, and {@code Statement} and {@code Setting} decide which hypotheses it has.
 */
package org.skirental.proof.internal;
