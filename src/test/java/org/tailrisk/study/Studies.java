package org.tailrisk.study;

import java.util.List;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.StudyModel;

/** Small studies, run without Spark. */
final class Studies {
  static final double LEVEL = 0.9995;

  private Studies() {}

  static StudyPlan plan(StudyModel model, int n, int samples, List<Integer> ks, long truthDays) {
    return new StudyPlan(
        List.of(model), List.of(n), samples, ks, List.of(LEVEL), 0.95, truthDays, 1);
  }

  static Truth truth(StudyPlan plan) {
    return Truth.of(plan, plan.truthRuns().stream().map(TruthRun::simulate).toList());
  }

  static EstimatorTally find(
      Outcome outcome, Measure measure, Estimator estimator, CiMethod method) {
    return outcome.tallies().stream()
        .filter(t -> t.measure() == measure && t.estimator() == estimator && t.ciMethod() == method)
        .findFirst()
        .orElseThrow();
  }
}
