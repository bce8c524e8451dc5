package org.tailrisk.backtest.walkforward;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.Period;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.Market;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;

/** Has every contender forecast each of a ticker's losses from what was known the day before. */
public final class Contest {
  private Contest() {}

  /**
   * For each horizon from 1, the forecasts for the spans within a period. Challengers forecast only
   * where tailrisk does.
   */
  public static List<Track> run(Timeline series, Period period, ModelSetup setup) {
    return run(series, series::on, period, setup);
  }

  /**
   * The same where each day's forecast is made from another series, as a portfolio's is.
   *
   * @param knownOn what was known at the end of a day; null where nothing is to be forecast
   */
  public static List<Track> run(
      Timeline series, IntFunction<@Nullable SeriesView> knownOn, Period period, ModelSetup setup) {
    DatedLosses all = series.losses().dated();
    DatedLosses losses =
        all.range(all.countBefore(period.start() + 1), all.countBefore(period.end() + 1));
    Market market = series.market();
    DatedLosses ofMarket = market == null ? null : market.timeline().losses().dated();
    List<Track> tracks =
        setup.settings().horizonsFromOne().stream()
            .map(horizon -> new Track(losses, ofMarket, horizon, setup.settings()))
            .toList();
    ForecastWalk own = Contender.FORECAST.newWalk(setup);
    Map<Contender, ForecastWalk> challengers = new EnumMap<>(Contender.class);
    EnumSet.complementOf(EnumSet.of(Contender.FORECAST))
        .forEach(model -> challengers.put(model, model.newWalk(setup)));
    for (int t = 0; t < losses.size(); t++) {
      SeriesView known = knownOn.apply(losses.day(t) - 1);
      if (known == null) {
        continue;
      }
      RiskForecast forecast = own.on(known);
      if (forecast.isPresent()) {
        RiskForecast behind = setup.markets().behind(known);
        for (Track track : tracks) {
          track.enterForecast(t, forecast, behind);
        }
        for (Map.Entry<Contender, ForecastWalk> challenger : challengers.entrySet()) {
          RiskForecast rival = challenger.getValue().on(known);
          for (Track track : tracks) {
            track.enter(challenger.getKey(), t, rival);
          }
        }
      }
    }
    return tracks;
  }
}
