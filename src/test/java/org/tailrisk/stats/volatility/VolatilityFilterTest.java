package org.tailrisk.stats.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.stats.volatility.VolatilityFilter.Outcome;

/** Each rule of docs/methods/forecasts.md, against its formula. The first variance is 1. */
class VolatilityFilterTest {
  private static final Weights LAST_ONLY = new Weights(0, 1, 0, 0, 0, 0, 0, 0, 0);
  private static final Weights MEDIUM_ONLY = new Weights(0, 0, 0, 1, 0, 0, 0, 0, 0);

  private int day;

  @ParameterizedTest
  @ValueSource(doubles = {2, -2})
  void eachMeanTakesInASquareAtItsOwnRate(double loss) {
    double fall = loss > 0 ? 8 : 0;
    // The first variance counts as 30 losses, and no mean is slower than the even one.
    double[] expected = {
      1 + 3.0 / 31,
      4,
      1 + 0.25 * 3,
      1 + 0.05 * 3,
      1 + 3.0 / 31,
      1 + 0.25 * (fall - 1),
      1 + 0.05 * (fall - 1)
    };
    for (int mean = 0; mean < expected.length; mean++) {
      double[] weights = new double[Weights.COUNT];
      weights[mean] = 1;
      assertThat(after(Weights.of(weights), loss).variance(1))
          .isCloseTo(expected[mean], within(1e-12));
    }
  }

  @Test
  void theVarianceFollowsAShareOfTheMarkets() {
    assertThat(after(new Weights(0, 0, 0, 1, 0, 0, 0, 0.45, 0)).variance(3))
        .isCloseTo(1.9, within(1e-12));
  }

  @Test
  void aLargeLossCountsByItsLogarithm() {
    assertThat(after(LAST_ONLY, 2.5).variance(1)).isEqualTo(6.25);
    assertThat(after(LAST_ONLY, 10).variance(1))
        .isCloseTo(6.25 * (1 + Math.log(16)), within(1e-12));
  }

  @Test
  void aLossOfZeroChangesNothing() {
    assertThat(after(MEDIUM_ONLY, 2, 0, 0, 0).variance(1))
        .isEqualTo(after(MEDIUM_ONLY, 2).variance(1));
  }

  @ParameterizedTest
  @CsvSource({"0, -20, true", "4, -20, true", "5, -20, false", "0, -17, true", "0, -15, false"})
  void aJumpIsForgottenIfMostOfItIsUndoneWithinFiveMoves(
      int between, double rebound, boolean forgotten) {
    VolatilityFilter filter = after(MEDIUM_ONLY);
    assertThat(add(filter, 20)).isEqualTo(Outcome.JUMP);
    for (int move = 0; move < between; move++) {
      add(filter, 1);
    }
    assertThat(add(filter, rebound) == Outcome.REVERSAL).isEqualTo(forgotten);
    assertThat(filter.variance(1) == 1).isEqualTo(forgotten);
  }

  @Test
  void aSurpriseIsExpectedAgainOneAndThirteenWeeksLater() {
    VolatilityFilter filter = after(new Weights(0, 0, 0, 1, 0, 0, 0, 0, 0.5), 1, 3);

    for (int since = 1; since <= 91; since++) {
      double share = since == 91 ? 0.12 : since == 7 ? 0.15 * 0.35 : 0;
      double expected = 1 + 0.5 * share * (9 - 4);
      assertThat(filter.variance(1) / filter.variance(MEDIUM_ONLY, 1))
          .isCloseTo(expected, within(1e-12));
      add(filter, 1);
    }
  }

  private VolatilityFilter after(Weights weights, double... losses) {
    VolatilityFilter filter = new VolatilityFilter(Tuning.STANDARD, weights, 1, Moves.ADDITIVE);
    Arrays.stream(losses).forEach(loss -> add(filter, loss));
    return filter;
  }

  private Outcome add(VolatilityFilter filter, double loss) {
    return filter.add(++day, loss, filter.variance(1));
  }
}
