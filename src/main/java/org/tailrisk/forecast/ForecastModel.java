package org.tailrisk.forecast;

import org.tailrisk.series.SeriesView;

/**
 * A way to forecast a series' risk. One instance follows one series, and a {@link ForecastWalk}
 * takes it through time.
 */
public interface ForecastModel {
  /**
   * The risk after the view's last loss. Each view's losses continue those of the view before, so a
   * model may keep its state. Losses that allow no forecast get a reason, and never an exception.
   */
  RiskForecast forecast(SeriesView known);
}
