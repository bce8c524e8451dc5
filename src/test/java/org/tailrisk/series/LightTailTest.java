package org.tailrisk.series;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tailrisk.simulate.StudyModel;

class LightTailTest {
  private static double shareFlagged(StudyModel model, int days) {
    return LightTailFlags.share(model, days, 200);
  }

  @Test
  void inTwentyYearsAnExponentialTailIsOftenFlaggedAndThatOfSharesSeldom() {
    assertThat(shareFlagged(StudyModel.LAPLACE, 5000)).isGreaterThan(0.4);
    assertThat(shareFlagged(StudyModel.IID_T3, 5000)).isLessThan(0.05);
    assertThat(shareFlagged(StudyModel.GARCH_T, 5000)).isLessThan(0.05);
  }
}
