/**
 * The machinery behind what a cell calls. It promises nothing. {@code claims} uses {@code display},
 * and neither uses the package above.
 */
package org.skirental.workbook.internal;
