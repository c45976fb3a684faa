package org.skirental.proof.internal.coq;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.proof.internal.coq.Constraint.Sign;

/** Looks for an absurd sum among the products of some bounds, as in Handelman's theorem. */
record Products(SolverQueries queries, List<Constraint> bounds) {
  private static final int FEW = 150;
  private static final int MANY = 1500;
  private static final int EXTRA_DEGREE = 3;

  Optional<Certificate> quickly() {
    return upTo(Math.max(2, degree()), squares(), FEW);
  }

  Optional<Certificate> thoroughly() {
    Optional<Certificate> found = Optional.empty();
    for (int extra = 0; extra <= EXTRA_DEGREE && found.isEmpty(); extra++) {
      int degree = degree() + extra;
      found = upTo(degree, List.of(), MANY).or(() -> upTo(degree, squares(), MANY));
    }
    return found;
  }

  private int degree() {
    return bounds.stream().mapToInt(it -> it.polynomial.degree()).max().orElse(0);
  }

  private List<Constraint> squares() {
    Set<Polynomial> roots = new LinkedHashSet<>();
    for (int x : Constraint.unknowns(bounds)) {
      roots.add(Polynomial.of(List.of(x)));
      bounds.forEach(it -> roots.addAll(it.polynomial.likelyRoots(x)));
    }
    return roots.stream().filter(it -> it.degree() > 0).map(Constraint::square).toList();
  }

  private Optional<Certificate> upTo(int degree, List<Constraint> squares, int most) {
    List<Constraint> factors = new ArrayList<>();
    List<Constraint> multiples = new ArrayList<>();
    bounds.forEach(it -> (it.sign == Sign.ZERO ? multiples : factors).add(it));
    factors.addAll(squares);
    List<Constraint> products = new ArrayList<>(List.of(Constraint.weight(BigFraction.ONE)));
    for (Constraint factor : factors) {
      for (int i = 0; i < products.size() && products.size() <= most; i++) {
        if (products.get(i).polynomial.degree() + factor.polynomial.degree() <= degree) {
          products.add(i == 0 ? factor : products.get(i).times(factor));
        }
      }
    }
    for (int x : Constraint.unknowns(bounds)) {
      for (int i = 0; i < multiples.size() && multiples.size() <= most; i++) {
        if (multiples.get(i).polynomial.degree() < degree) {
          multiples.add(multiples.get(i).times(Polynomial.of(List.of(x))));
        }
      }
    }
    products.addAll(multiples);
    return products.size() > most ? Optional.empty() : queries.absurdSum(products);
  }
}
