package org.skirental.proof;

import static org.skirental.proof.internal.derive.Statement.listed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.number.Exact;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.derive.Statement;
import org.skirental.proof.internal.evaluate.Evaluation;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.proof.internal.evaluate.Values;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Heading;
import org.skirental.proof.internal.print.Typeset;

/**
 * Inequalities that Z3 proves for every buy cost b, as steps towards a statement that is only a
 * title. In a notebook, start one with {@code prove}. To prove the statement itself, start with
 * {@code theorem}.
 *
 * <pre>{@code
 * prove("Observation 1", "a delay of s days adds at most s to a cost")
 *     .whole("K >= 0", "t >= 1")
 *     .that("f(K + s, t) <= f(K, t) + s")
 *     .byHand("average over the stay t")
 *     .control("a premium of s − 1", "f(K + s, t) <= f(K, t) + s - 1");
 * }</pre>
 *
 * <p>A formula is a Java expression in exact arithmetic, so {@code 1/2} is a half. It may use:
 *
 * <ul>
 *   <li>{@code b}, any real number above 1, and {@code s}, which is ⌊√b⌋;
 *   <li>{@code f(K, t)}, what a stay of t days costs the threshold K, and {@code f(never, t)};
 *   <li>{@code min}, {@code max}, {@code abs}, {@code floor}, {@code ceil}, and {@code pos(x)} for
 *       max(x, 0);
 *   <li>{@code [condition]}, which is 1 or 0, and {@code condition ? x : y};
 *   <li>the conditions {@code whole(x)} and {@code even(x)}, and chains such as {@code 1 <= d <=
 *       b}.
 * </ul>
 *
 * <p>Each method adds to this proof and returns it. A formula that cannot be read is refused at
 * once, with an {@link IllegalArgumentException}.
 *
 * @deprecated A list of steps never makes a statement count as proved. Use {@code
 *     org.skirental.workbook.Theorem}, which derives the statement itself. This class will be kept.
 */
@Deprecated(since = "1.4.0")
public final class Proof {
  /** Hypotheses that hold for one step only. */
  public final class Case {
    private final List<Formula> hypotheses;

    private Case(List<Formula> hypotheses) {
      this.hypotheses = hypotheses;
    }

    /** Adds the step that under these hypotheses the conclusion holds. */
    public Proof then(String conclusion) {
      Formula formula = Formula.of(conclusion);
      Statement step = step(hypotheses, formula);
      work.add(solver -> prove(solver, step));
      steps++;
      latest = hypotheses;
      int number = steps;
      lines.add(
          style ->
              "(%d) %s%s"
                  .formatted(
                      number,
                      hypotheses.isEmpty() ? "" : "if " + listed(hypotheses, style) + ", then ",
                      style.apply(formula)));
      return Proof.this;
    }

    /** Is {@link Proof#matching} where these hypotheses hold. */
    public Proof matching(String quantity, Function<Point, ? extends Number> library) {
      Term term = read(Formula.of(quantity), Term.Sort.REAL);
      var where =
          new Statement(
              setting, new Implementations(), Formula.of("b > 1"), hypotheses, List.of(term));
      work.add(solver -> match(Typeset.plain(quantity), term, where, library));
      return Proof.this;
    }
  }

  private interface Line {
    String in(Function<Formula, String> style);
  }

  private static final int POINTS = 60;

  /** Stays have no last day here, so never buying is no number: only f may take it. */
  private static final Term NEVER = Term.variable("never", Term.Sort.REAL);

  private static final Scope SCOPE =
      Vocabulary.ARITHMETIC
          .with("never", NEVER)
          .with(
              "f",
              2,
              (user, arguments) ->
                  Draws.expanded(arguments.get(0)).equals(NEVER)
                      ? arguments.get(1).expect(Term.Sort.REAL)
                      : Vocabulary.ARITHMETIC.apply("f", arguments));

  private final Consumer<Report> audience;
  private final Setting setting = new Setting(SCOPE, Set.of());
  private final List<Formula> buyCosts = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Function<Solver, Integer>> work = new ArrayList<>();
  private final List<String> byHand = new ArrayList<>();
  private final List<String> uses = new ArrayList<>();
  private List<Formula> latest = List.of();
  private int steps;
  private Duration timeLimit = Duration.ofSeconds(60);

