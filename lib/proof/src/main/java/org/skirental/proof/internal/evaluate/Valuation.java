package org.skirental.proof.internal.evaluate;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.proof.internal.logic.Term;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/**
 * A buy cost, and values for some variables. Each valuation adds one value to its parent's, and
 * shares what has been worked out there. Safe to share between threads.
 */
public final class Valuation {
  public final Rental rental;

  /** What it was made from, such as an instance. */
  public final Object source;

  private final Valuation parent;
  private final String name;
  private final Object value;
  private final boolean shown;
  private volatile Map<Term, Object> known;

  private Valuation(
      Rental rental, Object source, Valuation parent, String name, Object value, boolean shown) {
    this.rental = rental;
    this.source = source;
    this.parent = parent;
    this.name = name;
    this.value = value;
    this.shown = shown;
  }

  public static Valuation of(Rental rental, Object source) {
    return new Valuation(rental, source, null, "b", rental.exactBuyCost(), false);
  }

  /** Adds a number, a distribution or a policy. */
  public Valuation with(String name, Object value) {
    return new Valuation(rental, source, this, name, valueOf(value), true);
  }

  /** Adds a value that reports leave out, since the source tells it. */
  public Valuation withImplied(String name, Object value) {
    return new Valuation(rental, source, this, name, valueOf(value), false);
  }

  public BigFraction number(String name) {
    if (get(name) instanceof BigFraction number) {
      return number;
    }
    throw new IllegalArgumentException(name + " is not a number");
  }

  public long whole(String name) {
    return Values.whole(name, number(name));
  }

  public Distribution distribution(String name) {
    return DistributionValue.of(get(name)).stays();
  }

  @Override
  public String toString() {
    if (parent == null) {
      return source.toString();
    }
    return parent + (shown ? ", " + name + " = " + Values.written(value) : "");
  }

  public Optional<Object> find(String wanted) {
    if (name.equals(wanted)) {
      return Optional.of(value);
    }
    return parent == null ? Optional.empty() : parent.find(wanted);
  }

  Object get(String wanted) {
    return find(wanted)
        .orElseThrow(() -> new IllegalArgumentException("the case gives " + wanted + " no value"));
  }

  /**
   * Returns where a term's value may be kept: in the oldest valuation that has all of its
   * variables. If that is this one it is nowhere, since cases are many and each is seldom asked
   * twice.
   */
  Map<Term, Object> memoryFor(Term term) {
    Valuation home = this;
    while (home.parent != null && !home.bindsAnyOf(term)) {
      home = home.parent;
    }
    if (home == this && shown) {
      return null;
    }
    if (home.known == null) {
      home.known = new ConcurrentHashMap<>();
    }
    return home.known;
  }

  /** Turns what the library returns into a fraction or {@link DistributionValue}. */
  static Object valueOf(Object given) {
    if (given instanceof Number number) {
      return Exact.of(number);
    }
    if (given instanceof DeterministicPolicy policy) {
      return BigFraction.of(policy.rentDays().orElse(Values.NEVER));
    }
    if (given instanceof RandomizedPolicy policy) {
      return new DistributionValue(policy);
    }
    if (given instanceof Distribution stays) {
      return new DistributionValue(stays);
    }
    if (given instanceof DistributionValue) {
      return given;
    }
    throw new IllegalArgumentException(given + " is not a number, a distribution or a policy");
  }

  private boolean bindsAnyOf(Term term) {
    for (Term variable : term.variables) {
      if (variable.toString().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
