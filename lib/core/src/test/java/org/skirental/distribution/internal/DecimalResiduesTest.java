package org.skirental.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skirental.number.Exact;

class DecimalResiduesTest {
  private final Random random = new Random(22);

  @Test
  void randomDoublesOfEverySize() {
    assertAsPrinted(random.doubles(10_000, 1, 2).map(x -> Math.scalb(x, random.nextInt(-700, 53))));
    assertAsPrinted(random.doubles(40_000, 1, 2).map(x -> Math.scalb(x, random.nextInt(-30, 53))));
  }

  @Test
  void powersAndTheirNeighbours() {
    assertAsPrinted(
        withNeighbours(IntStream.rangeClosed(-700, 53).mapToDouble(e -> Math.scalb(1.0, e))));
    assertAsPrinted(
        withNeighbours(IntStream.range(-210, 16).mapToDouble(e -> Double.parseDouble("1e" + e))));
  }

  @Test
  void shortDecimalsAndTheirNeighbours() {
    assertAsPrinted(
        withNeighbours(
            random
                .longs(5000, 1, 100_000)
                .mapToDouble(n -> BigDecimal.valueOf(n, random.nextInt(-10, 30)).doubleValue())));
  }

  @Test
  void shortBinaryFractionsWhichOftenTie() {
    assertAsPrinted(
        random
            .longs(30_000, 1L << 52, 1L << 53)
            .mapToDouble(
                n -> Math.scalb((double) (n & -1L << random.nextInt(53)), -random.nextInt(80))));
  }

  @Test
  void doublesAHairFromATieOrFromTheEndOfTheirInterval() {
    // In units of 10^-k, the double n × 2^-q is n × 5^k / 2^(q − k). So solve for the remainder.
    DoubleStream.Builder close = DoubleStream.builder();
    for (int q = 60; q < 92; q++) {
      int k = (int) Math.ceil(q * Math.log10(2));
      BigInteger tie = BigInteger.TWO.pow(q - k - 1);
      for (int hair = -40; hair <= 40; hair++) {
        BigInteger n = solve(k, tie.add(BigInteger.valueOf(hair)), q - k);
        // The end of an interval is an odd multiple of half the spacing, and matters near a ten.
        BigInteger end = solve(k - 1, BigInteger.valueOf(hair), q - k + 2).shiftRight(1);
        for (BigInteger found : new BigInteger[] {n, end}) {
          if (found.bitLength() <= 53) {
            close.add(Math.scalb((double) (found.longValue() | 1L << 52), -q));
          }
        }
      }
    }
    assertAsPrinted(withNeighbours(close.build()));
  }

  /** Returns n with n × 5^fives = remainder, modulo 2^bits. */
  private static BigInteger solve(int fives, BigInteger remainder, int bits) {
    BigInteger modulus = BigInteger.TWO.pow(bits);
    return BigInteger.valueOf(5).pow(fives).modInverse(modulus).multiply(remainder).mod(modulus);
  }

  private static DoubleStream withNeighbours(DoubleStream values) {
    return values
        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
        .filter(x -> x >= DecimalResidues.SMALLEST && x < DecimalResidues.LIMIT);
  }

  private static void assertAsPrinted(DoubleStream stream) {
    double[] values = stream.toArray();
    DecimalResidues printed = new DecimalResidues(values.length);
    printed.read(values, values.length - 1, values.length);
    assertThat(printed.value).isNotEmpty();
    assertThat(
            IntStream.range(0, values.length)
                .filter(i -> !isAsPrinted(printed, i))
                .mapToObj(i -> printed.value[i]))
        .isEmpty();
  }

  private static boolean isAsPrinted(DecimalResidues printed, int i) {
    double value = printed.value[i];
    BigDecimal decimal = Exact.decimal(value);
    double residue = decimal.subtract(new BigDecimal(value)).doubleValue();
    return Math.abs(printed.residue[i] - residue) < 0x1p-99 * value;
  }
}
