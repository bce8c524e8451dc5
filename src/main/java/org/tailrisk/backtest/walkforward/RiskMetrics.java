package org.tailrisk.backtest.walkforward;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;

/** A normal law with σ² ← 0.94·σ² + 0.06·loss², which starts as the plain mean of the squares. */
final class RiskMetrics implements ForecastModel {
  private static final double RATE = 0.06;

  private final List<LevelForecast> normal = new ArrayList<>();
  private double variance;
  private int seen;

  RiskMetrics(ModelSetup setup) {
    NormalDistribution law = new NormalDistribution(null, 0, 1);
    for (double level : setup.settings().levels()) {
      double p = ForecastSettings.tailProbability(level);
      double quantile = -law.inverseCumulativeProbability(p);
      normal.add(LevelForecast.of(level, quantile, law.density(quantile) / p));
    }
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    DatedLosses losses = known.allLosses();
    for (; seen < losses.size(); seen++) {
      variance +=
          Math.max(RATE, 1.0 / (seen + 1)) * (losses.loss(seen) * losses.loss(seen) - variance);
    }
    return RiskForecast.scaled(normal, Math.sqrt(variance));
  }
}
