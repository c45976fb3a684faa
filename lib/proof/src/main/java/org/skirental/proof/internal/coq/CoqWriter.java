package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;
import org.skirental.proof.internal.logic.Vocabulary;

/**
 * A file of Coq as it is written. A long term gets a name, since terms share most of their parts.
 */
final class CoqWriter extends Notation {
  /** The fields of World, in Rules.v. */
  static final Map<Term, String> WORLD =
      Map.of(
          Vocabulary.PREDICTION,
          "prediction",
          Vocabulary.TRUTH,
          "truth",
          Vocabulary.POLICY,
          "thresholds",
          Operator.NEVER.of(),
          "never");

  private static final int LONG = 60;

  final StringBuilder text = new StringBuilder();

  private final Map<Term, Text> printed = new HashMap<>();
  private final Map<Term, String> variables = new HashMap<>();
  private final Map<Term, String> wholes = new HashMap<>();
  private int names;

  @Override
  Text name(Term variable) {
    return Text.atom(
        WORLD.containsKey(variable)
            ? WORLD.get(variable)
            : variables.computeIfAbsent(variable, it -> "v" + variables.size()));
  }

  @Override
  Text named(Term term) {
    return print(term.operand(0));
  }

  @Override
  Text print(Term term) {
    Text known = printed.get(term);
    if (known == null) {
      known = super.print(term);
      if (known.text().length() > LONG && term.operator != Operator.NAMED) {
        String name = "t" + names++;
        List<Term> free = numbers(term.variables);
        text.append("Definition %s%s := %s.\n".formatted(name, binders(free, false), known.text()));
        known = Text.call(name, free.stream().map(this::name).toList());
      }
      printed.put(term, known);
    }
    return known;
  }

  /** Applies a lemma to terms, and to proofs that are already text. */
  String call(String lemma, Object... arguments) {
    return Stream.of(arguments)
        .map(it -> it instanceof Term term ? print(term).at(9) : it.toString())
        .collect(joining(" ", "(" + lemma + " ", ")"));
  }

  /** Adds a lemma, and returns its name. */
  String lemma(String binders, String statement, String proof) {
    return lemma("l" + names++, binders, statement, proof);
  }

  String lemma(String name, String binders, String statement, String proof) {
    text.append(
        "Lemma %s%s : %s.\nProof. exact %s. Qed.\n".formatted(name, binders, statement, proof));
    return name;
  }

  static List<Term> numbers(Collection<Term> variables) {
    return variables.stream().filter(Term::isNumber).toList();
  }

  /** Binds variables, each maybe with the hypothesis that it is whole. */
  String binders(List<Term> free, boolean wholeness) {
    return free.stream()
        .map(
            it ->
                (wholeness && it.isWhole() ? " (# : R) (w# : whole #)" : " (# : R)")
                    .replace("#", name(it).text()))
        .collect(joining());
  }

  /** Proves something for every value of a variable. */
  String function(Term variable, String proof) {
    return "(fun" + binders(List.of(variable), true) + " => " + proof + ")";
  }

  /** Proves something from a hypothesis, which gets a name. */
  String assuming(String name, Term condition, String proof) {
    return "(fun " + name + " : " + print(condition).text() + " => " + proof + ")";
  }

  /** Gives values to the variables of {@link #binders}, and shows that the whole ones are whole. */
  String at(String lemma, List<Term> free, Function<Term, Term> value) {
    return call(
        lemma,
        free.stream()
            .flatMap(
                it ->
                    it.isWhole()
                        ? Stream.of(value.apply(it), whole(value.apply(it)))
                        : Stream.of(value.apply(it)))
            .toArray());
  }

  /** Proves that a term is whole, by its form. */
  String whole(Term it) {
    if (!wholes.containsKey(it)) {
      String proof =
          switch (it.operator) {
            case VARIABLE -> "w" + name(it).text();
            case CONSTANT -> call("whole_number", it);
            case NAMED -> whole(it.operand(0));
            case PLUS, MINUS, TIMES ->
                call(law("whole", it), whole(it.operand(0)), whole(it.operand(1)));
            case CHOICE ->
                call("whole_choice", it.operand(0), whole(it.operand(1)), whole(it.operand(2)));
            default -> call(law("whole", it), it.operands.toArray());
          };
      List<Term> free = numbers(it.variables);
      wholes.put(
          it,
          proof.length() <= LONG
              ? proof
              : at(lemma(binders(free, true), call("whole", it), proof), free, v -> v));
    }
    return wholes.get(it);
  }

  /** Proves that the masses add up to 1, which holds even if some are negative. */
  String total(Term d) {
    return switch (d.operator) {
      case NAMED -> total(d.operand(0));
      case VARIABLE -> call("total_variable", WORLD.get(d) + "_is");
      case MOVED -> call("total_moved", d.operand(1), total(d.operand(0)));
      case MIX -> {
        String sum =
            blend(d, "total_both", (w, i) -> call("total_share", w, total(Draws.parts(d).get(i))));
        yield call("total_mix", sum, "ltac:(" + unfolded(Draws.shares(d)) + ")");
      }
      default -> call(law("total", d), d.operands.toArray());
    };
  }

  /** Joins a proof for each share of a mixture, with the number of its part. */
  String blend(Term mix, String both, BiFunction<Term, Integer, String> part) {
    List<Term> shares = Draws.shares(mix);
    return IntStream.range(0, shares.size())
        .mapToObj(i -> part.apply(shares.get(i), i))
        .reduce((d, e) -> call(both, d, e))
        .orElseThrow();
  }

  /** The last share may have a name, under which {@code ring} cannot see that it is the rest. */
  private String unfolded(List<Term> shares) {
    List<String> given =
        shares.subList(0, shares.size() - 1).stream().map(it -> print(it).at(9)).toList();
    String rest = given.stream().map(it -> " - " + it).collect(joining("", "(1", ")"));
    return "change (%s = 1); ring"
        .formatted(Stream.concat(given.stream(), Stream.of(rest)).collect(joining(" + ")));
  }

  /** Names the lemma of Rules.v that is of some kind, and about a term's operator. */
  static String law(String kind, Term it) {
    return kind + "_" + it.operator.name().toLowerCase(Locale.ROOT);
  }
}
