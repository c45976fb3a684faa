/**
 * What notebooks need in order to show and to check: claims, tables, charts, instances and data.
 * The kernel imports all of it, so a notebook has no set-up.
 */
package org.skirental.workbook;
