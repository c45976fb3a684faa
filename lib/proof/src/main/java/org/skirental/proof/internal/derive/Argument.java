package org.skirental.proof.internal.derive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.print.Heading;
import org.skirental.proof.internal.print.Typeset;

/** A statement and its proof, as they are written down. */
public final class Argument {
  /**
   * What the logic made of it.
   *
   * @param fact the statement, if every line followed
   * @param existence with it, that each distribution in it is one
   * @param witnesses the named distributions of stays that exist wherever the hypotheses hold
   * @param failure otherwise, which line did not, and why
   * @param open the statements that it rests on and that have no proof here
   */
  public record Result(
      Statement statement,
      Optional<Fact> fact,
      List<Fact> existence,
      List<Term> witnesses,
      String failure,
      List<String> open) {
    /** Returns all that was taken as true. */
    public List<Fact.Debt> debts() {
      return Stream.concat(fact.stream(), existence.stream())
          .flatMap(it -> it.debts.stream())
          .distinct()
          .toList();
    }

    /** Tells whether every line followed, with no step by hand. */
    public boolean isClosed() {
      return fact.isPresent() && debts().stream().allMatch(it -> it.fingerprint().isPresent());
    }
  }

  /** One row of the printed proof. */
  public record Row(String number, String formula, String reason) {}

  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  private static final Duration CONTROL_LIMIT = Duration.ofSeconds(2);

  private final Theory theory;
  private final Setting setting;
  private final String id;
  private final Line conclusion;
  private final List<Line> steps = new ArrayList<>();
  private final List<List<String>> calls = new ArrayList<>();
  private List<Formula> when = List.of();
  private Line current;
  private Derivation derivation;

  /** Starts a statement that may use all that the theory has so far. */
  public Argument(Theory theory, String id, String formula) {
    this.theory = theory;
    setting = theory.newSetting();
    this.id = id;
    conclusion = new Line(0, List.of(), Formula.of(formula), Optional.empty());
    current = conclusion;
  }

  /** Returns the calls so far, from which it can be written again. Each is a verb and its words. */
  public List<List<String>> calls() {
    return List.copyOf(calls);
  }

  /** Declares a condition's new names. They are kept, since what is new depends on the notebook. */
  public void declare(String sort, String condition) {
    call(sort, condition, setting.newNames(Formula.of(condition)).toArray(String[]::new));
  }

  public Abbreviation let(String definition) {
    Abbreviation it = setting.define(Formula.of(definition));
    calls.add(List.of("let", definition));
    return it;
  }

  public void call(String verb, String first, String... more) {
    call(Stream.concat(Stream.of(verb, first), Stream.of(more)).toList());
  }

  public void call(List<String> call) {
    String verb = call.get(0);
    String first = call.size() > 1 ? call.get(1) : "";
    List<String> all = call.subList(1, call.size());
    List<String> rest = all.stream().skip(1).toList();
    switch (verb) {
      case "given" -> setting.given(Formula.of(first));
      case "whole" -> whole(Formula.of(first), rest);
      case "real" -> setting.declare(Setting.Kind.REAL, Formula.of(first), rest);
      case "drawn" -> setting.draw(first, Formula.of(rest.get(0)));
      case "let" -> setting.define(Formula.of(first));
      case "when" -> when = formulas(all);
      case "step" -> step(first);
      case "hence" -> current = conclusion; // The reasons that follow are the statement's.
      default -> current.reasons().add(reason(verb, first, all, rest));
    }
    calls.add(call);
  }

