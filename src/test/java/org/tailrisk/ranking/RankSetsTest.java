package org.tailrisk.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankSetsTest {
  @ParameterizedTest
  @EnumSource
  void everyTickersSetHoldsItsTrueRank(RankCoverage.Design design) {
    assertThat(RankCoverage.simulate(design, true, 10, 1500, 400).worst())
        .isGreaterThanOrEqualTo(0.93);
  }

  @Test
  void anErrorThatAllShareCancels() {
    float[] shared = new float[CalendarBlocks.COUNT];
    Arrays.fill(shared, 5);
    RankSets sets =
        RankSets.of(
            new double[] {0.3, 0.2, 0.2, 0.1},
            new float[][] {shared, shared, shared, shared},
            0.95);
    assertThat(sets.lower()).containsExactly(1, 2, 2, 4);
    assertThat(sets.upper()).containsExactly(1, 3, 3, 4);
  }

  @Test
  void aHundredThousandTickersGetSetsThatSaySomething() {
    int n = 100_000;
    SplittableRandom random = new SplittableRandom(1);
    float[][] errors = new float[n][CalendarBlocks.COUNT];
    for (float[] ticker : errors) {
      for (int block = 0; block < 40; block++) {
        ticker[block] = (float) (0.002 * random.nextGaussian());
      }
    }
    RankSets sets =
        RankSets.of(IntStream.range(0, n).mapToDouble(j -> -2.0 * j / n).toArray(), errors, 0.95);
    assertThat(
            IntStream.range(0, n)
                .filter(
                    j ->
                        sets.lower()[j] > j + 1
                            || sets.upper()[j] < j + 1
                            || sets.upper()[j] - sets.lower()[j] > n / 5))
        .isEmpty();
  }

  @Test
  void theEnvelopeFindsTheSteepestPoint() {
    SplittableRandom random = new SplittableRandom(1);
    double[] s = random.doubles(200).map(value -> Math.rint(50 * value)).sorted().toArray();
    double[] u = random.doubles(200, -5, 5).toArray();
    Envelope envelope = new Envelope();
    IntStream.range(0, 200).forEach(k -> envelope.add(s[k], u[k]));
    for (double x = -9; x < 9; x += 0.5) {
      double from = x;
      assertThat(envelope.steepestSlope(x, 3))
          .isCloseTo(
              IntStream.range(0, 200)
                  .mapToDouble(k -> (u[k] - from) / (s[k] + 3))
                  .max()
                  .orElseThrow(),
              within(1e-12));
    }
  }
}