  private Proof(Consumer<Report> audience) {
    this.audience = audience;
  }

  /** Starts a proof, whose {@link #control} will hand its report to {@code audience}. */
  public static Proof reportingTo(Consumer<Report> audience) {
    return new Proof(audience);
  }

  /** Narrows the buy costs, as in {@code forEvery("whole(b)", "b >= 100")}. */
  public Proof forEvery(String... conditions) {
    for (Formula formula : formulas(conditions)) {
      if (!read(formula, Term.Sort.CONDITION).variables.stream()
          .allMatch(Vocabulary.BUY_COST::equals)) {
        throw formula.error("forEvery takes conditions on b and s alone");
      }
      setting.given(formula);
      buyCosts.add(formula);
    }
    return this;
  }

  /** Declares each new name in these conditions to be any whole number that meets them. */
  public Proof whole(String... conditions) {
    return declare(Setting.Kind.WHOLE, conditions);
  }

  /** Declares each new name in these conditions to be any real number that meets them. */
  public Proof real(String... conditions) {
    return declare(Setting.Kind.REAL, conditions);
  }

  /** Adds definitions, such as {@code "μ = (b + s)/(s + 1)"} or {@code "c(K) = f(K, 2)/2"}. */
  public Proof let(String... definitions) {
    List<Formula> formulas = formulas(definitions);
    formulas.forEach(setting::define);
    lines.add(style -> "with " + listed(formulas, style));
    return this;
  }

  /** Adds a step for the solver to prove. */
  public Proof that(String conclusion) {
    return when().then(conclusion);
  }

  /** Starts a step that has hypotheses of its own. */
  public Case when(String... hypotheses) {
    return new Case(formulas(hypotheses));
  }

  /** Requires that a quantity be exactly what the library computes, at seeded points. */
  public Proof matching(String quantity, Function<Point, ? extends Number> library) {
    return when().matching(quantity, library);
  }

  /** Names the steps from these inequalities to the statement, which the solver does not see. */
  public Proof byHand(String... steps) {
    byHand.addAll(List.of(steps));
    return this;
  }

  /** Names the statements that this proof rests on, by their ids. */
  public Proof uses(String... ids) {
    uses.addAll(List.of(ids));
    return this;
  }

  /** Sets how long the steps may take together, and the control too. The default is a minute. */
  public Proof timeLimit(Duration limit) {
    if (limit.compareTo(Duration.ZERO) <= 0 || limit.compareTo(Duration.ofDays(7)) > 0) {
      throw new IllegalArgumentException(
          "a time limit must be above 0 and at most a week: " + limit);
    }
    timeLimit = limit;
    return this;
  }

  /**
   * Runs the proof and its control, and hands on the report.
   *
   * @param description what is wrong with the control
   * @param nearMiss a false version of the last step's conclusion. The solver must find a
   *     counterexample in whole numbers, and the library must confirm it.
   */
  public void control(String description, String nearMiss) {
    if (steps == 0) {
      throw new IllegalArgumentException("there is nothing to prove; add a step with that(...)");
    }
    Statement broken = step(latest, Formula.of(nearMiss));
    int[] points = {0};
    Report.Finding proof =
        attempt(
            solver -> {
              work.forEach(item -> points[0] += item.apply(solver));
              return "Z3 shows that %s no counterexample"
                  .formatted(steps == 1 ? "this has" : "these " + steps + " steps have");
            });
    Report.Finding control =
        attempt(
            solver ->
                broken
                    .leastCounterexample(solver)
                    .orElseThrow(() -> new NotProved("no counterexample was found")));
    audience.accept(
        new Report(
            coverage(Typeset::plain),
            written(Typeset::plain),
            written(Typeset::of),
            proof,
            points[0],
            description,
            control,
            List.copyOf(byHand),
            List.copyOf(uses)));
  }

  @Override
  public String toString() {
    return "this proof has not been checked: finish it with .control(...)";
  }

