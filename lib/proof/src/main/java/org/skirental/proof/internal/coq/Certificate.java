package org.skirental.proof.internal.coq;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Why some bounds are absurd.
 *
 * @param text prints it as a {@code reason} of Arithmetic.v, given an order for those bounds
 */
record Certificate(Set<Constraint> uses, Function<List<Constraint>, String> text) {
  static Certificate of(Constraint absurd) {
    Set<Constraint> uses = new LinkedHashSet<>();
    absurd.collectGiven(uses);
    return new Certificate(uses, given -> "(Sum " + absurd.print(given) + ")");
  }

  /** Joins the certificates for c below, at and above 0. Each may use its own case. */
  static Certificate bySign(Polynomial c, List<Constraint> cases, List<Certificate> each) {
    Set<Constraint> uses = new LinkedHashSet<>();
    each.forEach(it -> uses.addAll(it.uses));
    uses.removeAll(cases);
    return new Certificate(
        uses,
        given -> {
          var text = new StringBuilder("(Signs " + c);
          for (int i = 0; i < cases.size(); i++) {
            List<Constraint> known = new ArrayList<>(given);
            known.add(0, cases.get(i));
            text.append(' ').append(each.get(i).text.apply(known));
          }
          return text + ")";
        });
  }
}
