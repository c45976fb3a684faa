/** Tools that measure a policy: explicit bounds, the exact adversary, games and frontiers. */
package org.skirental.analysis;
