package org.tailrisk.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratedRealDataTest {
  private static RealStocks real;

  @BeforeAll
  static void read() throws IOException {
    real = RealStocks.read();
    assertThat(real.stocks()).hasSize(378);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 25})
  void qmesIsNearestToTheMeanLossOnTheWorstMarketDays(int worstDays) {
    Map<Estimator, RealStocks.MesFit> fits = real.mesFits(worstDays);
    assertThat(Qmes.best(fits, fit -> -Math.abs(Math.log(fit.medianRatio()))))
        .isEqualTo(Estimator.CALIBRATED);
    assertThat(Qmes.best(fits, RealStocks.MesFit::rankCorrelation)).isEqualTo(Estimator.CALIBRATED);
  }

  /** Constants that suit the simulated models alone can understate real stocks twofold. */
  @ParameterizedTest
  @ValueSource(doubles = {0.99, 0.999})
  void varIsExceededAboutAsOftenAsItShouldBeInTheSample(double level) {
    assertThat(real.exceedanceRatio(level)).isBetween(0.85, 1.15);
  }

  @Test
  void automaticKIsSteadyOverTheLastYear() {
    assertThat(StatUtils.percentile(real.changesOfK(), 99)).isLessThan(0.05);
  }
}
