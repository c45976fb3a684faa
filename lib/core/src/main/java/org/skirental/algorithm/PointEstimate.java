package org.skirental.algorithm;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.distribution.Distribution;
import org.skirental.rental.Policy;
import org.skirental.rental.RandomizedPolicy;
import org.skirental.rental.Rental;

/** How a distribution is reduced to the single day y that a point-prediction algorithm takes. */
public enum PointEstimate {
  /** The mean. */
  MEAN,
  /** The lower median. */
  MEDIAN,
  /** The earliest likeliest day. */
  MODE,
  /** One draw. The result is the exact mixture over that draw, so it needs no seed. */
  SAMPLE;

  /** Returns one policy if y ≥ b, and the other if not. */
  Policy choose(
      Rental rental, Distribution prediction, Supplier<Policy> ifLong, Supplier<Policy> ifShort) {
    BigFraction chance = chanceOfLong(rental, prediction);
    if (chance.isOne() || chance.isZero()) {
      return chance.isOne() ? ifLong.get() : ifShort.get();
    }
    return RandomizedPolicy.mixture(
        List.of(ifLong.get(), ifShort.get()), List.of(chance, BigFraction.ONE.subtract(chance)));
  }

  private BigFraction chanceOfLong(Rental rental, Distribution prediction) {
    return switch (this) {
      case MEAN -> certain(prediction.compareMean(rental.exactBuyCost()) >= 0);
      case MEDIAN -> certain(prediction.quantile(0.5) >= rental.breakEvenDay());
      case MODE -> certain(prediction.mode() >= rental.breakEvenDay());
      case SAMPLE -> prediction.exactTail(rental.breakEvenDay() - 1);
    };
  }

  private static BigFraction certain(boolean outcome) {
    return outcome ? BigFraction.ONE : BigFraction.ZERO;
  }
}
