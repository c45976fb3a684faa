package org.skirental.analysis.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skirental.Samples.HUNDRED;
import static org.skirental.Samples.assertRefused;
import static org.skirental.number.Exact.fraction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.skirental.Naive;
import org.skirental.Samples;
import org.skirental.algorithm.Algorithms;
import org.skirental.analysis.Adversary;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.distribution.Distributions;
import org.skirental.distribution.EarthMover;
import org.skirental.number.Exact;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;
import org.skirental.rental.Threshold;

class AdversaryTest {
  private static final List<BigFraction> RADII =
      Stream.of("0", "1/7", "1", "5/2", "9", "300").map(Samples::number).toList();

  @Test
  @Tag("slow")
  void agreesWithAGeneralLpOverTransportPlans() {
    Random random = new Random(5);
    for (int trial = 0; trial < 120; trial++) {
      Naive naive = Naive.random(random, fraction(5 + random.nextInt(trial % 2 == 0 ? 24 : 7), 4));
      long threshold = random.nextInt(14);
      BigFraction radius = RADII.get(random.nextInt(RADII.size()));
      long horizon = Math.max(naive.mass.lastKey(), threshold) + 4;
      double expected =
          LongStream.rangeClosed(0, horizon)
              .mapToDouble(rival -> lp(naive, threshold, rival, horizon, radius))
              .max()
              .orElseThrow();
      assertThat(adversary(naive).worstCase(Policy.rentFor(threshold), radius).loss().doubleValue())
          .as("%s", naive)
          .isCloseTo(expected, within(1e-8));
    }
  }

  @Test
  void itsTruthIsWithinTheRadiusAndLosesWhatItSays() {
    Random random = new Random(6);
    for (Naive naive : Naive.instances(120)) {
      long threshold = random.nextInt(50);
      List<WorstCase> curve = adversary(naive).curve(Policy.rentFor(threshold), RADII);
      for (int i = 0; i < RADII.size(); i++) {
        Naive truth = Naive.of(naive.b, curve.get(i).truth());
        assertThat(naive.distance(truth)).isLessThanOrEqualTo(RADII.get(i));
        assertThat(truth.loss(threshold)).isEqualTo(curve.get(i).loss());
        assertThat(curve.get(i).attained()).isTrue();
      }
    }
  }

  @Test
  @Tag("slow")
  void pruningSkipsNoBetterRival() {
    Random random = new Random(7);
    for (int trial = 0; trial < 250; trial++) {
      Naive naive = Naive.random(random, fraction(40 + random.nextInt(200), 2));
      if (trial % 2 == 0) {
        Map<Long, BigFraction> thinning = new TreeMap<>();
        random
            .longs(25, 1, 360)
            .forEach(day -> thinning.put(day, fraction(1 + random.nextInt(9), 1L << (day / 30))));
        naive = new Naive(naive.b, thinning);
      }
      long threshold = trial % 5 == 0 ? Naive.NEVER : random.nextInt(250);
      BigFraction radius = fraction(random.nextInt(120), 1 + random.nextInt(9));
      AttackContext context = new AttackContext(naive.rental(), naive.distribution());
      BigFraction cost = naive.cost(threshold);
      Optional<BigFraction> everyRival =
          LongStream.rangeClosed(0, 370)
              .mapToObj(
                  rival ->
                      new Knapsack(context, threshold, cost, rival, rival).spend(radius).value())
              .reduce(Exact::max);
      assertThat(everyRival)
          .as("%s", naive)
          .contains(adversary(naive).worstCase(Naive.policy(threshold), radius).loss());
    }
  }

  @Test
  void neverBuyingIsTheLimitOfLateThresholds() {
    for (Naive naive : Naive.instances(100)) {
      for (BigFraction radius : RADII) {
        WorstCase worst = adversary(naive).worstCase(Policy.neverBuy(), radius);
        double late =
            adversary(naive).worstCase(Policy.rentFor(1L << 50), radius).loss().doubleValue();
        BigFraction shown = naive.rental().exactLoss(Policy.neverBuy(), worst.truth());
        assertThat(worst.loss().doubleValue())
            .isCloseTo(late, within(1e-9))
            .isCloseTo(shown.doubleValue(), within(1e-6));
        assertThat(worst.attained()).isEqualTo(shown.equals(worst.loss()));
        assertThat(EarthMover.exactDistance(naive.distribution(), worst.truth()))
            .isLessThanOrEqualTo(radius);
      }
    }
  }

