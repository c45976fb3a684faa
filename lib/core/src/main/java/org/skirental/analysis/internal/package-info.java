/** What the other modules share with the analysis. It promises nothing. */
package org.skirental.analysis.internal;
