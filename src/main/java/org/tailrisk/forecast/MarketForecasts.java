package org.tailrisk.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;

/** The markets' forecasts, each made once for the many tickers of a task. Not thread-safe. */
public final class MarketForecasts {
  private final ForecastSettings settings;
  private final Map<String, ForecastWalk> walks = new HashMap<>();
  private final Map<DatedLosses, MarketForecast> forecasts = new HashMap<>();

  /** By the losses that come before each path's start. */
  private final Map<DatedLosses, MarketPath> paths = new HashMap<>();

  public MarketForecasts(ForecastSettings settings) {
    this.settings = settings;
  }

  /** A walk of tailrisk's own model, for series that are measured against these markets. */
  public ForecastWalk newWalk() {
    return new ForecastWalk(() -> new Forecaster(settings, this));
  }

  /** The forecast of a series' market, or the reason that it has none. */
  public RiskForecast behind(SeriesView series) {
    SeriesView market = series.market();
    return market == null
        ? RiskForecast.unavailable(Objects.requireNonNull(series.marketObjection()), settings)
        : of(market).forecast();
  }

  MarketForecast of(SeriesView market) {
    return forecasts.computeIfAbsent(market.allLosses(), losses -> forecast(market));
  }

  /** A market's path, up to the view's day. */
  MarketPath pathOf(SeriesView market) {
    DatedLosses losses = market.allLosses();
    int from = losses.size() == 0 ? 0 : FitSpan.recent(losses, settings.window()).from();
    MarketPath path =
        paths.computeIfAbsent(losses.first(from), before -> new MarketPath(from, settings));
    path.extendTo(market);
    return path;
  }

  private MarketForecast forecast(SeriesView market) {
    DatedLosses losses = market.allLosses();
    return new MarketForecast(
        losses,
        pathOf(market),
        walks
            .computeIfAbsent(
                market.ticker(),
                name ->
                    new ForecastWalk(() -> new Forecaster(settings.withHorizons(List.of()), this)))
            .on(market));
  }
}
