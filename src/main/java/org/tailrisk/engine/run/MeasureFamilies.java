package org.tailrisk.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.stress.ScenarioData;

/** The registry of what a run measures. */
final class MeasureFamilies {
  private MeasureFamilies() {}

  /** In the order of their work: each can use the results and the tables of those before it. */
  static List<MeasureFamily> of(RunRequest request, @Nullable ScenarioData scenarios) {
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
    if (scenarios != null) {
      families.add(new StressMeasures(scenarios));
    }
    families.add(new SystemicMeasures(request.systemic()));
    families.add(new LongRunRanking());
    families.add(new LimitMeasures());
    return List.copyOf(families);
  }
}