  private static Reason reason(String verb, String first, List<String> all, List<String> rest) {
    return switch (verb) {
      case "cite" -> new Reason.Cite(first, formulas(rest));
      case "from" -> new Reason.From(all.stream().map(Integer::valueOf).toList(), List.of());
      case "fromAt" -> new Reason.From(List.of(Integer.valueOf(first)), formulas(rest));
      case "average" -> new Reason.Average(Formula.of(first), formulas(rest));
      case "averageStep" -> new Reason.AverageStep(Integer.parseInt(first), formulas(rest));
      case "definition" -> new Reason.Definition(Formula.of(first), formulas(rest));
      case "induction" -> new Reason.Induction(Formula.of(first));
      case "logarithm" -> new Reason.Logarithm(formulas(all));
      case "byHand" -> new Reason.ByHand(first);
      default -> throw new IllegalArgumentException("a proof has no call named " + verb);
    };
  }

  private static List<Formula> formulas(List<String> texts) {
    return texts.stream().map(Formula::of).toList();
  }

  private void whole(Formula formula, List<String> names) {
    if (formula.typed().matches("b *>.*") && names.isEmpty()) {
      setting.wholeBuyCost(formula);
    } else {
      setting.declare(Setting.Kind.WHOLE, formula, names);
    }
  }

  private void step(String text) {
    if (!text.strip().matches("(?s)(<|>|==).*")) {
      current = new Line(lastNumber() + 1, when, Formula.of(text), Optional.empty());
    } else if (steps.isEmpty() || !when.isEmpty()) {
      throw new IllegalArgumentException("in \"" + text + "\": there is no line to carry on from");
    } else {
      current = steps.get(steps.size() - 1).followedBy(text);
    }
    steps.add(current);
    when = List.of();
  }

  public boolean isEmpty() {
    return steps.isEmpty() && conclusion.reasons().isEmpty();
  }

  /** Reads the statement under what has been declared so far. */
  public Statement statement() {
    return new Statement(
        setting, theory.implementations, conclusion.formula(), List.of(), List.of());
  }

  /** Returns another formula under the statement's hypotheses. */
  public Statement variant(String formula) {
    return new Statement(
        setting, theory.implementations, Formula.of(formula), List.of(), statement().hypotheses);
  }

  /** Reads a condition on the cases. */
  public Term condition(String formula) {
    return setting.scope().read(Formula.of(formula), Term.Sort.CONDITION);
  }

  /** Lets later proofs cite the statement, on the word that it is proved elsewhere. */
  public void recall() {
    theory.recall(id, statement());
  }

  /** Derives the statement. Later proofs may cite it even if that fails, and then rest on it. */
  public Result prove() {
    Statement statement = statement();
    List<Line> lines =
        Stream.concat(steps.stream(), Stream.of(ending(conclusion.formula()))).toList();
    derivation = new Derivation(theory, setting, statement);
    // So that a formula that cannot be read is refused even where Z3 does not load.
    lines.forEach(line -> derivation.read(line.formula(), line.when()));
    var reached = new AtomicReference<Line>();
    String failure;
    try {
      // The book's proofs have time limits of their own.
      cited().forEach(theory::find);
      Result result = Solver.run(TIME_LIMIT, solver -> derive(solver, statement, lines, reached));
      theory.add(id, statement, result.isClosed() ? result.open() : List.of(id));
      return result;
    } catch (Derivation.FailedAverage e) {
      failure = reached.get().name() + " " + Diagnosis.ofAverage(e.statement);
    } catch (NotProved e) {
      Line line = reached.get();
      failure =
          line == null ? e.getMessage() : line.name() + " " + new Diagnosis(derivation, line).of(e);
    }
    theory.add(id, statement, List.of(id));
    return new Result(
        statement, Optional.empty(), List.of(), List.of(), failure + setting.hint(), List.of());
  }

  private Result derive(
      Solver solver, Statement statement, List<Line> lines, AtomicReference<Line> reached) {
    Fact fact = null;
    for (Line line : lines) {
      reached.set(line);
      fact = derivation.derive(solver, line);
    }
    if (!fact.hypotheses.equals(statement.hypotheses)
        || !fact.conclusion.equals(statement.conclusion)) {
      throw new AssertionError("what was derived is not the statement");
    }
    List<Fact> last = derivation.premises(solver, reached.getAndSet(null));
    var shown = new WellFormedness(statement).derive(solver, derivation.used(), last);
    var result =
        new Result(statement, Optional.of(fact), shown.facts(), shown.witnesses(), "", List.of());
    return new Result(
        statement, result.fact(), shown.facts(), shown.witnesses(), "", open(result.debts()));
  }

