package org.tailrisk.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.tailrisk.forecast.ForecastSettings;

/** The registry of what a run measures. */
final class MeasureFamilies {
  private MeasureFamilies() {}

  /** In the order of their work: each can use the results and the tables of those before it. */
  static List<MeasureFamily> of(RunRequest request) {
    List<MeasureFamily> families = new ArrayList<>();
    ForecastSettings forecasts = request.forecasts();
    boolean portfolios = request.input().references().portfolios() != null;
    if (forecasts != null) {
      families.add(new Forecasts(forecasts));
    }
    if (portfolios) {
      families.add(new PortfolioWarnings.Family(forecasts));
    }
    if (portfolios && forecasts != null) {
      families.add(new PortfolioMeasures(forecasts));
    }
    families.add(new SystemicMeasures(request.systemic()));
    families.add(new LongRunRanking());
    families.add(new LimitMeasures());
    return List.copyOf(families);
  }
}
