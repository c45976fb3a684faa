package org.skirental.proof.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.skirental.proof.internal.declare.Setting;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Formula;

/** Writes an argument from calls in words, and keeps them so that it can be written again. */
public final class Script {
  public final Argument argument;

  private final List<List<String>> calls = new ArrayList<>();

  public Script(Argument argument) {
    this.argument = argument;
  }

  /** Returns the calls so far. Each is a verb and its words. */
  public List<List<String>> calls() {
    return List.copyOf(calls);
  }

  /** Declares a condition's new names. They are kept, since what is new depends on the notebook. */
  public void declare(String sort, String condition) {
    call(sort, condition, argument.newNames(Formula.of(condition)).toArray(String[]::new));
  }

  public Abbreviation let(String definition) {
    Abbreviation it = argument.let(definition);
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
      case "whole", "real", "given" ->
          argument.declare(
              Setting.Kind.valueOf(verb.toUpperCase(Locale.ROOT)), Formula.of(first), rest);
      case "drawn" -> argument.draw(first, rest.get(0));
      case "let" -> argument.let(first);
      case "when" -> argument.when(formulas(all));
      case "step" -> argument.step(first);
      case "hence" -> argument.hence();
      default -> argument.because(reason(verb, first, all, rest));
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
}
