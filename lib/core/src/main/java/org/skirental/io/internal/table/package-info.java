/** Text to rows of cells. */
package org.skirental.io.internal.table;
