package org.tailrisk.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VolatilityIndexTest {
  private static final LossRules RETURNS =
      new LossRules(
          ValueKind.RETURNS, /* logarithmic= */ true, Integer.MAX_VALUE, /* minObservations= */ 2);

  /** A feed of returns, which gives levels from some day on. */
  private static History levelsFrom(int first) {
    return History.of(
        "VIX",
        IntStream.range(0, 300).toArray(),
        IntStream.range(0, 300)
            .mapToDouble(day -> day < first ? 0.03 * Math.cos(day) : 20)
            .toArray());
  }

  @Test
  void laterValuesChangeNoEarlierLevel() {
    History history = levelsFrom(100);
    assertThat(VolatilityIndex.of(history, RETURNS).on(99))
        .isFinite()
        .isEqualTo(VolatilityIndex.of(history.upTo(99), RETURNS).on(99));
  }

  @Test
  void levelsAmongReturnsAreNotUsed() {
    assertThat(VolatilityIndex.of(levelsFrom(0), RETURNS).on(99)).isNaN();
    assertThat(VolatilityIndex.of(levelsFrom(100), RETURNS).on(299)).isNaN();
  }
}
