/**
 * Turns tables and charts into a kernel's outputs. Each class named {@code …View} makes one kind,
 * and {@code KernelOutput} sends it.
 */
package org.skirental.workbook.internal.display;
