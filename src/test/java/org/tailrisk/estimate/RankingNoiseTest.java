package org.tailrisk.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A less biased estimate must not buy a worse ranking. */
class RankingNoiseTest {
  @ParameterizedTest
  @ValueSource(ints = {1000, 2500, 5000})
  void calibratedRanksAreNearestToTheTrueOnes(int days) {
    Map<Estimator, Double> agreements = RankingNoise.agreements(days, RankingNoise.UNIVERSES);
    assertThat(Qmes.best(agreements, Double::doubleValue)).isEqualTo(Estimator.CALIBRATED);
  }
}
