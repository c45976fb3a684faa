/** The ski rental problem: policies, what they cost, the best of them, and what the others lose. */
package org.skirental.rental;
