/** One cell to a number, a duration, a time or a flag. */
package org.skirental.io.internal.values;
