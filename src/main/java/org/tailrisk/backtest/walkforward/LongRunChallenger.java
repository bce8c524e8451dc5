package org.tailrisk.backtest.walkforward;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Level;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.forecast.FitSpan;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.SeriesView;
import org.tailrisk.stats.Sample;

/** The calibrated estimates, refitted monthly. A level that is not in the far tail has none. */
final class LongRunChallenger implements ForecastModel {
  private final ModelSetup setup;
  private @Nullable FitSpan span;
  private @Nullable RiskForecast estimates;

  LongRunChallenger(ModelSetup setup) {
    this.setup = setup;
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    FitSpan current = FitSpan.of(known.allLosses(), setup.settings().window());
    if (estimates == null || !current.equals(span)) {
      span = current;
      double[] losses = known.allLosses().range(current.from(), current.to()).values();
      SeriesAnalysis analysis = SeriesAnalysis.of(Sample.of(losses), setup.longRun());
      estimates =
          RiskForecast.of(
              setup.settings().levels().stream().map(level -> at(level, analysis)).toList());
    }
    return estimates;
  }

  private static LevelForecast at(double level, SeriesAnalysis analysis) {
    Map<Measure, Interval> figures = new EnumMap<>(Measure.class);
    for (Estimate row : analysis.calibratedEstimates(Level.of(level))) {
      figures.put(row.measure(), new Interval(row.value(), row.lower(), row.upper()));
    }
    return new LevelForecast(
        level,
        figures.getOrDefault(Measure.VAR, Interval.NONE),
        figures.getOrDefault(Measure.ES, Interval.NONE),
        figures.getOrDefault(Measure.EXPECTILE, Interval.NONE),
        Interval.NONE);
  }
}
