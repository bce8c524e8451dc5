package org.tailrisk.limit;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.forecast.SimpleLosses;
import org.tailrisk.series.LossRules;

/**
 * A figure that a limit can be on.
 *
 * @param share a simple loss, as a share of a ticker's price or of a portfolio's base value
 * @param reason why there is none
 */
public record RiskFigure(double share, @Nullable Reason reason, Set<Flag> flags) {
  public static RiskFigure missing(Reason reason) {
    return new RiskFigure(Double.NaN, reason, Set.of());
  }

  /** The figure of a forecast, as the table of portfolios has it. */
  public static RiskFigure of(RiskForecast forecast, Limit.Forecast risk, LossRules rules) {
    HorizonForecast span = forecast.over(risk.horizon());
    int level = span.levels().stream().map(LevelForecast::level).toList().indexOf(risk.level());
    if (level < 0) {
      return missing(Reason.LEVEL_NOT_FORECAST);
    }
    LevelForecast at = span.levels().get(level);
    double share =
        switch (risk.statistic()) {
          case VALUE_AT_RISK -> SimpleLosses.of(at, rules).valueAtRisk().value();
          case EXPECTED_SHORTFALL -> SimpleLosses.of(at, rules).expectedShortfall().value();
          case STRESSED_EXPECTED_SHORTFALL -> SimpleLosses.stressedShortfall(span, level, rules);
          case EXPECTILE -> SimpleLosses.share(at.expectile(), rules).value();
        };
    boolean stressed = risk.statistic() == Limit.Statistic.STRESSED_EXPECTED_SHORTFALL;
    Set<Flag> flags =
        stressed || risk.horizon() > 1 ? forecast.horizonFlags(risk.horizon()) : forecast.flags();
    if (Double.isFinite(share)) {
      return new RiskFigure(share, null, flags);
    }
    Reason reason =
        !forecast.isPresent()
            ? Objects.requireNonNullElse(forecast.reason(), Reason.NO_FORECAST)
            : stressed && at.expectedShortfall().isPresent()
                ? Reason.TOO_SHORT
                : Reason.NO_FORECAST;
    return new RiskFigure(Double.NaN, reason, flags);
  }
}
