/** What every stage of the reader shares: its options, and its notices and questions as values. */
package org.skirental.io.internal;
