package org.tailrisk.backtest.walkforward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRightForecastOfOverlappingSpansIsSeldomRejected(boolean heavy) {
    OverlapSize size = OverlapSize.of(heavy, 10, 1500, 100);
    assertThat(List.of(size.calibration(), size.kupiec(), size.christoffersen(), size.pooled()))
        .allMatch(share -> share <= 0.05);
    assertThat(size.calibration()).isPositive();
  }
}