  private Report.Finding attempt(Function<Solver, String> task) {
    try {
      return new Report.Finding(true, Solver.run(timeLimit, task));
    } catch (NotProved e) {
      return new Report.Finding(false, e.getMessage());
    } catch (IllegalArgumentException | ArithmeticException e) {
      return new Report.Finding(
          false, "the library cannot work out the formula: " + e.getMessage());
    }
  }

  /** Proves a step, and returns the number of points at which it was held against the library. */
  private static int prove(Solver solver, Statement step) {
    String text = Typeset.plain(step.formula);
    List<Valuation> points = step.samples().limit(POINTS).toList();
    if (points.isEmpty()) {
      points = step.leastPoint(solver).filter(it -> step.in(it).isPresent()).stream().toList();
    }
    if (points.isEmpty()) {
      throw new NotProved("no point meets the hypotheses of " + text + " together");
    }
    try {
      Fact.arithmetic(solver, List.of(), step.hypotheses, step.conclusion);
    } catch (NotProved e) {
      if (e.kind != NotProved.Kind.DOES_NOT_FOLLOW) {
        throw e;
      }
      throw new NotProved(
          step.leastCounterexample(solver)
              .map(found -> text + " fails: " + found)
              .orElse(
                  text
                      + " is not proved: it fails over the reals, though no counterexample was"
                      + " found in whole numbers"));
    }
    for (Valuation point : points) {
      if (step.violation(point).isPresent()) {
        throw new NotProved("the solver and the library disagree on " + text + " at " + point);
      }
    }
    return points.size();
  }

  /** Holds a quantity against the library's own version, and returns the number of points. */
  private static int match(
      String text, Term quantity, Statement where, Function<Point, ? extends Number> library) {
    List<Valuation> points = where.samples().limit(POINTS).toList();
    if (points.isEmpty()) {
      throw new NotProved("no point was found at which to compare " + text);
    }
    for (Valuation point : points) {
      BigFraction written = new Evaluation(new Implementations(), point).number(quantity);
      BigFraction computed = Exact.of(library.apply(new Point(point)));
      if (!written.equals(computed)) {
        throw new NotProved(
            "%s is %s, but the library has %s, at %s"
                .formatted(text, Values.written(written), Values.written(computed), point));
      }
    }
    return points.size();
  }

  private Proof declare(Setting.Kind kind, String[] conditions) {
    List<Setting.Declaration> declarations = new ArrayList<>();
    for (Formula formula : formulas(conditions)) {
      declarations.add(setting.declare(kind, formula, setting.newNames(formula)));
      read(formula, Term.Sort.CONDITION);
    }
    lines.add(style -> "for all " + Heading.declared(declarations, style));
    return this;
  }

  private Statement step(List<Formula> hypotheses, Formula conclusion) {
    hypotheses.forEach(hypothesis -> read(hypothesis, Term.Sort.CONDITION));
    read(conclusion, Term.Sort.CONDITION);
    return new Statement(setting, new Implementations(), conclusion, hypotheses, List.of());
  }

  private Term read(Formula formula, Term.Sort kind) {
    Term term = setting.scope().read(formula, kind);
    if (Draws.expanded(term).mentions(NEVER)) {
      throw formula.error("never is not a number; write f(never, t)");
    }
    return term;
  }

  /** Reads as "every whole b ≥ 9" where it can. */
  private String coverage(Function<Formula, String> style) {
    List<Formula> rest = new ArrayList<>(buyCosts);
    String start = "every ";
    for (String kind : List.of("whole", "even")) {
      start += rest.removeIf(it -> it.typed().equals(kind + "(b)")) ? kind + " " : "";
    }
    rest.add(0, Formula.of("b > 1"));
    return start + Heading.buyCosts(rest, style);
  }

  private List<String> written(Function<Formula, String> style) {
    return Stream.concat(
            Stream.of("For " + coverage(style)), lines.stream().map(line -> line.in(style)))
        .toList();
  }

  private static List<Formula> formulas(String[] texts) {
    return Stream.of(texts).map(Formula::of).toList();
  }
}
