package org.tailrisk.engine.run;

import java.util.ArrayList;
import java.util.List;

/** The registry of what a run measures. */
final class MeasureFamilies {
  private MeasureFamilies() {}

  /** In the order of their work: each can use the results and the tables of those before it. */
  static List<MeasureFamily> of(RunRequest request) {
    List<MeasureFamily> families = new ArrayList<>();
    if (request.forecasts() != null) {
      families.add(new Forecasts(request.forecasts()));
      if (request.input().references().portfolios() != null) {
        families.add(new PortfolioMeasures(request.forecasts()));
      }
    }
    families.add(new SystemicMeasures(request.systemic()));
    families.add(new LongRunRanking());
    return List.copyOf(families);
  }
}