  /** Returns the names that it cites, in order. */
  public List<String> cited() {
    return Stream.concat(steps.stream(), Stream.of(conclusion))
        .flatMap(line -> line.reasons().stream())
        .flatMap(it -> it instanceof Reason.Cite cite ? Stream.of(cite.id()) : Stream.empty())
        .distinct()
        .toList();
  }

  /** Returns where the book has a theorem, if a citation here would be of the book's. */
  public Optional<String> address(String cited) {
    return theory.find(cited).flatMap(Theory.Entry::address);
  }

  /** Tells whether the proof, once it has succeeded, would give another formula just as well. */
  public boolean carriesOverTo(Statement other) {
    Line line = ending(other.formula);
    line.reasons().removeIf(Reason.ByHand.class::isInstance);
    try {
      return !Solver.run(
              CONTROL_LIMIT,
              solver -> derivation.derive(solver, line, other, derivation.premises(solver, line)))
          .hasStepByHand();
    } catch (NotProved e) {
      return false;
    }
  }

  /** Looks for a counterexample among small valuations. */
  public static Optional<String> counterexample(Statement statement) {
    return Diagnosis.counterexample(statement);
  }

  /** Returns the definitions that only the proof uses. */
  public List<Abbreviation> ownAbbreviations() {
    List<Abbreviation> stated = statement().abbreviations();
    return steps.stream()
        .flatMap(line -> derivation.read(line.formula(), line.when()).abbreviations().stream())
        .distinct()
        .filter(it -> !stated.contains(it))
        .toList();
  }

  /** Returns the proof that {@link #prove} was given, as plain text or typeset. */
  public List<Row> rows(boolean typeset) {
    Function<Formula, String> style = typeset ? Typeset::of : Typeset::plain;
    List<Setting.Declaration> stated = statement().declarations;
    List<Row> rows = new ArrayList<>();
    for (Line line : steps) {
      if (line.link().isPresent()) {
        String link = typeset ? Typeset.link(line.formula()) : Typeset.plain(line.link().get());
        rows.add(new Row("", link, line.why(style)));
        continue;
      }
      List<Setting.Declaration> own =
          derivation.read(line.formula(), line.when()).declarations.stream()
              .filter(it -> !stated.contains(it))
              .toList();
      String range = own.isEmpty() ? "" : "for " + Heading.declared(own, style) + ": ";
      String condition =
          line.when().isEmpty() ? "" : "if " + Statement.listed(line.when(), style) + ": ";
      rows.add(
          new Row(
              "(" + line.number() + ")",
              range + condition + style.apply(line.formula()),
              line.why(style)));
    }
    rows.add(new Row("∎", "the statement", ending(conclusion.formula()).why(style)));
    return rows;
  }

  /** The statement follows from the last step, and from its own reasons. */
  private Line ending(Formula formula) {
    var line = new Line(0, List.of(), formula, Optional.empty());
    if (!steps.isEmpty()) {
      line.reasons().add(new Reason.From(List.of(lastNumber()), List.of()));
    }
    line.reasons().addAll(conclusion.reasons());
    return line;
  }

  private List<String> open(List<Fact.Debt> debts) {
    return debts.stream()
        .filter(debt -> debt.fingerprint().isPresent())
        .flatMap(
            debt ->
                debt.name().equals(id) && address(id).isEmpty()
                    ? Stream.of(id)
                    : theory.get(debt.name()).open().stream())
        .distinct()
        .toList();
  }

  private int lastNumber() {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).number();
  }
}
