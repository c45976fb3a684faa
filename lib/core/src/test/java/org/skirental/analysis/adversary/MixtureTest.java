package org.skirental.analysis.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

class MixtureTest {
  /** Thresholds with their weights. {@link Naive#NEVER} may be one of them. */
  private record Mixture(Map<Long, Long> weights) {
    static Mixture random(Random random, int span, boolean mayNeverBuy) {
      Map<Long, Long> weights = new TreeMap<>();
      for (int size = 2 + random.nextInt(4); weights.size() < size; ) {
        weights.put((long) random.nextInt(span), 1L + random.nextInt(3));
      }
      if (mayNeverBuy) {
        weights.put(Naive.NEVER, 1L + random.nextInt(5));
      }
      return new Mixture(weights);
    }

    Policy policy() {
      return RandomizedPolicy.mixture(
          weights.keySet().stream().map(Naive::policy).toList(), List.copyOf(weights.values()));
    }

    BigFraction regret(Naive naive, long rival, long stay) {
      long total = weights.values().stream().mapToLong(weight -> weight).sum();
      return weights.entrySet().stream()
          .map(it -> naive.stayCost(it.getKey(), stay).multiply(fraction(it.getValue(), total)))
          .reduce(naive.stayCost(rival, stay).negate(), BigFraction::add);
    }
  }

