package org.skirental.workbook;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.workbook.internal.claims.Journal;
import org.skirental.workbook.internal.claims.TheoremRun;

/**
 * One formula, which the logic proves for every b and the library evaluates on cases. In a
 * notebook, start one with {@link Proofs#theorem}. The manual's page on proofs lists what a formula
 * may use.
 *
 * <pre>{@code
 * theorem("Observation 1", "ĉost(K + s) <= ĉost(K) + s").whole("K >= 0")
 *     .average("f(K + s, x) <= f(K, x) + s")
 *     .control("ĉost(K + s) <= ĉost(K) + s - 1");
 * }</pre>
 *
 * <p>A proof is a list of {@link #step}s, each followed by its reasons. The statement must follow
 * from the last step, and from any reasons that come before the first step or after {@link #hence}.
 * Each method adds to this theorem and returns it.
 */
public final class Theorem {
  private final String id;
  private final Argument argument;

  private final Implementations implementations;
  private final boolean hasProof;
  private final long entry;
  private Optional<Cases> cases = Optional.empty();
  private List<String> branches = List.of();

  Theorem(
      String id, Argument argument, Implementations implementations, boolean hasProof, long entry) {
    this.id = id;
    this.argument = argument;

    this.implementations = implementations;
    this.hasProof = hasProof;
    this.entry = entry;
  }

  /**
   * Declares each new name in these conditions to be any whole number that meets them. A condition
   * such as {@code "b >= 9"} makes b whole. A name that the statement lacks is only for the steps.
   */
  public Theorem whole(String... conditions) {
    return declare("whole", conditions);
  }

  /** Declares each new name in these conditions to be any real number that meets them. */
  public Theorem real(String... conditions) {
    return declare("real", conditions);
  }

  /** Adds hypotheses. */
  public Theorem given(String... conditions) {
    List.of(conditions).forEach(it -> argument.call("given", it));
    return this;
  }

  /** Declares a name to be any draw from a distribution, as x is from p̂ and y from p. */
  public Theorem drawn(String name, String distribution) {
    return call("drawn", Stream.of(name, distribution));
  }

  /**
   * Adds definitions for this theorem alone. One of p̂ or p fixes that distribution, and a case
   * that brings its own must then agree with it.
   */
  public Theorem let(String... definitions) {
    List.of(definitions).forEach(argument::let);
    return this;
  }

  /** Adds a definition with the library's version of it, as {@link Proofs#define} does. */
  public Theorem let(String definition, Function<Cases.Case, ?> version) {
    implementations.add(
        argument.let(definition), valuation -> version.apply(new Cases.Case(valuation)));
    return this;
  }

  /** Gives the next step hypotheses of its own. */
  public Theorem when(String... hypotheses) {
    return call("when", Stream.of(hypotheses));
  }

  /**
   * Adds a numbered step, which with no reason must follow by arithmetic. One that starts with a
   * relation, as in {@code "<= OPT + s"}, is the next link of the step above.
   */
  public Theorem step(String formula) {
    return call("step", formula);
  }

  /** Ends the steps. The reasons that follow are the statement's. */
  public Theorem hence() {
    return call("hence", Stream.empty());
  }

  /**
   * Gives a theorem as a reason, with values such as {@code "K = K̂"}. A variable that is given
   * none takes what its name means here. The theorem is an earlier one of this notebook, or else
   * the book's.
   */
  public Theorem cite(String id, String... values) {
    return call("cite", id, values);
  }

  /** Gives earlier steps as a reason. */
  public Theorem from(int... steps) {
    return call("from", IntStream.of(steps).mapToObj(Integer::toString));
  }

  /** Gives an earlier step as a reason, with values for some of its variables. */
  public Theorem from(int step, String value, String... more) {
    return call("fromAt", Stream.concat(Stream.of(Integer.toString(step), value), Stream.of(more)));
  }

  /**
   * Gives as a reason the average of a formula that holds for every draw: over p̂ if it has x, over
   * p if it has y, and over the optimal plan if it has both. To average over only some of its
   * draws, name them.
   */
  public Theorem average(String formula, String... over) {
    return call("average", formula, over);
  }

  /** Gives as a reason the average of an earlier step, over the named draws or else over all. */
  public Theorem average(int step, String... over) {
    return call("averageStep", Integer.toString(step), over);
  }

  /**
   * Gives as a reason the definitions in a term, at some whole numbers. So {@code definition("K̂",
   * "0")} says that K̂ costs no more than the threshold 0.
   */
  public Theorem definition(String term, String... at) {
    return call("definition", term, at);
  }

  /**
   * Gives as a reason that the same holds one lower, wherever this whole variable is at least 1.
   */
  public Theorem induction(String variable) {
    return call("induction", variable);
  }

  /** Gives as a reason that ln u ≤ u − 1. */
  public Theorem logarithm(String u) {
    return call("logarithm", u);
  }

  /** Gives as a reason that ln uv = ln u + ln v. */
  public Theorem logarithm(String u, String v) {
    return call("logarithm", u, v);
  }

  /** Takes a step as true. The ledger then does not count the statement as proved. */
  public Theorem byHand(String reason) {
    return call("byHand", reason);
  }

  /** Gives the cases to evaluate the statement on, in place of small seeded ones. */
  public Theorem checkedOn(Cases cases) {
    this.cases = Optional.of(cases);
    return this;
  }

  /** Also fails the check unless each of these conditions holds in some case. */
  public Theorem reaching(String... conditions) {
    branches = List.of(conditions);
    return this;
  }

  /**
   * Proves and checks the statement, shows the verdict, and enters it in the ledger.
   *
   * @param nearMiss a false version of the statement. The proof must not give it, and the library
   *     must find a counterexample.
   * @throws Claim.Failure if a step does not follow, a case violates the statement, no case meets
   *     its hypotheses, or the control is missed
   */
  public void control(String nearMiss) {
    if (!hasProof && !argument.isEmpty()) {
      throw new IllegalArgumentException(id + " has a proof, so start it with theorem(...)");
    }
    new TheoremRun(id, argument, nearMiss, cases.map(Cases::evidence), branches)
        .publish(entry, hasProof, Claim.Failure::new);
  }

  /**
   * Lets this notebook cite a theorem of another of your own; the book's need no stating. The
   * ledger counts what rests on it only if the same run proves this very formula, with these
   * hypotheses and definitions.
   */
  public void provedElsewhere() {
    argument.recall();
    Journal.handOver(entry);
    TheoremRun.show(id, argument.statement());
  }

  @Override
  public String toString() {
    return id + " has not been checked: finish it with .control(...)";
  }

  private Theorem declare(String sort, String[] conditions) {
    List.of(conditions).forEach(it -> argument.declare(sort, it));
    return this;
  }

  private Theorem call(String verb, String first, String... more) {
    argument.call(verb, first, more);
    return this;
  }

  private Theorem call(String verb, Stream<String> words) {
    argument.call(Stream.concat(Stream.of(verb), words).toList());
    return this;
  }
}
