package org.skirental.explorer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.algorithm.Algorithms;
import org.skirental.algorithm.MainAlgorithm;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.analysis.internal.AlgorithmEntry;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.CostCurve;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

/** The page's fields, read, and all that it draws from them, as maps, lists, numbers and text. */
final class Scene {
  private static final long MAX_BUY_COST = 1_000_000_000_000L;
  private static final long MAX_RANDOMIZED_BUY_COST = 1_000_000;
  private static final long MAX_RADIUS = 1_000_000_000_000L;
  private static final int COST_SAMPLES = 120;

  final Rental rental;
  final Map<Long, BigFraction> weights;
  final Distribution prediction;
  final BigFraction radius;
  final BigFraction lambda;
  final AlgorithmEntry choice;

  private final Adversary adversary;

  /** Takes the text of each field by its name, which is also its name in the address. */
  Scene(UnaryOperator<String> fields) {
    rental =
        FieldException.in(
            "b", () -> Rental.withBuyCost(atMost("the buy cost", fields.apply("b"), MAX_BUY_COST)));
    Forecast forecast =
        FieldException.in(
            "prediction", () -> Forecast.drawn(fields.apply("prediction"), rental.exactBuyCost()));
    weights = forecast.weights;
    prediction = forecast.distribution;
    radius =
        FieldException.in(
            "radius", () -> Exact.of(atMost("η", fields.apply("radius"), MAX_RADIUS)));
    lambda =
        FieldException.in(
            "lambda", () -> Exact.probability("λ", TypedNumbers.number(fields.apply("lambda"))));
    choice = FieldException.in("algorithm", () -> named(fields.apply("algorithm")));
    adversary = Adversary.against(rental, prediction);
  }

  Map<String, Object> answer() {
    Policy policy = FieldException.in("algorithm", () -> policyOf(choice));
    WorstCase worst = FieldException.in("radius", () -> adversary.worstCase(policy, radius));
    MainAlgorithm.Decision working = Algorithms.main().explain(rental, prediction);
    long lastDay = prediction.lastDay();
    long rentDays =
        policy instanceof RandomizedPolicy mixture
            ? mixture.buyDay().lastDay() - 1
            : ((DeterministicPolicy) policy).rentDays().orElse(lastDay);
    // The pictures show a little past the last day of interest.
    long horizon = Math.max(Math.max(lastDay, rentDays + 1), rental.breakEvenDay()) * 11 / 10 + 1;
    CostCurve costs = rental.costCurve(prediction);

    Map<String, Object> answer = new HashMap<>();
    answer.put("sentence", Wording.advice(this, policy, worst));
    answer.put("java", Wording.source(this));

    answer.put("radius", radius);
    answer.put("horizon", horizon);
    answer.put("worstLoss", worst.loss());
    answer.put("prediction", bars());
    answer.put("truth", atoms(worst.truth()));
    answer.put("moves", moves(worst.truth()));
    answer.put("costs", costs(costs, horizon));
    answer.put("chosen", mark(policy));
    long width = choice.takesWidth() ? width(choice) : 0;
    answer.put("window", width == 0 ? List.of() : List.of(rentDays - width, rentDays));
    answer.put("optimum", mark(working.predictedOptimum()));
    answer.put(
        "truncation", Map.of("days", working.truncation(), "cost", costs.at(working.truncation())));
    return answer;
  }

  /** Returns the distances at which the curves are drawn: two to a decade, and more near 1. */
  List<Double> radii() {
    var radii = new TreeSet<>(List.of(0.01, 0.03, 0.1, 0.3, 0.6, 1.0, 2.0, 4.0));
    for (double far = 10; far <= 10 * rental.buyCost() && far <= MAX_RADIUS; far *= 10) {
      radii.addAll(List.of(far, Math.min(3 * far, (double) MAX_RADIUS)));
    }
    return List.copyOf(radii);
  }