  @Test
  @Tag("slow")
  void agreesWithAnLpThatKnowsNothingOfBends() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Naive naive = Naive.random(random, fraction(3 + random.nextInt(10), 2));
      Mixture mixture = Mixture.random(random, 16, trial % 3 == 0);
      BigFraction radius = fraction(random.nextInt(30), 7);
      double most =
          LongStream.rangeClosed(0, 25)
              .mapToDouble(rival -> lp(naive, mixture, rival, radius))
              .max()
              .orElseThrow();
      assertThat(attack(naive, mixture, radius).loss().doubleValue())
          .as("%s against %s at %s", mixture, naive, radius)
          .isCloseTo(most, within(1e-7));
    }
  }

  /** A worst truth is a blend of two ways to move whole atoms, so this tries every such pair. */
  @Test
  void agreesWithBruteForceInFractions() {
    var random = new Random(2);
    for (int trial = 0; trial < 25; trial++) {
      long first = 1L + random.nextInt(4);
      long second = 5L + random.nextInt(4);
      var naive =
          new Naive(
              fraction(3 + random.nextInt(8), 2),
              Map.of(first, fraction(1, 3), second, fraction(2, 3)));
      Mixture mixture = Mixture.random(random, 8, false);
      long budget = random.nextInt(12);
      BigFraction most = BigFraction.ZERO;
      for (long rival = 0; rival <= 9; rival++) {
        Map<Long, BigFraction> byWork = new TreeMap<>();
        for (long x = 1; x <= 9; x++) {
          for (long y = 1; y <= 9; y++) {
            BigFraction regret =
                mixture.regret(naive, rival, x).add(mixture.regret(naive, rival, y).multiply(2));
            byWork.merge(
                Math.abs(x - first) + 2 * Math.abs(y - second), regret.divide(3), Exact::max);
          }
        }
        for (long u : byWork.keySet()) {
          for (long v : byWork.keySet()) {
            BigFraction share =
                v > budget && u <= budget ? fraction(budget - u, v - u) : BigFraction.ZERO;
            BigFraction blend =
                byWork.get(v).subtract(byWork.get(u)).multiply(share).add(byWork.get(u));
            most = u <= budget ? Exact.max(most, blend) : most;
          }
        }
      }
      assertThat(attack(naive, mixture, fraction(budget, 3)).loss()).isEqualTo(most);
    }
  }

  @Test
  void theWitnessIsWithinReachAndLosesThatMuch() {
    var random = new Random(3);
    List<Boolean> attained = new ArrayList<>();
    for (Naive naive : Naive.instances(600)) {
      Mixture mixture = Mixture.random(random, 60, random.nextInt(3) == 0);
      BigFraction radius = fraction(random.nextInt(200), 1 + random.nextInt(20));
      WorstCase worst = attack(naive, mixture, radius);
      assertThat(EarthMover.exactDistance(naive.distribution(), worst.truth()))
          .isLessThanOrEqualTo(radius);
      BigFraction shortfall =
          worst.loss().subtract(naive.rental().exactLoss(mixture.policy(), worst.truth()));
      assertThat(shortfall.doubleValue()).isBetween(0.0, worst.attained() ? 0 : 1e-5);
      attained.add(worst.attained());
    }
    assertThat(attained).contains(true, false);
  }

  @Test
  void theSearchSkipsNoRivalThatCouldWin() {
    var random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      Naive naive = Naive.random(random, fraction(40 + random.nextInt(100), 2));
      Mixture mixture = Mixture.random(random, 150, trial % 4 == 0);
      BigFraction radius = fraction(random.nextInt(120), 1 + random.nextInt(9));
      Target target =
          Target.of(new AttackContext(naive.rental(), naive.distribution()), mixture.policy());
      assertThat(
              LongStream.rangeClosed(0, 230)
                  .mapToObj(rival -> target.against(rival, rival).spend(radius).value())
                  .reduce(Exact::max))
          .contains(attack(naive, mixture, radius).loss());
    }
  }

  @Test
  void aMixtureOfOneThresholdIsThatThreshold() {
    var random = new Random(5);
    for (Naive naive : Naive.instances(200)) {
      var adversary = Adversary.against(naive.rental(), naive.distribution());
      long day = 1L + random.nextInt(40);
      Policy mixture = RandomizedPolicy.buyingOn(Distributions.point(day));
      BigFraction radius = fraction(random.nextInt(50), 7);
      assertThat(adversary.worstCase(mixture, radius).loss())
          .isEqualTo(adversary.worstCase(Policy.buyOnDay(day), radius).loss());
      assertThat(excess(naive, adversary.worstAgainstSlope(mixture, 1.5)))
          .isEqualTo(excess(naive, adversary.worstAgainstSlope(Policy.buyOnDay(day), 1.5)));
    }
  }

  @Test
  void hugeDaysAddLittleWorkAndManyAreRefused() {
    Rental rental = Rental.withBuyCost(1e14);
    Policy policy = RandomizedPolicy.buyingOn(Samples.of("9:1 10000005:2 90000000000000:1"));
    WorstCase worst =
        Adversary.against(rental, Samples.of("5:1 70000000000000:1 1000000000000000:1e-15"))
            .worstCase(policy, 1e7);
    assertThat(rental.exactLoss(policy, worst.truth())).isEqualTo(worst.loss());
    Policy wide = RandomizedPolicy.buyingOn(Distributions.uniform(1, Adversary.MAX_MIXTURE_SIZE));
    assertRefused(
        () -> Adversary.against(HUNDRED, Distributions.point(1)).worstCase(wide, 1), "thresholds");
  }

  private static BigFraction excess(Naive naive, WorstCase worst) {
    BigFraction distance = EarthMover.exactDistance(naive.distribution(), worst.truth());
    return worst.loss().subtract(distance.multiply(fraction(3, 2)));
  }

  private static WorstCase attack(Naive naive, Mixture mixture, BigFraction radius) {
    return Adversary.against(naive.rental(), naive.distribution())
        .worstCase(mixture.policy(), radius);
  }

  /**
   * One variable for the mass that each atom sends to each day, and one for distance sent far out.
   */
  private static double lp(Naive naive, Mixture mixture, long rival, BigFraction radius) {
    var model = new ExpressionsBasedModel();
    Expression work = model.addExpression().upper(radius.doubleValue());
    double farSlope =
        mixture.regret(naive, 0, 1001).subtract(mixture.regret(naive, 0, 1000)).doubleValue();
    work.set(model.addVariable().lower(0).weight(farSlope), 1);
    naive.mass.forEach(
        (from, mass) -> {
          Expression sent = model.addExpression().level(1);
          for (long to = 1; to <= 27; to++) {
            double regret = mixture.regret(naive, rival, to).multiply(mass).doubleValue();
            Variable share = model.addVariable().lower(0).weight(regret);
            sent.set(share, 1);
            work.set(share, mass.doubleValue() * (double) Math.abs(to - from));
          }
        });
    return model.maximise().getValue();
  }
}
