/**
 * Turns the lines of a proof into uses of the logic's rules, and explains a failure. Start from
 * {@code Argument}.
 */
package org.skirental.proof.internal.derive;