  @Test
  void noTruthAtAnyRadiusBeatsTheOneForASlope() {
    Random random = new Random(8);
    for (Naive naive : Naive.instances(150)) {
      DeterministicPolicy policy =
          random.nextInt(5) == 0 ? Policy.neverBuy() : Policy.rentFor(random.nextInt(30));
      BigFraction slope = fraction(2 + random.nextInt(8), 2);
      WorstCase worst = adversary(naive).worstAgainstSlope(policy, slope);
      BigFraction distance = EarthMover.exactDistance(naive.distribution(), worst.truth());
      assertThat(adversary(naive).worstCase(policy, distance).loss()).isEqualTo(worst.loss());
      for (BigFraction radius : RADII) {
        assertThat(
                adversary(naive).worstCase(policy, radius).loss().subtract(slope.multiply(radius)))
            .isLessThanOrEqualTo(worst.loss().subtract(slope.multiply(distance)));
      }
    }
  }

  @Test
  void theBestResponseBeatsEveryOtherPolicy() {
    Random random = new Random(9);
    for (Naive naive : Naive.instances(60)) {
      Adversary adversary = adversary(naive);
      BigFraction radius = RADII.get(random.nextInt(RADII.size()));
      BigFraction best = adversary.worstCase(adversary.bestResponse(radius), radius).loss();
      LongStream.concat(LongStream.range(0, 130), LongStream.of(200, 500, 5000, Naive.NEVER))
          .forEach(
              days ->
                  assertThat(best)
                      .as("%s", naive)
                      .isLessThanOrEqualTo(adversary.worstCase(Naive.policy(days), radius).loss()));
    }
    assertThat(Adversary.against(HUNDRED, Distributions.point(30)).bestResponse(1))
        .isEqualTo(Policy.rentFor(129));
    assertThat(Adversary.against(HUNDRED, Distributions.point(30)).bestResponse(900))
        .isEqualTo(Policy.rentFor(0));
  }

  @Test
  void neverBuyingMeetsItsWorstCaseIfSomeMassIsPastTheRival() {
    WorstCase worst =
        Adversary.against(HUNDRED, Samples.of("2:1 200:1")).worstCase(Policy.neverBuy(), 1);
    assertThat(worst.attained()).isTrue();
    assertThat(HUNDRED.exactLoss(Policy.neverBuy(), worst.truth())).isEqualTo(BigFraction.of(50));
  }

  @Test
  void amongEqualResponsesTheEarliestIsTaken() {
    assertThat(Adversary.against(HUNDRED, Samples.of("50:1 200:1")).bestResponse(0))
        .isEqualTo(Policy.rentFor(0));
  }

  @Test
  void aSlopeIsComparedExactly() {
    // Carrying day 30 to day 41 gains 99 over 11 days.
    Adversary adversary = Adversary.against(HUNDRED, Distributions.point(30));
    BigFraction hair = fraction(1, 10).pow(30);
    assertThat(
            Stream.of(hair.negate(), BigFraction.ZERO, hair)
                .map(
                    nudge ->
                        adversary
                            .worstAgainstSlope(Policy.rentFor(40), nudge.add(9))
                            .truth()
                            .lastDay()))
        .containsExactly(41L, 30L, 30L);
  }

  @Test
  void theFractionOfBCountsTowardsASlope() {
    // At b = 1.9, the move from day 3 to day 4 gains nothing but that fraction.
    Naive naive = new Naive(Exact.of(1.9), Map.of(3L, BigFraction.ONE, 8L, BigFraction.ONE));
    for (long rival = 0; rival < 10; rival++) {
      var knapsack =
          new Knapsack(
              new AttackContext(naive.rental(), naive.distribution()),
              3,
              naive.cost(3),
              rival,
              rival);
      assertThat(knapsack.spend(fraction(1, 4)).value().doubleValue())
          .isCloseTo(lp(naive, 3, rival, 12, fraction(1, 4)), within(1e-9));
    }
  }

  @Test
  void referenceInstance() {
    Distribution p = Samples.of("14:227 6:168 1:6 66:7 180:2030 49:527");
    var decision = Algorithms.main().explain(HUNDRED, p);
    assertThat(List.of(decision.predictedOptimum(), decision.policy()))
        .containsExactly(Policy.rentFor(14), Policy.rentFor(24));
    assertThat(Adversary.against(HUNDRED, p).worstCase(decision.policy(), 1).loss().doubleValue())
        .isCloseTo(20.3956155143339, within(1e-12));
  }

