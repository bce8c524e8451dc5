package org.tailrisk.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.tailrisk.estimate.Level;
import org.tailrisk.estimate.Settings;
import org.tailrisk.simulate.StudyModel;

/**
 * What a study covers, and its division into units of work. The units and their seeds follow from
 * the plan alone, so the result does not depend on where or in what order they run.
 *
 * @param sizes the lengths n of the samples
 * @param samples how many samples to draw for each model and length
 * @param ks the fixed values of k; the automatic one is always studied too
 * @param levels each serves as both alpha and tau
 * @param truthDays the days simulated for each model's true values
 */
public record StudyPlan(
    List<StudyModel> models,
    List<Integer> sizes,
    int samples,
    List<Integer> ks,
    List<Double> levels,
    double confidence,
    long truthDays,
    long seed)
    implements Serializable {
  private static final int BATCH_SAMPLES = 1000;
  private static final int LEAST_SIZE = 50;

  /** Fewer simulated days beyond a level than this would make its true value a guess. */
  private static final int LEAST_TRUE_EXCEEDANCES = 500;

  /** Repeated entries count once. Throws IllegalArgumentException for a plan that cannot be run. */
  public StudyPlan {
    models = models.stream().distinct().toList();
    sizes = sizes.stream().distinct().toList();
    ks = ks.stream().distinct().toList();
    levels = levels.stream().distinct().toList();
    require(
        !models.isEmpty() && !sizes.isEmpty() && !levels.isEmpty(),
        "a study needs at least one model, one length and one level");
    require(samples >= 1, "a study needs at least one sample, not " + samples);
    for (int n : sizes) {
      require(n >= LEAST_SIZE, "a sample needs at least " + LEAST_SIZE + " days, not " + n);
    }
    for (int k : ks) {
      require(k >= 1, "k must be at least 1, not " + k);
    }
    for (double level : levels) {
      double probability = settings(level, confidence).alpha().tailProbability(1);
      long needed = Math.round(LEAST_TRUE_EXCEEDANCES / probability);
      require(
          truthDays >= needed,
          "true values at " + level + " need at least " + needed + " days, not " + truthDays);
    }
  }

  /** The long simulations behind the true values. */
  public List<TruthRun> truthRuns() {
    List<TruthRun> runs = new ArrayList<>();
    for (StudyModel model : models) {
      for (int part = 0; part < TruthRun.PARTS; part++) {
        runs.add(new TruthRun(this, model, part));
      }
    }
    return runs;
  }

  public List<SampleBatch> batches() {
    List<SampleBatch> batches = new ArrayList<>();
    for (StudyModel model : models) {
      for (int n : sizes) {
        for (int first = 0; first < samples; first += BATCH_SAMPLES) {
          batches.add(
              new SampleBatch(this, model, n, first, Math.min(BATCH_SAMPLES, samples - first)));
        }
      }
    }
    return batches;
  }

  static Settings settings(double level, double confidence) {
    Level both = Level.of(level);
    return Settings.defaults().withAlpha(both).withTau(both).withConfidence(confidence);
  }

  /** The seed of one path. A stream is a sample length, or a negative number for a truth run. */
  long seedOf(StudyModel model, int stream, long index) {
    return mix(mix(mix(mix(seed) + model.label().hashCode()) + stream) + index);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
