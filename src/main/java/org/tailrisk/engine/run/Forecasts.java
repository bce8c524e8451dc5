package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.MarketForecasts;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.ranking.RankCounter;
import org.tailrisk.series.Flags;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesView;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.Rows;

/** The table {@code forecasts}: the next period's risk, and the ranking by it. */
final class Forecasts implements MeasureFamily, TickerMeasure<TickerForecast> {
  private static final long serialVersionUID = 1;

  /** A fault of the data that is older than this hardly moves a forecast. */
  private static final int RECENT_DAYS = 365;

  private final ForecastSettings settings;

  /** What a rank is compared by from one date to the next. */
  private record Place(
      String ticker, double level, @Nullable String market, @Nullable String rankedBy) {}

  Forecasts(ForecastSettings settings) {
    this.settings = settings;
  }

  @Override
  public Step<TickerForecast> forTask() {
    ForecastWalk walk = new MarketForecasts(settings).newWalk();
    return ticker -> forecast(ticker.view(), walk);
  }

  private TickerForecast forecast(SeriesView known, ForecastWalk walk) {
    Reason objection = objection(known);
    if (objection != null) {
      return new TickerForecast(
          RiskForecast.unavailable(objection, settings), Double.NaN, List.of());
    }
    double lastLoss = known.allLosses().on(known.day());
    List<Double> lastValueAtRisk =
        Double.isNaN(lastLoss)
            ? List.of()
            : walk.on(known.earlier(known.day() - 1)).levels().stream()
                .map(level -> level.valueAtRisk().value())
                .toList();
    return new TickerForecast(walk.on(known), lastLoss, lastValueAtRisk);
  }

  /** A series without a long-run tail may still have a forecast. */
  private static @Nullable Reason objection(SeriesView known) {
    if (known.checks().looksLike() != null) {
      return Reason.WRONG_KIND_OF_VALUES;
    }
    return known.losses().size() > 0 && known.hasEnded() ? Reason.ENDED : null;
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
                flags(one.forecast(), series.flags(), date.date())));
      }
    }
    warnOfMissing(forecasts, date);
    return List.of(ForecastRow.TABLE.rows(rows));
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

  /** The forecast's own, and the faults of the data that it may rest on. */
  private static String flags(RiskForecast forecast, Flags ofSeries, LocalDate date) {
    Set<Flag> flags = new HashSet<>(forecast.flags());
    for (Flag flag : ofSeries.all()) {
      boolean recent =
          ofSeries.days().getOrDefault(flag, Integer.MAX_VALUE) > date.toEpochDay() - RECENT_DAYS;
      if (recent && FlagDefinition.of(flag).kind() == FlagDefinition.Kind.DATA_FAULT) {
        flags.add(flag);
      }
    }
    return Flag.join(flags);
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
          if (!whole && series.verdict().reason() == null) {
            missing.add(ticker + " (" + Labelled.orNull(forecast.reason()) + ")");
          }
        });
    if (!missing.isEmpty()) {
      date.warn("Not in the ranking of forecasts: " + TickerLists.abridged(missing) + ".");
    }
  }
}
