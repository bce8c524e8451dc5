package org.tailrisk.backtest.walkforward;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.Forecaster;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.SeriesView;

/** The forecast's figures for the next period, times the square root of the horizon. */
final class RootTime implements ForecastModel {
  private final List<Integer> horizons;
  private final RiskForecast blank;
  private final Forecaster nextPeriod;

  RootTime(ModelSetup setup) {
    ForecastSettings settings = setup.settings();
    horizons = settings.horizons().stream().filter(horizon -> horizon > 1).toList();
    // For one period it is the forecast itself, and so no challenger.
    blank = RiskForecast.of(settings.levels().stream().map(LevelForecast::none).toList());
    nextPeriod = new Forecaster(settings.withHorizons(List.of()), setup.markets());
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    if (horizons.isEmpty()) {
      return blank;
    }
    RiskForecast next = nextPeriod.forecast(known);
    return blank.withHorizons(
        horizons.stream().map(horizon -> scaled(next, horizon)).toList(), null);
  }

  private static HorizonForecast scaled(RiskForecast next, int horizon) {
    DoubleUnaryOperator scaling = value -> Math.sqrt(horizon) * value;
    return HorizonForecast.of(
        horizon,
        next.levels().stream()
            .map(
                at ->
                    new LevelForecast(
                        at.level(),
                        at.valueAtRisk().map(scaling),
                        at.expectedShortfall().map(scaling),
                        at.expectile().map(scaling),
                        Interval.NONE))
            .toList());
  }
}
