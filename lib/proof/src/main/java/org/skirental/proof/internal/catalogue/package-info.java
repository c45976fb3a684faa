/** Lets any notebook use the book's definitions and cite its theorems. */
package org.skirental.proof.internal.catalogue;
