/** Archives and encodings: bytes to text. The browser lacks this stage alone. */
package org.skirental.io.internal.bytes;
