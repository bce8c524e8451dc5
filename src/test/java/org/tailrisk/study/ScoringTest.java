package org.tailrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.StudyModel;

class ScoringTest {
  @Test
  void scoresInLogsAndLeavesOutWhatIsMissing() {
    EstimatorTally tally = new EstimatorTally(logs(0, 0, 0), new Truth.Value(1, 0), 0.9);
    tally.add(logs(0.1, -0.5, 0.5));
    tally.add(logs(-0.5, -1.1, -0.1));
    tally.add(logs(0.7, Double.NaN, Double.NaN));
    tally.add(logs(Double.NaN, Double.NaN, Double.NaN));
    assertThat(tally.estimates()).isEqualTo(3);
    assertThat(tally.intervals()).isEqualTo(2);
    assertThat(tally.missRate()).isEqualTo(0.5);
    assertThat(tally.understatedRate()).isEqualTo(0.5);
    assertThat(tally.bias()).isCloseTo(0.1, within(1e-12));
    assertThat(tally.rmse()).isCloseTo(0.5, within(1e-12));
    assertThat(tally.intervalScore()).isCloseTo((1 + 1 + 20 * 0.1) / 2, within(1e-12));
  }

  @Test
  void mergedSketchesGiveTheMedian() {
    double[] values = new SplittableRandom(1).doubles(5000, -2, 1).map(Math::exp).toArray();
    MedianSketch whole = new MedianSketch();
    MedianSketch rest = new MedianSketch();
    for (int i = 0; i < values.length; i++) {
      (i < 10 ? whole : rest).add(values[i]);
    }
    whole.add(rest);
    assertThat(whole.median()).isCloseTo(StatUtils.percentile(values, 50), withinPercentage(0.5));
    assertThat(new MedianSketch().median()).isNaN();
  }

  @Test
  void theDivisionIntoBatchesDoesNotMatter() {
    StudyPlan plan = Studies.plan(StudyModel.GARCH, 500, 30, List.of(40), 1_000_000);
    Truth truth = Studies.truth(plan);
    Outcome whole = plan.batches().get(0).run(truth).get(1);
    Outcome joined =
        Outcome.merge(
            List.of(
                new SampleBatch(plan, StudyModel.GARCH, 500, 11, 19).run(truth).get(1),
                new SampleBatch(plan, StudyModel.GARCH, 500, 0, 11).run(truth).get(1)));
    assertThat(whole.tallies())
        .extracting(EstimatorTally::measure)
        .contains(Measure.INTERMEDIATE_EXPECTILE);
    assertThat(joined.tallies())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-10, Double.class)
        .ignoringFields("widths")
        .isEqualTo(whole.tallies());
    assertThat(joined.tallies().stream().map(EstimatorTally::medianWidth).toList())
        .isEqualTo(whole.tallies().stream().map(EstimatorTally::medianWidth).toList());
  }

  private static Estimate logs(double value, double lower, double upper) {
    return new Estimate(
        Measure.VAR,
        Estimator.WEISSMAN,
        CiMethod.D,
        0.999,
        Math.exp(value),
        Math.exp(lower),
        Math.exp(upper),
        1000,
        50,
        null);
  }
}
