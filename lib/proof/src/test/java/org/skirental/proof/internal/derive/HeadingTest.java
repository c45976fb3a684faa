package org.skirental.proof.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skirental.proof.internal.logic.Abbreviation;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.Formula;
import org.skirental.proof.internal.logic.Scope;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;
import org.skirental.proof.internal.print.Glossary;
import org.skirental.proof.internal.print.Heading;
import org.skirental.proof.internal.print.Typeset;

class HeadingTest {
  private static final Pattern PART =
      Pattern.compile("(whole |real |prediction |truth |policy )?«(.*?)»(?: from «(.*?)»)?");

  private final Theory theory = Theories.empty();

  /** A reader has only the card. So build the theorem again from its words, and compare. */
  @Test
  @Tag("slow")
  void theWordsOfAGeneratedTheoremMeanTheFactThatWasDerived() {
    int primed = 0;
    for (int seed = 0; seed < 150; seed++) {
      Argument argument = generated(new Random(seed));
      Argument.Result result = argument.prove();
      assertThat(result.failure()).as("seed %d", seed).isEmpty();
      Fact fact = result.fact().orElseThrow();
      Heading heading = argument.statement().heading(fact);
      String range = heading.range(HeadingTest::marked);
      String where = heading.definitions(heading.abbreviations(), HeadingTest::marked);
      primed += where.contains(Glossary.PRIME) ? 1 : 0;

      Scope scope = asRead(range, where);
      Set<Term> hypotheses = new HashSet<>();
      for (MatchResult part : parts(range)) {
        Term term = scope.read(Formula.of(part.group(2)).syntax());
        if (part.group(3) != null) {
          hypotheses.add(
              Draws.range(scope.read(Formula.of(part.group(3)), Term.Sort.DISTRIBUTION), term));
        } else if (term.sort == Term.Sort.CONDITION) {
          hypotheses.add(term);
        }
      }
      Term aboveOne = scope.read(Formula.of("b > 1"), Term.Sort.CONDITION);
      if (!range.contains("«b >") || range.contains("«b >= 2»")) {
        hypotheses.add(aboveOne);
      }
      String card = range + where;
      assertThat(expanded(hypotheses)).as(card).isEqualTo(expanded(Set.copyOf(fact.hypotheses)));
      Term conclusion = scope.read(argument.statement().formula, Term.Sort.CONDITION);
      assertThat(Draws.expanded(conclusion)).as(card).isEqualTo(Draws.expanded(fact.conclusion));
      for (Term variable : conclusion.variables) {
        assertThat(range).as(card).containsPattern("«" + variable + "[» ]");
      }
    }
    assertThat(primed).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "given b <= 4; every b > 1 with b ≤ 4",
        "given b > 0; every b > 1 with b > 0",
        "given b > 5 || b < 2; every b > 1 with (b > 5 or b < 2)",
        "whole b >= 9; every whole b ≥ 9",
        "real 0 <= z <= 4 - b; every b > 1, if 0 ≤ z ≤ 4 − b",
        "whole s <= z <= 2; every b > 1, if s ≤ z ≤ 2",
        "real z >= 0; every b > 1"
      })
  void theCoverageHasEveryHypothesisThatCanNarrowB(String call, String coverage) {
    var argument = new Argument(theory, "Tried", call.contains("z") ? "z >= 0" : "b > 1");
    argument.declare(call.split(" ", 2)[0], call.split(" ", 2)[1]);
    assertThat(heading(argument).coverage()).isEqualTo(coverage);
  }

  @Test
  void aStatementWithNoBuyCostSaysNothingOfOne() {
    var argument = new Argument(theory, "Tried", "ln(u) <= u - 1");
    argument.declare("real", "u > 0");
    assertThat(heading(argument).range(Typeset::plain)).isEqualTo("For every real u > 0:");
  }

  @Test
  void aCellThatIsRunAgainDefinesItsNamesOnce() {
    List.of("c = 1", "d = c + 1", "c = 1").forEach(theory::define);
    Heading heading = heading(new Argument(theory, "Tried", "d > c"));
    assertThat(heading.definitions(heading.abbreviations(), HeadingTest::marked))
        .isEqualTo("«c = 1»\u2003 «d = c + 1»");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mix(w, d, e) = d; b > 1; not a new name",
        "mix(d) = 1; b > 1; not a new name",
        "c(floor) = floor(1); b > 1; floor is built in",
        "c(b) = s; c(4) > 0; a parameter cannot be called b",
        "c(p) = OPT; c(p̂) > 0; a parameter cannot be called p",
        "c = 1; mean(p, b -> f(0, 1)) > 1; a parameter cannot be called b",
        "p̂ = moved(p̂, t -> t + 1); mean(p̂) > 0; before it is fixed",
        "c = 1 /* + 1 */; c > 0; no comment",
        "c\u200b = 1; b > 1; no invisible character"
      })
  void aNameThatWouldNotMeanWhatItSeemsToIsRefused(String let, String formula, String cause) {
    var argument = new Argument(theory, "Tried", formula);
    assertThatThrownBy(
            () -> {
              argument.let(let);
              heading(argument);
            })
        .hasMessageContaining(cause);
  }

  private static String marked(Formula it) {
    return "«" + it.typed() + "»";
  }

  private static Heading heading(Argument argument) {
    Statement statement = argument.statement();
    return statement.heading(statement.stated("Tried"));
  }

  /** Mixes sorts within conditions, hides names behind draws, and defines names twice. */
  private static Argument generated(Random random) {
    var theory = Theories.empty();
    List<String> names = new ArrayList<>(List.of("1", "b"));
    for (int i = random.nextInt(5); i > 0; i--) {
      String name = pick(random, List.of("c", "d"));
      theory.define(name + " = " + pick(random, names) + " + [" + pick(random, names) + " > 2]");
      names.add(name);
    }
    List<String[]> calls = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      String other = pick(random, names);
      String sort = pick(random, List.of("whole", "real"));
      calls.add(
          switch (random.nextInt(6)) {
            case 0 -> new String[] {sort, "v" + i + " >= 0"};
            case 1 -> new String[] {sort, other + " <= v" + i + " <= w" + i};
            case 2 -> new String[] {sort, "v" + i + " > " + other + " || v" + i + " < 0"};
            case 3 -> new String[] {"drawn", "v" + i, "uniform(0, floor(abs(" + other + ")))"};
            default -> new String[] {"let", "v" + i + " = 2*" + other};
          });
      names.add("v" + i);
    }
    calls.add(
        pick(
            random,
            List.of(
                new String[] {"given", pick(random, names) + " != 7"},
                new String[] {"whole", "b >= 2"},
                new String[] {"let", "p = point(1 + floor(abs(" + pick(random, names) + ")))"})));
    names.addAll(List.of("y", "y", "x", "mean(p)"));
    String sum = pick(random, names) + " + " + pick(random, names);
    var argument = new Argument(theory, "Generated", sum + " < " + sum + " + 1");
    for (String[] call : calls) {
      if (List.of("whole", "real").contains(call[0])) {
        argument.declare(call[0], call[1]);
      } else {
        argument.call(List.of(call));
      }
    }
    return argument;
  }

  /** Gives each name the one meaning that the words give it. */
  private static Scope asRead(String range, String where) {
    Scope scope = Vocabulary.ALL;
    for (MatchResult part : parts(range)) {
      String sort = String.valueOf(part.group(1)).strip();
      if (sort.equals("whole") || sort.equals("real")) {
        String name = part.group(2).split(" ", -1)[0];
        var variable = Term.variable(name, sort.equals("real") ? Term.Sort.REAL : Term.Sort.WHOLE);
        scope = name.equals("b") ? scope.set(name, variable) : scope.with(name, variable);
      }
    }
    for (MatchResult part : parts(where)) {
      var it = new Abbreviation(Formula.of(part.group(2)), scope);
      assertThat(it.name.equals("p") || !scope.knows(it.name, 0)).as(where).isTrue();
      scope = it.name.equals("p") ? scope.set("p", it.apply(scope, List.of())) : scope.with(it);
    }
    return scope;
  }

  private static List<MatchResult> parts(String words) {
    return PART.matcher(words).results().toList();
  }

  private static Set<Term> expanded(Set<Term> terms) {
    return terms.stream().map(Draws::expanded).collect(Collectors.toSet());
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
