package org.skirental.proof.internal.derive;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.declare.Setting.Declaration;
import org.skirental.proof.internal.declare.Setting.Kind;
import org.skirental.proof.internal.evaluate.Evaluation;
import org.skirental.proof.internal.evaluate.Evaluation.Reading;
import org.skirental.proof.internal.evaluate.Implementations;
import org.skirental.proof.internal.evaluate.LeastPoint;
import org.skirental.proof.internal.evaluate.Samples;
import org.skirental.proof.internal.evaluate.TooManyTerms;
import org.skirental.proof.internal.evaluate.Valuation;
import org.skirental.proof.internal.evaluate.Values;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Glossary;
import org.skirental.proof.internal.print.Heading;

/** A formula with its hypotheses. The logic proves it, and the library evaluates it. */
public final class Statement {
  private static final double SMALL_BUY_COST = 4;

  public final Formula formula;
  public final List<Term> hypotheses;
  public final Term conclusion;

  final List<Declaration> declarations;

  private final Setting setting;
  private final Implementations implementations;

  // The same again, with a fixed p̂ or p left for a valuation to give.
  private final Term onNumbers;
  private final Term onDistributions;
  private final Term openConclusion;
  private final List<Term> definitions;

  /** Choosing a sample works it out, and its check need not do so again. */
  private final Map<Valuation, Reading> sampled = new ConcurrentHashMap<>();

  /**
   * Reads a formula.
   *
   * @param when hypotheses of its own
   * @param context terms whose variables' hypotheses it has too
   */
  public Statement(
      Setting setting,
      Implementations implementations,
      Formula formula,
      List<Formula> when,
      List<Term> context) {
    this.setting = setting;
    this.implementations = implementations;
    this.formula = formula;
    Scope fixed = setting.fixedScope();
    conclusion = fixed.read(formula, Term.Sort.CONDITION);
    var own = when.stream().map(it -> fixed.read(it, Term.Sort.CONDITION));
    declarations =
        setting.about(
            Stream.of(Stream.of(conclusion), own, context.stream()).flatMap(it -> it).toList());
    hypotheses = hypotheses(fixed, when);
    var open =
        hypotheses(setting.scope(), when).stream()
            .collect(
                Collectors.partitioningBy(it -> it.variables.stream().allMatch(Term::isNumber)));
    onNumbers = Term.all(open.get(true));
    onDistributions = Term.all(open.get(false));
    openConclusion = setting.scope().read(formula, Term.Sort.CONDITION);
    definitions = setting.fixed().stream().map(it -> it.apply(setting.scope(), List.of())).toList();
  }

  /** Returns nothing if the valuation does not meet the hypotheses. */
  public Optional<Reading> in(Valuation valuation) {
    return Optional.ofNullable(sampled.get(valuation))
        .or(() -> completed(valuation).map(it -> it.read(openConclusion)));
  }

  /** Tells whether a valuation meets the hypotheses, and a further condition. */
  public boolean reaches(Valuation valuation, Term condition) {
    return completed(valuation).filter(it -> it.read(condition).holds()).isPresent();
  }

  /** Returns seeded valuations that meet the hypotheses, and are small enough to work out. */
  public Stream<Valuation> samples() {
    return samples(valuation -> true);
  }

  /** The same, among those that pass a test before anything is worked out in them. */
  Stream<Valuation> samples(Predicate<Valuation> wanted) {
    // A hazard's fractions grow with each day, and a sample's days grow with b.
    Predicate<Valuation> isSmall = valuation -> valuation.rental.buyCost() <= SMALL_BUY_COST;
    boolean staysSmall =
        Glossary.parts(terms()).stream().anyMatch(it -> it.operator == Operator.HAZARD)
            && Samples.of(variables()).filter(isSmall).anyMatch(this::isWorthTrying);
    return Samples.of(variables())
        .filter(staysSmall ? isSmall.and(wanted) : wanted)
        .filter(this::isWorthTrying);
  }

  private boolean isWorthTrying(Valuation valuation) {
    try {
      Optional<Reading> reading = TooManyTerms.orEmpty(() -> in(valuation)).flatMap(it -> it);
      reading.ifPresent(it -> sampled.put(valuation, it));
      return reading.isPresent();
    } catch (Implementations.Disagreement | IllegalArgumentException | ArithmeticException e) {
      return true; // Whoever tries it will meet the same, and can say where.
    }
  }

  /** Returns the least point that meets the hypotheses. */
  public Optional<Valuation> leastPoint(Solver solver) {
    return leastPoint(solver, Term.TRUE);
  }

  /** Returns the least counterexample in whole numbers, as the library works it out. */
  public Optional<String> leastCounterexample(Solver solver) {
    return leastPoint(solver, Operator.NOT.of(conclusion)).flatMap(this::violation);
  }