  /** Returns an algorithm's worst loss at each of the {@link #radii}. */
  Map<String, Object> curve(String algorithm) {
    AlgorithmEntry other = FieldException.in("compare", () -> named(algorithm));
    List<Double> radii = radii();
    List<WorstCase> worst =
        FieldException.in("compare", () -> adversary.curve(policyOf(other), radii));
    List<Object> points = new ArrayList<>();
    for (int i = 0; i < radii.size(); i++) {
      points.add(List.of(radii.get(i), worst.get(i).loss()));
    }
    return Map.of("id", other.id, "label", other.label, "points", points);
  }

  /** An algorithm with no bound of its own is shown against Algorithm 1's. */
  Map<String, Object> bound() {
    AlgorithmEntry owner = choice.bound(width(choice)).isPresent() ? choice : AlgorithmEntry.MAIN;
    var bound = owner.bound(width(owner)).orElseThrow();
    List<Object> points = new ArrayList<>();
    radii().forEach(at -> points.add(List.of(at, bound.apply(rental, at))));
    return Map.of("id", "bound", "label", owner.label + "'s bound", "points", points);
  }

  private Policy policyOf(AlgorithmEntry algorithm) {
    if (algorithm.isRandomized() && rental.buyCost() > MAX_RANDOMIZED_BUY_COST) {
      throw new IllegalArgumentException("here " + algorithm.label + " needs b to be at most 10^6");
    }
    return algorithm.create(lambda, width(algorithm)).decide(rental, prediction);
  }

  private long width(AlgorithmEntry algorithm) {
    return algorithm.width(rental, OptionalLong.empty());
  }

  private static AlgorithmEntry named(String id) {
    return AlgorithmEntry.named(id)
        .filter(AlgorithmEntry.algorithms()::contains)
        .orElseThrow(
            () -> new IllegalArgumentException("there is no algorithm " + TypedNumbers.quoted(id)));
  }

  /** Returns each day with its probability, and its weight as text that reads back exactly. */
  private List<Object> bars() {
    List<Object> bars = new ArrayList<>();
    weights.forEach(
        (day, weight) ->
            bars.add(
                Map.of(
                    "day",
                    day,
                    "mass",
                    prediction.mass(day),
                    "weight",
                    weight,
                    "text",
                    TypedNumbers.text(weight))));
    return bars;
  }

  private static List<Object> atoms(Distribution distribution) {
    List<Object> atoms = new ArrayList<>();
    distribution
        .days()
        .forEach(day -> atoms.add(Map.of("day", day, "mass", distribution.mass(day))));
    return atoms;
  }

  private List<Object> moves(Distribution truth) {
    List<Object> moves = new ArrayList<>();
    for (EarthMover.Move move : EarthMover.plan(prediction, truth)) {
      if (move.from() != move.to()) {
        moves.add(Map.of("from", move.from(), "to", move.to(), "mass", move.mass()));
      }
    }
    return moves;
  }

  /**
   * The curve bends at each atom. The page's axis is not linear, so it needs points between too.
   */
  private List<Object> costs(CostCurve costs, long horizon) {
    var thresholds = new TreeSet<Long>();
    prediction.days().forEach(day -> thresholds.addAll(List.of(day - 1, day)));
    for (int i = 0; i <= COST_SAMPLES; i++) {
      thresholds.add(Math.round((double) horizon * Math.pow(i / (double) COST_SAMPLES, 3)));
    }
    List<Object> points = new ArrayList<>();
    thresholds.forEach(days -> points.add(List.of(days, costs.at(days))));
    return points;
  }

  /** Never buying has no {@code days}, and a random choice runs from there to {@code last}. */
  private Map<String, Object> mark(Policy policy) {
    double cost = rental.cost(policy, prediction);
    if (policy instanceof RandomizedPolicy mixture) {
      Distribution buyDay = mixture.buyDay();
      return Map.of("days", buyDay.atoms().day(0) - 1, "last", buyDay.lastDay() - 1, "cost", cost);
    }
    return policy instanceof Threshold threshold
        ? Map.of("days", threshold.days(), "cost", cost)
        : Map.of("cost", cost);
  }

  private static Number atMost(String name, String text, long limit) {
    Number number = TypedNumbers.number(text);
    if (Exact.nonNegative(name, number).compareTo(BigFraction.of(limit)) > 0) {
      throw new IllegalArgumentException("here " + name + " may be at most 10^12");
    }
    return number;
  }
}
