package org.tailrisk.engine.walkforward;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrisk.backtest.CrashScores;
import org.tailrisk.backtest.Period;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.estimate.Settings;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;

/**
 * All that an executor needs.
 *
 * @param spacing the mean number of days from one of the input's dates to the next
 * @param worstDays by market and level, the share of its days that the level leaves in the tail
 */
record WalkPlan(
    Period period,
    double spacing,
    LossRules rules,
    ForecastSettings settings,
    Settings longRun,
    Markets markets,
    Map<String, List<int[]>> worstDays)
    implements Serializable {

  static WalkPlan of(
      Period period, LoadedInput input, ForecastSettings settings, Settings longRun) {
    Map<String, List<int[]>> worstDays = new HashMap<>();
    for (History market : input.markets().histories().values()) {
      Losses losses = Losses.of(market, input.rules().withoutWindow());
      worstDays.put(
          market.ticker(),
          Arrays.stream(settings.tailProbabilities())
              .mapToObj(p -> CrashScores.worstDays(losses, period, p, null))
              .toList());
    }
    int[] days = input.universe().tradingDays();
    double spacing = (double) (days[days.length - 1] - days[0]) / Math.max(1, days.length - 1);
    return new WalkPlan(
        period, spacing, input.rules(), settings, longRun, input.markets(), worstDays);
  }
}
