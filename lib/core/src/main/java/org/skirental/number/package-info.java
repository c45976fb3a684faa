/** How the library reads a number exactly, and the few operations that fractions lack. */
package org.skirental.number;
