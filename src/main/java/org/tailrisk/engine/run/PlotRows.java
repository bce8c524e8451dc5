package org.tailrisk.engine.run;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.MeasureDefinition;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Market;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.SeriesView;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Shared;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.LossRow;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.SystemicRow;
import org.tailrisk.table.Table;

/** The losses, and the curves against k, that the report plots for a few tickers. */
final class PlotRows {
  private static final int POINTS = 60;

  /** Two years of days. Every month costs a fit, and {@code walkforward} is there for more. */
  private static final int MOST_FORECASTS = 500;

  private PlotRows() {}

  private record OfTicker(String ticker, PackedRows rows) implements Serializable {}

  /** Which tickers are the riskiest is known only after the ranking, so this is a later pass. */
  static List<Rows<?>> of(DateContext date, LoadedInput input, Shared<RunPlan> plan) {
    RunRequest.Plots plots = date.request().plots();
    Set<String> tickers = new HashSet<>(plots.tickers());
    date.rows(RankingRow.TABLE).stream()
        .limit(plots.top())
        .forEach(row -> tickers.add(row.ticker()));
    date.leadingForecasts().stream()
        .filter(row -> row.riskRank() != null)
        .sorted(Comparator.comparing(ForecastRow::riskRank))
        .limit(plots.top())
        .forEach(row -> tickers.add(row.ticker()));
    for (Role role : List.of(Role.MARKET, Role.PORTFOLIO)) {
      date.overview().matching(ticker -> ticker.role() == role).stream()
          .limit(plots.top())
          .forEach(ticker -> tickers.add(ticker.ticker()));
    }
    date.rows(SystemicRow.TABLE).stream()
        .filter(row -> row.srisk() > 0)
        .limit(plots.top())
        .forEach(row -> tickers.add(row.ticker()));
    ForecastSettings asked = date.request().forecasts();
    ForecastSettings forecasts = asked == null ? null : asked.withHorizons(List.of());
    int day = (int) date.date().toEpochDay();
    List<PackedRows> found =
        Stream.concat(
                input
                    .universe()
                    .collect(tickers, batch -> of(batch, plan.value(), forecasts, day))
                    .stream(),
                input
                    .portfolios()
                    .collect(tickers, group -> of(group, plan.value(), forecasts, day))
                    .stream())
            .sorted(Comparator.comparing(OfTicker::ticker))
            .map(OfTicker::rows)
            .toList();
    return List.of(gather(EstimateRow.CURVES, found), gather(LossRow.TABLE, found));
  }

  private static <R extends Record> Rows<R> gather(Table<R> table, List<PackedRows> found) {
    return table.rows(found.stream().flatMap(packed -> packed.rows(table).stream()).toList());
  }

  private static Iterator<OfTicker> of(
      Batch batch, RunPlan plan, @Nullable ForecastSettings forecasts, int day) {
    TickerAnalyser analyser = new TickerAnalyser(plan);
    NextForecast next = forecasts == null ? null : new NextForecast(forecasts);
    return batch.series().stream()
        .map(rows -> analyser.timeline(rows).on(day))
        .map(
            known ->
                plot(
                    analyser.analyse(known).series(),
                    eve -> next == null ? null : next.of(known.earlier(eve))))
        .filter(Objects::nonNull)
        .iterator();
  }

  /** A track record is plotted beside the forecasts of what was held on each day. */
  private static Iterator<OfTicker> of(
      PortfolioStage.Group group, RunPlan plan, @Nullable ForecastSettings forecasts, int day) {
    TickerAnalyser analyser = new TickerAnalyser(plan);
    NextForecast next = forecasts == null ? null : new NextForecast(forecasts);
    return analyser
        .timelines(group)
        .map(portfolio -> portfolio.on(day))
        .filter(Objects::nonNull)
        .map(
            held ->
                plot(
                    analyser.analyse(held).series(),
                    eve ->
                        next == null
                            ? null
                            : held.hasTrackRecord()
                                ? next.of(held.earlier(eve))
                                : next.of(held.series().earlier(eve))))
        .filter(Objects::nonNull)
        .iterator();
  }

  private static @Nullable OfTicker plot(
      SeriesResult series, IntFunction<@Nullable RiskForecast> forecastOn) {
    return series.analysis() == null
        ? null
        : new OfTicker(
            series.ticker(),
            PackedRows.of(List.of(curves(series), losses(series.view(), forecastOn))));
  }

  private static Rows<EstimateRow> curves(SeriesResult series) {
    int positives = Objects.requireNonNull(series.analysis()).sample().positives();
    int last = Math.min(positives - 1, Math.max(2 * series.k(), Math.min(700, positives / 2)));
    Set<Integer> ks = new TreeSet<>();
    series.estimates().stream().map(Estimate::k).filter(k -> k > 0).forEach(ks::add);
    for (int i = 1; i <= POINTS; i++) {
      ks.add(Math.max(1, last * i / POINTS));
    }
    List<Estimate> plotted =
        ks.stream()
            .flatMap(k -> series.estimatesAt(k).stream())
            .filter(PlotRows::isPlotted)
            .toList();
    return EstimateRow.CURVES.rows(EstimateRow.of(series.ticker(), plotted));
  }

  private static boolean isPlotted(Estimate row) {
    return row.ciMethod() != CiMethod.D_ADJ
        && MeasureDefinition.of(row.measure()).plotted().contains(row.estimator());
  }

  private static Rows<LossRow> losses(
      SeriesView series, IntFunction<@Nullable RiskForecast> forecastOn) {
    Losses own = series.losses();
    Market.Pairing pairing = series.pairing();
    List<LossRow> rows = new ArrayList<>();
    for (int t = 0; t < own.size(); t++) {
      double paired = Double.NaN;
      double market = Double.NaN;
      int at = pairing == null ? -1 : Arrays.binarySearch(pairing.firm().days(), own.days()[t]);
      if (pairing != null && at >= 0) {
        paired = pairing.firm().values()[at];
        market = pairing.market().loss(at);
      }
      LevelForecast forecast =
          t < own.size() - MOST_FORECASTS ? null : plotted(forecastOn.apply(own.days()[t] - 1));
      rows.add(
          new LossRow(
              series.ticker(),
              LocalDate.ofEpochDay(own.days()[t]),
              own.values()[t],
              paired,
              market,
              forecast == null ? Double.NaN : forecast.valueAtRisk().value(),
              forecast == null ? Double.NaN : forecast.level()));
    }
    return LossRow.TABLE.rows(rows);
  }

  private static @Nullable LevelForecast plotted(@Nullable RiskForecast forecast) {
    return forecast != null && forecast.isPresent()
        ? Collections.min(
            forecast.levels(),
            Comparator.comparingDouble(
                at -> Math.abs(at.level() - ForecastSettings.PREFERRED_LEVEL)))
        : null;
  }
}
