package org.tailrisk.engine.run;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.MarketForecasts;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.series.Flags;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.SpanFaults;

/**
 * Decides whether a series or a portfolio gets a forecast, and makes it. One task's thread calls
 * it.
 */
final class NextForecast {

  private final ForecastSettings settings;
  private final ForecastWalk walk;

  NextForecast(ForecastSettings settings) {
    this.settings = settings;
    walk = new MarketForecasts(settings).newWalk();
  }

  /** The forecast with its own flags, and those of the faults that it may rest on. */
  RiskForecast checked(SeriesView known) {
    Reason objection = objection(known);
    RiskForecast forecast =
        objection == null ? walk.on(known) : RiskForecast.unavailable(objection, settings);
    return forecast.flagged(recentFaults(known));
  }

  RiskForecast checked(HoldingsView held) {
    return (held.objection() == null && !held.isAllCash() ? checked(held.series()) : of(held))
        .flagged(held.flags());
  }

  /** An earlier day's forecast, as a walk-forward makes it. */
  RiskForecast of(SeriesView known) {
    return walk.on(known);
  }

  RiskForecast of(HoldingsView held) {
    Reason objection = held.objection();
    if (objection != null) {
      return RiskForecast.unavailable(objection, settings);
    }
    return held.isAllCash() ? RiskForecast.riskless(settings) : walk.on(held.series());
  }

  /** A series without a long-run tail may still have a forecast. */
  static @Nullable Reason objection(SeriesView known) {
    if (known.checks().looksLike() != null) {
      return Reason.WRONG_KIND_OF_VALUES;
    }
    return known.losses().size() > 0 && known.hasEnded() ? Reason.ENDED : null;
  }

  private static Set<Flag> recentFaults(SeriesView known) {
    return SpanFaults.since(known, known.day() - Flags.RECENT_DAYS);
  }
}
