package org.tailrisk.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.simulate.StudyModel;

/** The variances that have no expected values, against the spread of 1,000 simulated estimates. */
class IntermediateIntervalsTest {
  @ParameterizedTest
  @CsvSource({
    "IID_T3, LAWS, D",
    "IID_T3, QB, D",
    "IID_T3, QB, IID",
    "GARCH, LAWS, D",
    "GARCH, QB, D",
    "AR, QB, D"
  })
  void theStandardErrorIsTheEstimatesSpread(
      StudyModel model, Estimator estimator, CiMethod method) {
    SummaryStatistics logs = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    for (int seed = 0; seed < 1000; seed++) {
      Estimate row =
          TailRisk.of(model.simulate(5000, seed).losses(), Settings.defaults().withK(150))
              .get(Measure.INTERMEDIATE_EXPECTILE, estimator, method);
      logs.addValue(Math.log(row.value()));
      errors.addValue(Math.log(row.upper() / row.value()) / 1.96);
    }
    assertThat(errors.getQuadraticMean())
        .isCloseTo(logs.getStandardDeviation(), withinPercentage(15));
  }
}
