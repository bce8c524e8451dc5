package org.tailrisk.estimate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.testing.Pinned;

class CalibratedReferenceTest {
  private static final List<StudyModel> MODELS =
      List.of(
          StudyModel.ARMA,
          StudyModel.GARCH_T,
          StudyModel.IID_T2,
          StudyModel.SV,
          StudyModel.GARCH_PAIR,
          StudyModel.FACTOR_PAIR,
          StudyModel.NEGATIVE_PAIR,
          StudyModel.REGIME_PAIR);

  @Test
  void estimatesAndLimitsAreThePinnedOnes() throws IOException {
    Pinned pinned =
        new Pinned("calibrated_expected.csv", "model,n,option_k,measure,k,estimate,lower,upper");
    for (StudyModel model : MODELS) {
      for (int n : new int[] {250, 2500, 10_000}) {
        SimulatedPath path = model.simulate(n, 1);
        for (Integer k : Arrays.asList(null, n / 50)) {
          String name = model.label() + "," + n + "," + (k == null ? "auto" : k);
          for (Estimate row : estimates(path, Settings.defaults().withK(k))) {
            if (row.estimator() == Estimator.CALIBRATED) {
              pinned.add(
                  name + "," + row.measure().label() + "," + row.k(),
                  row.value(),
                  row.lower(),
                  row.upper());
            }
          }
        }
      }
    }
    pinned.assertUnchanged();
  }

  private static List<Estimate> estimates(SimulatedPath path, Settings settings) {
    return path.market().length == 0
        ? TailRisk.of(path.losses(), settings).estimates()
        : TailRisk.of(path.losses(), path.market(), settings).estimates();
  }
}
