package org.tailrisk.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.StudyModel;

/** The coverage that is claimed in docs/evidence/long-run.md, on seeded samples. */
class CoverageTest {
  private static final long TRUTH_DAYS = 4_000_000;

  /** With the shorter run, the true MES of a persistent GARCH pair has an error of 8%. */
  private static final long PRECISE_TRUTH_DAYS = 20_000_000;

  /** The miss rates that the docs admit to be above the target. They must not grow. */
  private static final Map<String, Double> KNOWN_FAILURES =
      Map.of("laplace expectile", 0.41, "laplace var", 0.49, "laplace es", 0.79);

  @ParameterizedTest
  @EnumSource(names = {"AR", "GARCH", "IID_T3", "GARCH_T"})
  void oneSeriesIsCoveredByIntervalsThatAreNotWide(StudyModel model) {
    Outcome outcome = study(model, 2500, 1000, TRUTH_DAYS);
    for (Measure measure : List.of(Measure.EXPECTILE, Measure.VAR, Measure.ES)) {
      Estimator rival = measure == Measure.ES ? Estimator.WEISSMAN : Estimator.LAWS;
      EstimatorTally published = Studies.find(outcome, measure, rival, CiMethod.D);
      EstimatorTally calibrated =
          Studies.find(outcome, measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
      assertThat(calibrated.intervals()).isEqualTo(1000);
      assertThat(calibrated.missRate()).as("misses of %s", measure).isLessThanOrEqualTo(0.07);
      assertThat(calibrated.medianWidth()).isLessThanOrEqualTo(1.3 * published.medianWidth());
      assertThat(calibrated.rmse()).isLessThanOrEqualTo(published.rmse());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ARCH_PAIR", "GARCH_PAIR", "FACTOR_PAIR"})
  void mesIsCoveredAndNearlyUnbiased(StudyModel model) {
    Outcome outcome = study(model, 2500, 1000, TRUTH_DAYS);
    for (Measure measure : List.of(Measure.XMES, Measure.QMES)) {
      EstimatorTally calibrated =
          Studies.find(outcome, measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
      assertThat(calibrated.intervals()).isEqualTo(1000);
      assertThat(calibrated.missRate()).as("misses of %s", measure).isLessThanOrEqualTo(0.08);
      assertThat(calibrated.medianWidth() / 2).isLessThanOrEqualTo(1);
      assertThat(calibrated.bias()).isBetween(-0.25, 0.25);
    }
  }

  /** An interval that ignores the error of its model closes in on a bias as the history grows. */
  @ParameterizedTest
  @EnumSource(names = {"REGIME_T9", "SV_NORMAL"})
  void lightTailsAreStillCoveredAfterFortyYears(StudyModel model) {
    Outcome outcome = study(model, 10_000, 1000, TRUTH_DAYS);
    for (Measure measure : List.of(Measure.EXPECTILE, Measure.VAR, Measure.ES)) {
      EstimatorTally calibrated =
          Studies.find(outcome, measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
      assertThat(calibrated.intervals()).isEqualTo(1000);
      assertThat(calibrated.missRate()).as("misses of %s", measure).isLessThanOrEqualTo(0.08);
    }
  }

  /** All of the group, so that no model is here because it passes. */
  @ParameterizedTest
  @MethodSource("heldOut")
  void modelsThatSetNoConstantAreCoveredToo(StudyModel model) {
    int samples = 400;
    List<EstimatorTally> calibrated =
        study(model, 2500, samples, PRECISE_TRUTH_DAYS).tallies().stream()
            .filter(tally -> tally.estimator() == Estimator.CALIBRATED)
            .toList();
    assertThat(calibrated).hasSize(model.hasMarket() ? 5 : 3);
    for (EstimatorTally tally : calibrated) {
      double rate =
          KNOWN_FAILURES.getOrDefault(model.label() + " " + tally.measure().label(), 0.08);
      assertThat(tally.intervals()).isGreaterThan(samples * 9 / 10);
      assertThat(tally.missRate())
          .as("misses of %s", tally.measure())
          .isLessThanOrEqualTo(rate + 2 * Math.sqrt(rate * (1 - rate) / samples));
    }
  }

  static Stream<StudyModel> heldOut() {
    return Stream.of(StudyModel.values()).filter(m -> m.group() == StudyModel.Group.HELD_OUT);
  }

  private static Outcome study(StudyModel model, int n, int samples, long truthDays) {
    StudyPlan plan = Studies.plan(model, n, samples, List.of(), truthDays);
    return plan.batches().get(0).run(Studies.truth(plan)).get(0);
  }
}
