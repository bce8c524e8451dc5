package org.tailrisk.forecast;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;

/**
 * Forecasts one series' risk for the next period: the filtered volatility times the measures of the
 * residuals' tail, and for MES, beta times the market's ES.
 *
 * <p>A forecast from the first so many losses equals, bit for bit, that of the series cut there.
 * Asking for ever more only saves work, since the fit is kept while its {@link FitSpan} stays the
 * same. Not thread-safe.
 */
public final class Forecaster {
  private final DatedLosses losses;
  private final ForecastSettings settings;
  private final double z;
  private final Screen screen;
  private int lastKnown;
  private @Nullable FitSpan span;
  private @Nullable MarketPath path;
  private @Nullable FittedModel model;
  private @Nullable BetaForecaster exposure;

  public Forecaster(DatedLosses losses, ForecastSettings settings) {
    this.losses = losses;
    this.settings = settings;
    z = settings.z();
    screen = new Screen(losses.values());
  }

  /** The forecast after the last loss. Losses that allow none get a reason, not an exception. */
  public static RiskForecast forecast(
      DatedLosses losses, @Nullable MarketForecast market, ForecastSettings settings) {
    return new Forecaster(losses, settings).forecast(losses.size(), market);
  }

  /**
   * The forecast when the first {@code known} losses are known.
   *
   * @param market made under the same settings, as of the day of the last known loss or later
   * @throws IllegalArgumentException if fewer are known than in the call before
   */
  public RiskForecast forecast(int known, @Nullable MarketForecast market) {
    if (known < lastKnown) {
      throw new IllegalArgumentException("cannot go back from " + lastKnown + " to " + known);
    }
    lastKnown = known;
    Reason objection = screen.objection(known, settings);
    if (objection != null) {
      return RiskForecast.unavailable(objection, settings);
    }
    MarketForecast usable = market != null && market.forecast().isPresent() ? market : null;
    FitSpan current = FitSpan.recent(losses, known, settings.window());
    refit(current, usable);
    FittedModel fitted = model;
    if (fitted == null) {
      return RiskForecast.unavailable(Reason.THRESHOLD_NOT_POSITIVE, settings);
    }
    fitted.advance(losses, known, usable);
    double unrest =
        usable == null ? 1 : usable.path().unrest(usable.known(), losses.days()[known - 1]);
    Interval scale = fitted.scale(unrest, z);
    double volatility = scale.value() * fitted.rootMeanSquare();
    if (usable == null || exposure == null) {
      Reason reason = market == null ? Reason.NO_MARKET : Reason.MARKET_TAIL_UNUSABLE;
      return assemble(fitted, scale, null, reason);
    }
    exposure.advance(known, usable.known());
    // Half, since pairing and whole months cost a series that is just long enough a few losses.
    return exposure.spans(Math.min(settings.minObservations(), current.to() - current.from()) / 2)
        ? assemble(fitted, scale, exposure.forecast(volatility, usable.forecast(), z), null)
        : assemble(fitted, scale, null, Reason.NO_MARKET_OVERLAP);
  }

  @SuppressWarnings("ReferenceEquality") // A path is shared by the days on which it is the same.
  private void refit(FitSpan current, @Nullable MarketForecast market) {
    MarketPath currentPath = market == null ? null : market.path();
    if (currentPath != path || span == null || span.from() != current.from()) {
      exposure =
          currentPath == null
              ? null
              : new BetaForecaster(losses, current.from(), currentPath, settings);
    }
    if (currentPath != path || !current.equals(span)) {
      model = FittedModel.of(losses, current, market, settings);
    }
    span = current;
    path = currentPath;
  }

  private RiskForecast assemble(
      FittedModel fitted,
      Interval scale,
      BetaForecaster.@Nullable Outlook outlook,
      @Nullable Reason reason) {
    Set<ForecastFlag> flags = EnumSet.noneOf(ForecastFlag.class);
    raise(flags, ForecastFlag.RECENT_JUMP, fitted.justJumped());
    raise(flags, ForecastFlag.STALE_PRICES, screen.isStale(settings.window()));
    raise(flags, ForecastFlag.AUTOCORRELATED, fitted.carryOver() != 0);
    raise(flags, ForecastFlag.ASYNCHRONOUS_MARKET, outlook != null && outlook.asynchronous());
    // A price limit can be lifted, so the upper limits pass it.
    double allowed = Math.min(fitted.priceLimit(), settings.greatestLoss());
    Interval most = new Interval(allowed, allowed, settings.greatestLoss());
    List<LevelForecast> levels = new ArrayList<>();
    for (LevelForecast residual : fitted.ofResidual()) {
      Interval plain = scale.times(residual.expectedShortfall());
      Interval shortfall = withCarryOver(plain, fitted);
      raise(flags, ForecastFlag.BEYOND_TOTAL_LOSS, shortfall.value() > settings.greatestLoss());
      raise(flags, ForecastFlag.PRICE_LIMIT, shortfall.value() > fitted.priceLimit());
      shortfall = shortfall.atMost(most);
      Interval mes =
          outlook == null
              ? Interval.NONE
              : withCarryOver(outlook.mes(levels.size(), plain), fitted);
      raise(flags, ForecastFlag.MES_CAPPED, mes.value() > shortfall.value());
      levels.add(
          new LevelForecast(
              residual.level(),
              withCarryOver(scale.times(residual.valueAtRisk()), fitted).atMost(most),
              shortfall,
              withCarryOver(scale.times(residual.expectile()), fitted).atMost(most),
              mes.atMost(shortfall)));
    }
    Interval beta = outlook == null ? Interval.NONE : outlook.beta();
    return new RiskForecast(scale.value() * fitted.rootMeanSquare(), beta, levels, reason, flags);
  }

  /**
   * Where part of the last loss is due again, the truth is that part plus the risk of what is new.
   * The forecast does not separate the two, so its limits allow for any such split.
   */
  private Interval withCarryOver(Interval risk, FittedModel fitted) {
    if (fitted.carryOver() == 0) {
      return risk;
    }
    double due = fitted.carryOver() * losses.values()[lastKnown - 1];
    double leastNew = (1 - Math.abs(fitted.carryOver())) * risk.lower();
    return risk.holding(due + leastNew).holding(due + risk.upper());
  }

  private static void raise(Set<ForecastFlag> flags, ForecastFlag flag, boolean condition) {
    if (condition) {
      flags.add(flag);
    }
  }
}
