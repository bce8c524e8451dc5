package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.ranking.RankCounter;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesView;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.HorizonRow;
import org.tailrisk.table.Rows;

/** The tables {@code forecasts} and {@code horizons}: the risk to come, and the ranking by it. */
final class Forecasts implements MeasureFamily, TickerMeasure<TickerForecast> {
  private static final long serialVersionUID = 1;

  private final ForecastSettings settings;

  /** What a rank is compared by from one date to the next. */
  private record Place(
      String ticker, double level, @Nullable String market, @Nullable String rankedBy) {}

  Forecasts(ForecastSettings settings) {
    this.settings = settings;
  }

  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of(this);
  }

  @Override
  public Step<TickerForecast> forTask() {
    NextForecast next = new NextForecast(settings);
    return ticker ->
        ticker.holdings() == null
            ? forecast(ticker.view(), next)
            : forecast(ticker.holdings(), ticker.view().day(), next);
  }

  private static TickerForecast forecast(SeriesView known, NextForecast next) {
    double lastLoss =
        NextForecast.objection(known) == null ? known.allLosses().on(known.day()) : Double.NaN;
    // The earlier forecast comes first, so that the later one can reuse its fit.
    List<Double> before =
        Double.isNaN(lastLoss) ? List.of() : valuesAtRisk(next.of(known.earlier(known.day() - 1)));
    return new TickerForecast(next.checked(known), lastLoss, before);
  }

  private static TickerForecast forecast(HoldingsView held, int day, NextForecast next) {
    double lastLoss = held.objection() == null ? held.lastLoss() : Double.NaN;
    List<Double> before =
        Double.isNaN(lastLoss) ? List.of() : valuesAtRisk(next.of(held.earlier(day - 1)));
    return new TickerForecast(next.checked(held), lastLoss, before);
  }

  private static List<Double> valuesAtRisk(RiskForecast forecast) {
    return forecast.levels().stream().map(level -> level.valueAtRisk().value()).toList();
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    Map<String, TickerForecast> forecasts = date.overview().results(TickerForecast.class);
    Map<Place, Integer> earlier = new HashMap<>();
    for (ForecastRow row : date.previousRows(ForecastRow.TABLE)) {
      if (row.riskRank() != null) {
        earlier.put(
            new Place(row.ticker(), row.tailLevel(), row.market(), row.rankedBy()), row.riskRank());
      }
    }
    boolean byMes = date.hasMarkets();
    String rankedBy = byMes ? ForecastRow.BY_MES : ForecastRow.BY_VALUE_AT_RISK;
    List<ForecastRow> rows = new ArrayList<>();
    for (int index = 0; index < settings.levels().size(); index++) {
      double level = settings.levels().get(index);
      Map<String, Integer> ranks = ranks(forecasts, index, date);
      for (Map.Entry<String, TickerForecast> entry : forecasts.entrySet()) {
        String ticker = entry.getKey();
        TickerForecast one = entry.getValue();
        TickerSummary series = date.overview().ticker(ticker);
        Integer rank = ranks.get(ticker);
        Integer before = earlier.get(new Place(ticker, level, series.market(), rankedBy));
        rows.add(
            ForecastRow.of(
                ticker,
                series.market(),
                one.forecast(),
                index,
                rank == null
                    ? null
                    : new ForecastRow.Rank(rankedBy, rank, before == null ? null : before - rank),
                new ForecastRow.LastPeriod(
                    one.lastLoss(),
                    one.lastValueAtRisk().isEmpty()
                        ? Double.NaN
                        : one.lastValueAtRisk().get(index)),
                Flag.join(one.forecast().flags())));
      }
    }
    warnOfMissing(forecasts, date);
    long withoutIndex =
        forecasts.values().stream()
            .filter(one -> one.forecast().flags().contains(Flag.NO_VOLATILITY_INDEX))
            .count();
    if (withoutIndex > 0) {
      date.warn(
          "The volatility index has no fresh value, or fewer than 60, so the forecasts of "
              + withoutIndex
              + " series do without it.");
    }
    List<HorizonRow> spans = new ArrayList<>();
    for (int horizon : settings.horizons()) {
      forecasts.forEach(
          (ticker, one) -> spans.addAll(HorizonRow.of(ticker, one.forecast(), horizon)));
    }
    return List.of(ForecastRow.TABLE.rows(rows), HorizonRow.TABLE.rows(spans));
  }

  private static Map<String, Integer> ranks(
      Map<String, TickerForecast> forecasts, int index, DateContext date) {
    Map<String, Double> scores = new HashMap<>();
    forecasts.forEach(
        (ticker, one) -> {
          LevelForecast level = one.forecast().levels().get(index);
          Interval score = date.hasMarkets() ? level.mes() : level.valueAtRisk();
          if (date.overview().ticker(ticker).role() == Role.STOCK && score.isPresent()) {
            scores.put(ticker, score.value());
          }
        });
    return RankCounter.ranks(scores);
  }

  /** Tickers that are not ranked for the long run either have been warned of already. */
  private static void warnOfMissing(Map<String, TickerForecast> forecasts, DateContext date) {
    List<String> missing = new ArrayList<>();
    forecasts.forEach(
        (ticker, one) -> {
          RiskForecast forecast = one.forecast();
          TickerSummary series = date.overview().ticker(ticker);
          boolean whole =
              forecast.isPresent() && (series.market() == null || forecast.beta().isPresent());
          if (!whole && series.verdict().reason() == null && series.role() != Role.PORTFOLIO) {
            missing.add(ticker + " (" + Labelled.orNull(forecast.reason()) + ")");
          }
        });
    if (!missing.isEmpty()) {
      date.warn("Not in the ranking of forecasts: " + TickerLists.abridged(missing) + ".");
    }
  }
}
