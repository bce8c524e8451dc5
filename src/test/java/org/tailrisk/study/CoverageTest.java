package org.tailrisk.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.StudyModel;

/** The targets of docs/calibrated.md, on 1,000 seeded samples of 2,500 days. */
class CoverageTest {
  @ParameterizedTest
  @EnumSource(names = {"AR", "GARCH", "IID_T3", "GARCH_T"})
  void oneSeriesIsCoveredByIntervalsThatAreNotWide(StudyModel model) {
    Outcome outcome = study(model);
    for (Measure measure : List.of(Measure.EXPECTILE, Measure.VAR, Measure.ES)) {
      Estimator rival = measure == Measure.ES ? Estimator.WEISSMAN : Estimator.LAWS;
      Tally published = Studies.find(outcome, measure, rival, CiMethod.D);
      Tally calibrated = Studies.find(outcome, measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
      assertThat(calibrated.intervals()).isEqualTo(1000);
      assertThat(calibrated.missRate()).as("misses of %s", measure).isLessThanOrEqualTo(0.07);
      assertThat(calibrated.medianWidth()).isLessThanOrEqualTo(1.3 * published.medianWidth());
      assertThat(calibrated.rmse()).isLessThanOrEqualTo(published.rmse());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ARCH_PAIR", "GARCH_PAIR", "FACTOR_PAIR"})
  void mesIsCoveredAndNearlyUnbiased(StudyModel model) {
    Outcome outcome = study(model);
    for (Measure measure : List.of(Measure.XMES, Measure.QMES)) {
      Tally calibrated = Studies.find(outcome, measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
      assertThat(calibrated.intervals()).isEqualTo(1000);
      assertThat(calibrated.missRate()).as("misses of %s", measure).isLessThanOrEqualTo(0.1);
      assertThat(calibrated.medianWidth() / 2).isLessThanOrEqualTo(1);
      assertThat(calibrated.bias()).isBetween(-0.25, 0.25);
    }
  }

  private static Outcome study(StudyModel model) {
    StudyPlan plan = Studies.plan(model, 2500, 1000, List.of(), 4_000_000);
    return plan.batches().get(0).run(Studies.truth(plan)).get(0);
  }
}
