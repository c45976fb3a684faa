package org.skirental.proof.internal.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.SharpBounds;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Typeset;

/** The library's own versions of the names in formulas. */
public final class Implementations {
  /** The library's version of a name is not what the name is defined to be. */
  public static final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Disagreement(String name, Object actual, Object defined) {
      super(
          "the library's %s is %s, but by its definition it is %s"
              .formatted(name, Values.written(actual), Values.written(defined)),
          null,
          false,
          false);
    }
  }

  private static final double ROUNDING = 1e-12;

  /** Appendix E holds these against their definitions, so each use need not. */
  private static final Map<Object, Function<Valuation, Object>> BUILT_IN =
      Map.of(
          builtIn("s/0"),
          at -> at.rental.delay(),
          builtIn("f/2"),
          at ->
              at.rental.exactCost(
                  DistributionValue.policyOf(at.number("K")),
                  Distributions.point(Values.whole("a stay", at.number("t")))),
          builtIn("cost/2"),
          at ->
              DistributionValue.of(at.get("d"))
                  .costOf(DistributionValue.policyOf(at.get("A")), at.rental),
          builtIn("tail/2"),
          at -> DistributionValue.of(at.get("d")).tail(at.number("t")),
          builtIn("emd/2"),
          at -> EarthMover.exactDistance(at.distribution("d"), at.distribution("e")),
          builtIn("H/1"),
          at -> SharpBounds.base(at.rental, at.number("e")).subtract(at.rental.delay()));

  private final Map<Abbreviation, Function<Valuation, ?>> versions = new ConcurrentHashMap<>();
  private final Set<Abbreviation> compared = ConcurrentHashMap.newKeySet();

  /** Gives a name the library's version, which sees the name's parameters as variables. */
  public void add(Abbreviation name, Function<Valuation, ?> version) {
    versions.put(name, version);
  }

  public void remove(Abbreviation name) {
    versions.remove(name);
    compared.remove(name);
  }

  boolean has(Abbreviation name) {
    return BUILT_IN.containsKey(name) || versions.containsKey(name);
  }

  public boolean wasCompared(Abbreviation name) {
    return compared.contains(name);
  }

  /** Returns the library's value, once it has been held against the definition's. */
  Object value(
      Abbreviation name, Valuation valuation, List<Object> arguments, Supplier<Object> defined) {
    Valuation at = valuation;
    for (int i = 0; i < arguments.size(); i++) {
      at = at.with(name.parameters.get(i), arguments.get(i));
    }
    return BUILT_IN.containsKey(name)
        ? Valuation.valueOf(BUILT_IN.get(name).apply(at))
        : agreed(name, versions.get(name).apply(at), defined);
  }

  /** Returns the given value, or throws if the definition can be worked out and differs. */
  public Object agreed(Abbreviation name, Object given, Supplier<Object> defined) {
    Object actual = Valuation.valueOf(given);
    Optional<Object> expected = TooManyTerms.orEmpty(defined);
    if (expected.isPresent()) {
      if (!isSame(actual, expected.get(), given instanceof Double)) {
        throw new Disagreement(Typeset.plain(name.name), actual, expected.get());
      }
      compared.add(name);
    }
    return actual;
  }

  /** The library works in doubles where it returns one, and for a family given by its hazard. */
  private static boolean isSame(Object actual, Object expected, boolean isDouble) {
    if (actual instanceof BigFraction first && expected instanceof BigFraction second) {
      return (Values.isNever(first) && Values.isNever(second))
          || (isDouble ? isNear(first.doubleValue(), second.doubleValue()) : first.equals(second));
    }
    DistributionValue first = DistributionValue.of(actual);
    DistributionValue second = DistributionValue.of(expected);
    if (!first.masses().keySet().equals(second.masses().keySet())) {
      return false;
    }
    if (!second.isFamily) {
      return first.masses().equals(second.masses());
    }
    double[] tails = {0, 0};
    for (long day : new TreeSet<>(first.masses().keySet()).descendingSet()) {
      tails[0] += first.masses().get(day).doubleValue();
      tails[1] += second.masses().get(day).doubleValue();
      if (!isNear(tails[0], tails[1])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNear(double actual, double expected) {
    return Math.abs(actual - expected) <= ROUNDING * Math.abs(expected);
  }

  private static Object builtIn(String key) {
    return Vocabulary.ALL.names().get(key);
  }
}
