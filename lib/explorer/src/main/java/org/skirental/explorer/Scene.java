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

/** The page's fields, in steps, and all that it draws from them, in its unit. */
final class Scene {
  private static final BigFraction MAX_BUY_COST = BigFraction.of(1_000_000_000_000L);
  private static final long MAX_RANDOMIZED_BUY_COST = 1_000_000;
  private static final long MAX_RADIUS = 1_000_000_000_000L;
  private static final int COST_SAMPLES = 120;

  final Scale scale;
  final Rental rental;
  final Forecast forecast;
  final Distribution prediction;
  final BigFraction radius;
  final BigFraction lambda;
  final AlgorithmEntry choice;

  private final Adversary adversary;

  /** Takes the text of each field by its name, which is also its name in the address. */
  Scene(UnaryOperator<String> fields) {
    scale = Scale.of(fields.apply("unit"), fields.apply("step"));
    rental = FieldException.in("b", () -> rental(fields.apply("b")));
    forecast =
        FieldException.in(
            "prediction",
            () -> Forecast.drawn(fields.apply("prediction"), scale, rental.exactBuyCost()));
    prediction = forecast.distribution;
    radius = FieldException.in("radius", () -> radius(fields.apply("radius")));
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
    answer.put("unit", scale.unit());
    answer.put("step", scale.step());
    answer.put("radius", scale.inUnits(radius));
    answer.put("horizon", scale.inUnits(horizon));
    answer.put("worstLoss", scale.inUnits(worst.loss()));
    answer.put("prediction", forecast.bars());
    answer.put("truth", atoms(worst.truth()));
    answer.put("moves", moves(worst.truth()));
    answer.put("costs", costs(costs, horizon));
    answer.put("chosen", mark(policy));
    long width = choice.takesWidth() ? width(choice) : 0;
    answer.put("window", width == 0 ? List.of() : pair(rentDays - width, rentDays));
    answer.put("optimum", mark(working.predictedOptimum()));
    answer.put("truncation", mark(new Threshold(working.truncation())));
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
    AlgorithmEntry other = named(algorithm);
    List<Double> radii = radii();
    List<WorstCase> worst = adversary.curve(policyOf(other), radii);
    List<Object> points = new ArrayList<>();
    radii.forEach(at -> points.add(pair(at, worst.get(points.size()).loss())));
    return Map.of("id", other.id, "label", other.label, "points", points);
  }

  /** An algorithm with no bound of its own is shown against Algorithm 1's. */
  Map<String, Object> bound() {
    AlgorithmEntry owner = choice.bound(width(choice)).isPresent() ? choice : AlgorithmEntry.MAIN;
    var bound = owner.bound(width(owner)).orElseThrow();
    var points = radii().stream().map(at -> pair(at, bound.apply(rental, at))).toList();
    return Map.of("id", "bound", "label", owner.label + "'s bound", "points", points);
  }

  private Policy policyOf(AlgorithmEntry algorithm) {
    if (algorithm.isRandomized() && rental.buyCost() > MAX_RANDOMIZED_BUY_COST) {
      throw new IllegalArgumentException(
          "here " + algorithm.label + " needs b to be at most 10^6 steps");
    }
    return algorithm.create(lambda, width(algorithm)).decide(rental, prediction);
  }

  private long width(AlgorithmEntry algorithm) {
    return algorithm.width(rental, OptionalLong.empty());
  }

  private static AlgorithmEntry named(String id) {
    return AlgorithmEntry.named(id)
        .filter(AlgorithmEntry.algorithms()::contains)
        .orElseThrow(() -> TypedNumbers.unknown("algorithm", id));
  }

  private List<?> atoms(Distribution truth) {
    return truth
        .days()
        .mapToObj(day -> Map.of("day", scale.inUnits(day), "mass", truth.mass(day)))
        .toList();
  }

  private List<?> moves(Distribution truth) {
    return EarthMover.plan(prediction, truth).stream()
        .filter(move -> move.from() != move.to())
        .map(move -> Map.of("days", pair(move.from(), move.to()), "mass", move.mass()))
        .toList();
  }

  /** The curve bends at each atom. The page's axis is not linear, so it needs points between. */
  private List<?> costs(CostCurve costs, long horizon) {
    var thresholds = new TreeSet<Long>();
    prediction.days().forEach(day -> thresholds.addAll(List.of(day - 1, day)));
    for (int i = 0; i <= COST_SAMPLES; i++) {
      thresholds.add(Math.round((double) horizon * Math.pow(i / (double) COST_SAMPLES, 3)));
    }
    return thresholds.stream().map(days -> pair(days, costs.at(days))).toList();
  }

  /** Never buying has no {@code days}, and a random choice runs from there to {@code last}. */
  private Map<String, Object> mark(Policy policy) {
    Number cost = scale.inUnits(rental.cost(policy, prediction));
    if (policy instanceof RandomizedPolicy mixture) {
      Distribution buyDay = mixture.buyDay();
      Number first = scale.inUnits(buyDay.atoms().day(0) - 1);
      return Map.of("days", first, "last", scale.inUnits(buyDay.lastDay() - 1), "cost", cost);
    }
    return policy instanceof Threshold threshold
        ? Map.of("days", scale.inUnits(threshold.days()), "cost", cost)
        : Map.of("cost", cost);
  }

  private List<Number> pair(Number first, Number second) {
    return List.of(scale.inUnits(first), scale.inUnits(second));
  }

  private Rental rental(String text) {
    BigFraction steps = scale.inSteps(TypedNumbers.number(text));
    if (steps.compareTo(BigFraction.ONE) <= 0 || steps.compareTo(MAX_BUY_COST) > 0) {
      String limits = "the buy cost must be above 1 step and at most 10^12 steps";
      throw new IllegalArgumentException(limits + ", and a step is " + scale.length(1));
    }
    return Rental.withBuyCost(steps);
  }

  private BigFraction radius(String text) {
    BigFraction steps = scale.inSteps(Exact.nonNegative("η", TypedNumbers.number(text)));
    if (steps.compareTo(BigFraction.of(MAX_RADIUS)) > 0) {
      throw new IllegalArgumentException("here η may be at most 10^12 steps");
    }
    return steps;
  }
}
