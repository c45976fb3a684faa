package org.skirental.workbook;

/** How a claim is checked. A finite check is evidence, and not a proof. */
public enum Method {
  /** In exact arithmetic, on a construction at the stated parameters. */
  EXACT,
  /**
   * On every member of a stated finite set, in exact arithmetic unless the claim says otherwise.
   */
  EXHAUSTIVE,
  /** Against the exact worst truth, which covers all truths for each prediction tried. */
  ADVERSARY,
  /** By a dual solution, which covers all algorithms for each instance tried. */
  CERTIFICATE,
  /** On seeded random cases. */
  SAMPLED
}
