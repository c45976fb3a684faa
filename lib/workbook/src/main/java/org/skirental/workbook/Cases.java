package org.skirental.workbook;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithm;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.internal.Slope;
import org.skirental.construction.Examples;
import org.skirental.construction.TruthFamily;
import org.skirental.distribution.Distribution;
import org.skirental.number.Exact;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.workbook.internal.claims.TheoremRun;
import org.skirental.workbook.internal.display.Text;

/**
 * Values for a formula's variables, on which the library evaluates a {@link Theorem}. Start with
 * {@link Proofs#cases}. Immutable, and best reused, since it keeps what has been worked out.
 *
 * <pre>{@code
 * cases("the grid", Instances.grid(rental)).with("λ", List.of(0.5, 1)).worstTruths(Algorithms.main())
 * }</pre>
 */
public final class Cases {
  /** One case, as a function that asks the library sees it. */
  public static final class Case {
    private final Valuation valuation;

    Case(Valuation valuation) {
      this.valuation = valuation;
    }

    /** Returns the problem with this case's b. */
    public Rental rental() {
      return valuation.rental;
    }

    /** Returns p̂. */
    public Distribution prediction() {
      return distribution("p̂");
    }

    /** Returns p̂, p, or a definition's parameter that stands for stays. */
    public Distribution distribution(String name) {
      return valuation.distribution(name);
    }

    /** Returns the family that the case was made from. */
    public TruthFamily family() {
      if (valuation.source instanceof TruthFamily family) {
        return family;
      }
      throw new IllegalArgumentException(valuation.source + " is not a family of truths");
    }

    /** Returns the value of b, of a variable, or of a definition's parameter. */
    public BigFraction real(String name) {
      return valuation.number(name);
    }

    /** Returns the same, where it is whole. */
    public long whole(String name) {
      return valuation.whole(name);
    }

    /** Returns an algorithm's policy for p̂. */
    public Policy decide(Algorithm algorithm) {
      return algorithm.decide(rental(), prediction());
    }
  }

  private final List<Valuation> valuations;
  private final Method method;
  private final String coverage;

  private Cases(List<Valuation> valuations, Method method, String coverage) {
    this.valuations = valuations;
    this.method = method;
    this.coverage = coverage;
  }

  static Cases of(String coverage, List<?> items) {
    return new Cases(items.stream().map(Cases::valuation).toList(), Method.EXHAUSTIVE, coverage);
  }

  /** Splits each case into one for each value of a variable: a number, distribution or policy. */
  public Cases with(String name, List<?> values) {
    String listed = values.stream().map(Text::of).collect(Collectors.joining(", "));
    return with(name, values.size() > 7 ? values.size() + " values" : listed, it -> values);
  }

  /** The same, with values that depend on the case. The description goes into the ledger. */
  public Cases with(String name, String description, Function<Case, List<?>> values) {
    List<List<Valuation>> split =
        Sweep.sweep(
            valuations,
            valuation ->
                values.apply(new Case(valuation)).stream()
                    .distinct()
                    .map(it -> valuation.with(name, it))
                    .toList());
    return new Cases(
        split.stream().flatMap(List::stream).toList(),
        method,
        coverage + "; " + name + ": " + description);
  }

  /**
   * Takes as p, for each line of H, the truth on which an algorithm comes closest to crossing it.
   * That covers all distances at once. It takes up to 11 lines, or 3 against a mixture.
   */
  public Cases worstTruths(Algorithm algorithm) {
    return with(
            "p",
            "the worst truths at any distance",
            it -> {
              Policy policy = it.decide(algorithm);
              return new Instance(it.rental(), "", it.prediction())
                  .hardestTruths(policy, policy instanceof DeterministicPolicy ? 11 : 3);
            })
        .by(Method.ADVERSARY);
  }

  /** Takes as p an algorithm's worst truth within each of some distances. */
  public Cases worstTruths(Algorithm algorithm, List<? extends Number> radii) {
    return with(
            "p",
            "the worst truth within "
                + radii.stream().map(Text::of).collect(Collectors.joining(", ")),
            it -> {
              Policy policy = it.decide(algorithm);
              Adversary adversary = Adversary.against(it.rental(), it.prediction());
              return radii.stream()
                  .map(
                      radius ->
                          Exact.of(radius).isZero()
                              ? it.prediction()
                              : adversary.worstCase(policy, radius).truth())
                  .toList();
            })
        .by(Method.ADVERSARY);
  }

  /**
   * Takes as p the truth that comes closest to crossing a line of slope μ(D), at any distance. The
   * algorithm may depend on the width D, which is the named variable.
   */
  public Cases worstAtWidth(String name, LongFunction<Algorithm> algorithm) {
    return with(
            "p",
            "the worst truth at any distance",
            it -> {
              long width = it.whole(name);
              BigFraction slope = Slope.at(it.rental(), width);
              Adversary adversary = Adversary.against(it.rental(), it.prediction());
              return List.of(
                  adversary.worstAgainstSlope(it.decide(algorithm.apply(width)), slope).truth());
            })
        .by(Method.ADVERSARY);
  }

  /** Adds other cases. */
  public Cases and(Cases others) {
    List<Valuation> all = Stream.concat(valuations.stream(), others.valuations.stream()).toList();
    String shared = others.coverage.substring(0, others.coverage.lastIndexOf(':') + 1);
    String more = others.coverage.substring(coverage.startsWith(shared) ? shared.length() : 0);
    return new Cases(all, method, coverage + ", and " + more.strip());
  }

  /** Says how far these cases reach, in place of {@link Method#EXHAUSTIVE}. */
  public Cases by(Method method) {
    return new Cases(valuations, method, coverage);
  }

  @Override
  public String toString() {
    return valuations.size() + " cases: " + coverage;
  }

  TheoremRun.Evidence evidence() {
    return new TheoremRun.Evidence(valuations, method.name(), coverage);
  }

  private static Valuation valuation(Object item) {
    if (item instanceof Instance it) {
      return Valuation.of(it.rental(), it).withImplied("p̂", it.prediction());
    }
    if (item instanceof Examples.Example it) {
      return Valuation.of(it.rental(), it)
          .withImplied("p̂", it.prediction())
          .withImplied("p", it.truth());
    }
    if (item instanceof TruthFamily it) {
      return Valuation.of(it.rental(), it).withImplied("p̂", it.prediction());
    }
    if (item instanceof Number buyCost) {
      return valuation(Rental.withBuyCost(buyCost));
    }
    if (item instanceof Rental rental) {
      return Valuation.of(rental, rental);
    }
    throw new IllegalArgumentException(
        "a case is made from a buy cost, Rental, Instance, Example or TruthFamily, and not from "
            + item);
  }
}
