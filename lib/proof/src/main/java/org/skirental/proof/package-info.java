/**
 * Inequalities over b, s and days, proved for every b by Z3. Start from {@link
 * org.skirental.proof.Proof}.
 */
package org.skirental.proof;