  @Test
  void hugeDaysAndBuyCostsAddLittleWork() {
    Rental rental = Rental.withBuyCost(1e14);
    Distribution p = Samples.of("5:1 70000000000000:1 1000000000000000:1e-15");
    for (double radius : new double[] {0, 1, 1e7, 1e13, 1e17}) {
      WorstCase worst = Adversary.against(rental, p).worstCase(Policy.rentFor(10_000_005), radius);
      assertThat(rental.exactLoss(Policy.rentFor(10_000_005), worst.truth()))
          .isEqualTo(worst.loss());
    }
  }

  @Test
  void slopesThatDoublesCannotTellApartAreStillOrdered() {
    long big = 1L << 60;
    Step flat = new Step(0, 1, big, big, BigFraction.ZERO, 1);
    assertThat(new Step(1, 1, big, big + 1, BigFraction.ZERO, 1)).isLessThan(flat);
    assertThat(new Step(1, 1, big, big + 16, BigFraction.ZERO, 1)).isLessThan(flat);
    assertThat(new Step(1, 1, big, big, fraction(1, 2), 1)).isLessThan(flat);
    assertThat(new Step(1, 1, 3, 3, BigFraction.ZERO, 1)).isGreaterThan(flat);
  }

  @Test
  @Tag("slow")
  void answersAtTheSizeItIsMeantFor() {
    Random random = new Random(10);
    Rental rental = Rental.withBuyCost(10_000);
    Distribution p =
        Distribution.ofWeights(
            random.longs(1000, 1, 100_001).toArray(), random.doubles(1000).toArray());
    Threshold policy = Algorithms.main().decide(rental, p);
    WorstCase worst = Adversary.against(rental, p).worstCase(policy, 30);
    assertThat(rental.exactLoss(policy, worst.truth())).isEqualTo(worst.loss());
  }

  @Test
  void refusesBadOrOversizedInput() {
    Adversary adversary = Adversary.against(HUNDRED, Distributions.point(30));
    assertThat(adversary.worstCase(Policy.rentFor(40), 1))
        .hasToString("loss 9 on {30: 10/11, 41: 1/11}");
    assertThat(adversary.worstCase(Policy.neverBuy(), 1).toString())
        .startsWith("loss 1 approached by");
    assertRefused(
        () -> Adversary.against(HUNDRED, Distributions.uniform(1, 20_001)), "20000", "20001");
    assertRefused(() -> adversary.worstCase(Policy.rentFor(1), -1), "radius", "-1");
    assertRefused(() -> adversary.worstCase(Policy.rentFor(Distribution.MAX_DAY), 1), "threshold");
    assertRefused(() -> adversary.worstCase(Policy.neverBuy(), 1e19), "radius is too large");
    assertRefused(() -> adversary.worstAgainstSlope(Policy.rentFor(1), 0.5), "0.5");
    assertRefused(
        () -> Adversary.against(HUNDRED, Distributions.point(20_001)).bestResponse(1), "20001");
    assertRefused(
        () -> Adversary.against(HUNDRED, Distributions.uniform(1, 2_001)).bestResponse(1), "2001");
    assertRefused(
        () -> Adversary.against(Rental.withBuyCost(20_001), Distributions.point(1)).bestResponse(1),
        "20001");
  }

  @Test
  void stopsWhenInterrupted() {
    Adversary adversary = Adversary.against(HUNDRED, Distributions.point(30));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> adversary.worstCase(Policy.rentFor(40), 1))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static Adversary adversary(Naive naive) {
    return Adversary.against(naive.rental(), naive.distribution());
  }

  /**
   * One variable for the mass that each atom sends to each day. It knows nothing of the knapsack.
   */
  private static double lp(
      Naive naive, long threshold, long rival, long horizon, BigFraction radius) {
    var model = new ExpressionsBasedModel();
    Expression work = model.addExpression().upper(radius.doubleValue());
    naive.mass.forEach(
        (from, mass) -> {
          Expression sent = model.addExpression().level(1);
          for (long to = 1; to <= horizon; to++) {
            double regret =
                naive.stayCost(threshold, to).subtract(naive.stayCost(rival, to)).doubleValue();
            Variable share = model.addVariable().lower(0).weight(mass.doubleValue() * regret);
            sent.set(share, 1);
            work.set(share, mass.doubleValue() * (double) Math.abs(to - from));
          }
        });
    return model.maximise().getValue();
  }
}
