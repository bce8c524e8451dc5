package org.tailrisk.backtest.walkforward;

import org.tailrisk.estimate.Settings;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.MarketForecasts;

/**
 * What a contender is made from. One serves all the tickers of a task.
 *
 * @param longRun the settings of the long-run estimators
 */
public record ModelSetup(ForecastSettings settings, Settings longRun, MarketForecasts markets) {
  public ModelSetup(ForecastSettings settings, Settings longRun) {
    this(settings, longRun, new MarketForecasts(settings));
  }
}
