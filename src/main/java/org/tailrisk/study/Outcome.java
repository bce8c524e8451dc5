package org.tailrisk.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.simulate.StudyModel;

/**
 * The tallies of one model, length and k, over the samples from {@code firstSample} on.
 *
 * @param k null for the automatic one
 */
public record Outcome(
    StudyModel model, int n, @Nullable Integer k, int firstSample, List<EstimatorTally> tallies)
    implements Serializable {

  /** Equal for the outcomes that {@link #merge} joins. */
  public String key() {
    return model.label() + "/" + n + "/" + k;
  }

  /** Adds the others into the earliest, in the order of their samples so that rounding repeats. */
  public static Outcome merge(Iterable<Outcome> outcomes) {
    List<Outcome> ordered = new ArrayList<>();
    outcomes.forEach(ordered::add);
    ordered.sort(Comparator.comparingInt(Outcome::firstSample));
    Outcome whole = ordered.get(0);
    for (Outcome later : ordered.subList(1, ordered.size())) {
      for (int i = 0; i < whole.tallies.size(); i++) {
        whole.tallies.get(i).add(later.tallies.get(i));
      }
    }
    return whole;
  }
}
