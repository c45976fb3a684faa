package org.skirental.workbook.internal.claims;

import org.skirental.proof.internal.derive.Theory;

/** All that the library remembers from one cell of a notebook to the next. */
public final class Session {
  private static Theory theory;

  private Session() {}

  /** Returns what the notebook has defined and stated so far. */
  public static synchronized Theory theory() {
    if (theory == null) {
      theory = new Theory(CatalogueLoader.book());
    }
    return theory;
  }

  /** For the launcher, before it gives a kernel its next notebook. */
  public static synchronized void forget() {
    theory = null;
  }
}
