package org.tailrisk.limit;

import java.util.ArrayList;
import java.util.List;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.reference.Dated;

/** The limits of a run, in the order of their file. They hold on every date. */
public record RiskLimits(List<Limit> all) implements Dated<RiskLimits> {
  public RiskLimits {
    all = List.copyOf(all);
  }

  @Override
  public RiskLimits on(int[] upcomingDays) {
    return this;
  }

  /**
   * The settings with the horizons that these limits need. Levels are not added, since each would
   * add rows to the table of forecasts, and the lowest leads its ranking.
   */
  public ForecastSettings addHorizonsTo(ForecastSettings settings) {
    List<Integer> horizons = new ArrayList<>(settings.horizons());
    for (Limit limit : all) {
      // The next period is always forecast, but has a stressed ES only as a horizon.
      if (limit.risk() instanceof Limit.Forecast risk
          && (risk.horizon() > 1
              || risk.statistic() == Limit.Statistic.STRESSED_EXPECTED_SHORTFALL)) {
        horizons.add(risk.horizon());
      }
    }
    return settings.withHorizons(horizons);
  }
}
