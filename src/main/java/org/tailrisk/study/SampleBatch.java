package org.tailrisk.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.Settings;
import org.tailrisk.simulate.StudyModel;

/** Consecutive samples of one model and length: the study's unit of work. */
public record SampleBatch(StudyPlan plan, StudyModel model, int n, int firstSample, int samples)
    implements Serializable {

  /** One outcome for the automatic k, then one for each fixed k. */
  public List<Outcome> run(Truth truth) {
    List<Settings> settings =
        plan.levels().stream().map(level -> StudyPlan.settings(level, plan.confidence())).toList();
    Scorer automatic = new Scorer(this, truth, /* k= */ null);
    List<Scorer> fixed = plan.ks().stream().map(k -> new Scorer(this, truth, k)).toList();
    for (int sample = firstSample; sample < firstSample + samples; sample++) {
      Trial trial = new Trial(model.simulate(n, plan.seedOf(model, n, sample)), settings);
      automatic.add(trial.atAutomaticK());
      for (int i = 0; i < fixed.size(); i++) {
        fixed.get(i).add(trial.at(plan.ks().get(i)));
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    outcomes.add(automatic.outcome());
    fixed.forEach(scorer -> outcomes.add(scorer.outcome()));
    return outcomes;
  }

  /** Relies on every sample giving the same rows in the same order. */
  private static final class Scorer {
    private final SampleBatch batch;
    private final Truth truth;
    private final @Nullable Integer k;
    private final List<EstimatorTally> tallies = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private boolean started;

    Scorer(SampleBatch batch, Truth truth, @Nullable Integer k) {
      this.batch = batch;
      this.truth = truth;
      this.k = k;
    }

    void add(List<Estimate> rows) {
      if (!started) {
        start(rows);
      }
      for (int i = 0; i < tallies.size(); i++) {
        tallies.get(i).add(rows.get(positions.get(i)));
      }
    }

    Outcome outcome() {
      return new Outcome(batch.model, batch.n, k, batch.firstSample, tallies);
    }

    private void start(List<Estimate> rows) {
      started = true;
      for (int position = 0; position < rows.size(); position++) {
        Estimate row = rows.get(position);
        Truth.Value value = truth.get(batch.model, row.measure(), row.tailLevel());
        // At the automatic k, an intermediate expectile's level differs from sample to sample.
        boolean levelVaries = k == null && row.measure() == Measure.INTERMEDIATE_EXPECTILE;
        if (!levelVaries && !Double.isNaN(value.value())) {
          tallies.add(new EstimatorTally(row, value, batch.plan.confidence()));
          positions.add(position);
        }
      }
    }
  }
}
