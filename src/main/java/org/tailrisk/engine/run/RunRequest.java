package org.tailrisk.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.estimate.Settings;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.limit.RiskLimits;
import org.tailrisk.reference.References;
import org.tailrisk.series.LossRules;
import org.tailrisk.systemic.SystemicSettings;
import org.tailrisk.table.ComparedOption;

/**
 * What to compute, for one date or many.
 *
 * @param pathKs the further values of k to give estimates for; none for no such table
 * @param forecasts null where they are turned off
 * @param maxEndedShare the share of the series that may end together before a date is refused
 */
public record RunRequest(
    InputRequest input,
    Schedule schedule,
    Settings settings,
    int[] pathKs,
    @Nullable ForecastSettings forecasts,
    SystemicSettings systemic,
    double maxEndedShare,
    Plots plots,
    Origin origin) {

  /**
   * The tickers whose losses and curves are kept for the report.
   *
   * @param top how many of the riskiest
   * @param tickers those that the user named
   */
  public record Plots(int top, Set<String> tickers) {}

  /**
   * What {@code runs} records of who asked.
   *
   * @param options every option by name, as the user would write it
   */
  public record Origin(String command, @Nullable String label, Map<String, List<String>> options) {}

  /** The same with the horizons that the run's limits need, which only their file shows. */
  RunRequest withHorizonsOfLimits(References references) {
    if (forecasts == null || !references.has(RiskLimits.class)) {
      return this;
    }
    ForecastSettings wider = references.get(RiskLimits.class).addHorizonsTo(forecasts);
    return new RunRequest(
        input, schedule, settings, pathKs, wider, systemic, maxEndedShare, plots, origin);
  }

  /** The level whose ranking leads: the lowest, at which a forecast is surest. NaN without any. */
  double forecastLevel() {
    return forecasts == null ? Double.NaN : forecasts.levels().get(0);
  }

  ComparedOption.RunBasis basis() {
    LossRules rules = input.rules();
    return new ComparedOption.RunBasis(
        rules.logarithmic() ? "log" : "simple",
        settings.alpha().toString(),
        settings.tau().toString(),
        input.market(),
        rules.window() == Integer.MAX_VALUE ? null : rules.window());
  }
}
