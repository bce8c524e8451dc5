package org.tailrisk.engine.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.portfolio.HoldingsView;

/**
 * What the executors find of one portfolio on one date, beside its forecast.
 *
 * @param untraded null without a previous date
 */
record PortfolioRisk(Appraisal appraisal, @Nullable Untraded untraded) implements Serializable {
  /** The forecast that today's positions would have had on the previous date. */
  record Untraded(int day, double baseValue, RiskForecast forecast) implements Serializable {}

  /** Makes them. Null settings turn the forecasts off. */
  record Appraiser(@Nullable ForecastSettings settings) implements TickerMeasure<PortfolioRisk> {
    @Override
    public Step<PortfolioRisk> forTask() {
      NextForecast next = settings == null ? null : new NextForecast(settings);
      return ticker -> {
        HoldingsView held = ticker.holdings();
        Integer previous = ticker.previousDay();
        if (held == null || previous == null || next == null) {
          return held == null ? null : new PortfolioRisk(held.appraise(), null);
        }
        HoldingsView before = held.movedTo(previous);
        return new PortfolioRisk(
            held.appraise(), new Untraded(previous, before.baseValue(), next.of(before)));
      };
    }
  }
}