  private Optional<Valuation> leastPoint(Solver solver, Term condition) {
    Term wanted = Operator.AND.of(Term.all(hypotheses), condition);
    return LeastPoint.where(solver, wanted, variables().stream().filter(Term::isNumber).toList());
  }

  /** Says how the formula fails in a valuation, if it does. */
  public Optional<String> violation(Valuation valuation) {
    return in(valuation).filter(it -> !it.holds()).map(it -> it + " at " + valuation);
  }

  /** The same, only if each drawn day is one of its distribution's, and with K̂, U and the like. */
  Optional<String> checkableViolation(Valuation valuation) {
    var values = new StringBuilder();
    Evaluation evaluation = completed(valuation).orElseThrow();
    for (Declaration it : declarations) {
      if (it.kind() == Kind.DRAWN && variables().containsAll(it.source(scope()).variables)) {
        String chance =
            "0 < mean(%s, t_ -> [t_ == %s])".formatted(it.formula().typed(), it.variables().get(0));
        if (!evaluation.read(scope().read(Formula.of(chance).syntax())).holds()) {
          return Optional.empty();
        }
      }
    }
    quantities()
        .forEach(
            it -> values.append(", " + it.label + " = " + Values.written(evaluation.value(it))));
    return violation(valuation).map(it -> it + values);
  }

  /** Returns the numbers that it names without arguments, such as s and K̂. */
  Set<Term> quantities() {
    return conclusion.outermost(
        it -> it.isNumber() && it.label instanceof Abbreviation name && name.parameters.isEmpty());
  }

  /** Returns what its names mean. */
  public Scope scope() {
    return setting.fixedScope();
  }

  /** Returns this as a fact that is owed under a name. */
  public Fact stated(String id) {
    return Fact.stated(id, hypotheses, conclusion);
  }

  /** Returns the words for a fact about this statement's variables. */
  public Heading heading(Fact fact) {
    return new Heading(fact, setting);
  }

  /** Returns the abbreviations that it uses and that are not built in, innermost first. */
  public List<Abbreviation> abbreviations() {
    return Glossary.in(terms());
  }

  /** Returns those for which the library's version has been found equal to the definition. */
  public List<Abbreviation> compared() {
    return abbreviations().stream().filter(implementations::wasCompared).toList();
  }

  /** Returns all that it speaks of, with the distributions that its variables are drawn from. */
  List<Term> terms() {
    Scope scope = setting.fixedScope();
    var sources =
        declarations.stream().filter(it -> it.kind() == Kind.DRAWN).map(it -> it.source(scope));
    return Stream.of(sources, hypotheses.stream(), Stream.of(conclusion))
        .flatMap(it -> it)
        .toList();
  }

  public static String listed(List<Formula> formulas, Function<Formula, String> style) {
    return formulas.stream().map(style).collect(Collectors.joining(", "));
  }

  /** Returns all but b: the distributions that are not fixed, and then the numbers as declared. */
  List<Term> variables() {
    Term all = Term.implies(Term.all(hypotheses), conclusion);
    return Stream.concat(
            Stream.of(Vocabulary.PREDICTION, Vocabulary.TRUTH, Vocabulary.POLICY)
                .filter(all::mentions),
            declarations.stream().flatMap(it -> it.variables().stream()))
        .toList();
  }

  /** Returns the valuation with p̂ and p as they are fixed, if it meets the hypotheses. */
  private Optional<Evaluation> completed(Valuation valuation) {
    if (isBuyCostWhole()
        && !valuation.rental.exactBuyCost().getDenominator().equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    // A fixed distribution may make no sense unless the hypotheses on numbers are met.
    var evaluation = new Evaluation(implementations, valuation);
    if (!evaluation.read(onNumbers).holds()) {
      return Optional.empty();
    }
    Valuation complete = valuation;
    for (Term definition : definitions) {
      var name = (Abbreviation) definition.label;
      Evaluation before = evaluation;
      Optional<Object> supplied = complete.find(name.name);
      if (supplied.isPresent()) {
        implementations.agreed(name, supplied.get(), () -> before.value(definition));
      } else {
        complete = complete.withImplied(name.name, before.value(definition));
        evaluation = new Evaluation(implementations, complete);
      }
    }
    return Optional.of(evaluation).filter(it -> it.read(onDistributions).holds());
  }

  private boolean isBuyCostWhole() {
    return setting.scope().setting().get("b").isWhole();
  }

  private List<Term> hypotheses(Scope scope, List<Formula> when) {
    return Stream.concat(
            declarations.stream().map(it -> it.condition(scope)),
            when.stream().map(it -> scope.read(it, Term.Sort.CONDITION)))
        .toList();
  }
}
