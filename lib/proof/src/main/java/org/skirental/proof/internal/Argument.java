package org.skirental.proof.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;

/** A statement and its proof, as they are written down. */
public final class Argument {
  /**
   * What the logic made of it.
   *
   * @param fact the statement, if every line followed
   * @param failure otherwise, which line did not, and why
   * @param open the statements that it rests on and that were not proved in this notebook
   */
  public record Result(Optional<Fact> fact, String failure, List<String> open) {}

  /** One row of the printed proof. */
  public record Row(String number, String formula, String reason) {}

  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
  private static final Duration CONTROL_LIMIT = Duration.ofSeconds(2);

  private final Theory theory;
  private final Setting setting;
  private final String id;
  private final Line conclusion;
  private final List<Line> steps = new ArrayList<>();
  private List<Formula> when = List.of();
  private Line current;
  private Derivation derivation;
  private Statement statement;

  Argument(Theory theory, Setting setting, String id, Formula formula) {
    this.theory = theory;
    this.setting = setting;
    this.id = id;
    conclusion = new Line(0, List.of(), formula, Optional.empty());
    current = conclusion;
  }

  public static List<Formula> formulas(String... texts) {
    return Stream.of(texts).map(Theory::formula).toList();
  }

  public void declare(Setting.Kind kind, Formula formula) {
    statement = null;
    if (kind == Setting.Kind.GIVEN) {
      setting.given(formula);
    } else if (kind == Setting.Kind.WHOLE
        && formula.typed().matches("b *>.*")
        && setting.newNames(formula).isEmpty()) {
      setting.wholeBuyCost(formula);
    } else {
      setting.declare(kind, formula);
    }
  }

  public void draw(String name, String distribution) {
    statement = null;
    setting.draw(name, Theory.formula(distribution));
  }

  public Abbreviation let(String definition) {
    statement = null;
    return setting.define(Theory.formula(definition));
  }

  public void when(List<Formula> hypotheses) {
    when = hypotheses;
  }

  public void step(String text) {
    if (!text.strip().matches("(?s)(<|>|==).*")) {
      current = new Line(lastNumber() + 1, when, Theory.formula(text), Optional.empty());
    } else if (steps.isEmpty() || !when.isEmpty()) {
      throw new IllegalArgumentException("in \"" + text + "\": there is no line to carry on from");
    } else {
      current = steps.get(steps.size() - 1).followedBy(text);
    }
    steps.add(current);
    when = List.of();
  }

  /** Sends the reasons that follow to the statement itself. */
  public void hence() {
    current = conclusion;
  }

  public void because(Reason reason) {
    current.reasons().add(reason);
  }

  public boolean isEmpty() {
    return steps.isEmpty() && conclusion.reasons().isEmpty();
  }

  /** Is read once, and again only after something has been declared. */
  public Statement statement() {
    if (statement == null) {
      statement =
          new Statement(setting, theory.library, conclusion.formula(), List.of(), List.of());
    }
    return statement;
  }

  /** Returns another formula under the statement's hypotheses. */
  public Statement variant(String formula) {
    return new Statement(
        setting, theory.library, Theory.formula(formula), List.of(), statement().hypotheses);
  }

  /** Reads a condition on the cases. */
  public Term condition(String formula) {
    return setting.scope().read(Theory.formula(formula), 'c');
  }

  /** Lets later proofs cite the statement, on the word that it is proved elsewhere. */
  public void recall() {
    theory.add(id, statement(), List.of(id));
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
      Fact fact =
          Solver.run(
              TIME_LIMIT,
              solver -> {
                Fact last = null;
                for (Line line : lines) {
                  reached.set(line);
                  last = derivation.derive(solver, line);
                }
                return last;
              });
      if (!fact.hypotheses.equals(statement.hypotheses)
          || !fact.conclusion.equals(statement.conclusion)) {
        throw new AssertionError("what was derived is not the statement");
      }
      List<String> open = open(fact);
      theory.add(id, statement, fact.hasStepByHand() ? List.of(id) : open);
      return new Result(Optional.of(fact), "", open);
    } catch (Derivation.FailedAverage e) {
      failure = reached.get().name() + " " + Diagnosis.ofAverage(e.statement);
    } catch (NotProved e) {
      Line line = reached.get();
      failure =
          line == null
              ? e.getMessage()
              : line.name() + " " + new Diagnosis(derivation, line).of(e.getMessage());
    }
    recall();
    return new Result(Optional.empty(), failure, List.of());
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

  /** Looks for a counterexample among small worlds. */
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
      List<String> own =
          derivation.read(line.formula(), line.when()).declarations.stream()
              .filter(it -> !stated.contains(it))
              .map(it -> Statement.words(it, style))
              .toList();
      String range = own.isEmpty() ? "" : "for " + String.join(", ", own) + ": ";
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

  private List<String> open(Fact fact) {
    return fact.debts.stream()
        .filter(debt -> debt.fingerprint().isPresent())
        .flatMap(
            debt ->
                debt.name().equals(id) ? Stream.of(id) : theory.get(debt.name()).open().stream())
        .distinct()
        .toList();
  }

  private int lastNumber() {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).number();
  }
}
