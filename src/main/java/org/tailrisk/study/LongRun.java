package org.tailrisk.study;

import java.io.Serializable;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;

/** The risk measures of a very long simulation, by their definitions and with no extrapolation. */
public final class LongRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final StudyModel model;
  private final LossHistogram series = new LossHistogram();
  private final LossHistogram market = new LossHistogram();

  LongRun(StudyModel model) {
    this.model = model;
  }

  StudyModel model() {
    return model;
  }

  void add(SimulatedPath path) {
    double[] losses = path.losses();
    for (double loss : losses) {
      series.add(loss, loss);
    }
    for (int t = 0; t < path.market().length; t++) {
      market.add(path.market()[t], Math.max(losses[t], 0));
    }
  }

  void add(LongRun other) {
    series.add(other.series);
    market.add(other.market);
  }

  /** NaN for a measure that has no true value here. */
  double value(Measure measure, double probability) {
    return switch (measure) {
      case TAIL_INDEX -> model.tailIndex().orElse(Double.NaN);
      case MATCHED_LEVEL -> Double.NaN;
      case INTERMEDIATE_EXPECTILE, EXPECTILE ->
          series.quantile(series.shareBeyondExpectile(probability));
      case VAR -> series.quantile(probability);
      case ES -> series.companionMean(probability);
      case XMES -> market.companionMean(market.shareBeyondExpectile(probability));
      case QMES -> market.companionMean(probability);
    };
  }
}
