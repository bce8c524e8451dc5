package org.tailrisk.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.stats.Sample;

class AutoKTest {
  @Test
  void growsWithLengthClusteringAndNearnessToAPowerLaw() {
    int plain = k(StudyModel.IID_T3, 2500);
    assertThat(k(StudyModel.IID_T3, 10_000)).isGreaterThan(2 * plain);
    assertThat(k(StudyModel.ARMA, 2500)).isGreaterThan(2 * plain);
    assertThat(k(StudyModel.PARETO, 2500)).isGreaterThan(3 * plain / 2);
  }

  @Test
  void movesLittleFromOneNightToTheNext() {
    double[] losses = StudyModel.GARCH_T.simulate(3000, 1).losses();
    for (boolean rolling : new boolean[] {false, true}) {
      int yesterday = AutoK.of(Sample.of(Arrays.copyOf(losses, 2500)));
      for (int day = 1; day <= 500; day++) {
        int today = AutoK.of(Sample.of(Arrays.copyOfRange(losses, rolling ? day : 0, 2500 + day)));
        assertThat((double) today / yesterday).isBetween(0.92, 1.08);
        yesterday = today;
      }
    }
  }

  @Test
  void aPairTakesItsMarketsK() {
    SimulatedPath path = StudyModel.WEAK_PAIR.simulate(2500, 1);
    Sample market = Sample.of(path.market());
    SeriesAnalysis firm = SeriesAnalysis.of(Sample.of(path.losses()), Settings.defaults());
    assertThat(firm.against(market).k()).isEqualTo(AutoK.of(market)).isNotEqualTo(firm.k());
  }

  private static int k(StudyModel model, int n) {
    return AutoK.of(Sample.of(model.simulate(n, 1).losses()));
  }
}
