package org.tailrisk.engine.walkforward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.walkforward.Contender;
import org.tailrisk.backtest.walkforward.Contest;
import org.tailrisk.backtest.walkforward.ModelSetup;
import org.tailrisk.backtest.walkforward.Score;
import org.tailrisk.backtest.walkforward.ScoreKey;
import org.tailrisk.backtest.walkforward.ScoredMeasure;
import org.tailrisk.backtest.walkforward.Track;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.estimate.Flag;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.portfolio.PortfolioTimeline;
import org.tailrisk.series.History;
import org.tailrisk.series.Market;
import org.tailrisk.series.Observations;
import org.tailrisk.series.SeriesJudge;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.table.PackedRows;
import org.tailrisk.table.WalkforwardRow;
import org.tailrisk.table.WalkforwardScoreRow;

/** Walks through the tickers of one task, and keeps their totals. */
final class TickerWalker {
  private final WalkPlan plan;
  private final Function<History, Timeline> timelines;
  private final ModelSetup setup;
  private final WalkTotals totals = new WalkTotals();

  TickerWalker(WalkPlan plan) {
    this.plan = plan;
    // The models move the window themselves, and the checks cover the whole period.
    timelines = plan.markets().timelines(plan.rules().withoutWindow());
    setup = new ModelSetup(plan.settings(), plan.longRun());
  }

  WalkTotals totals() {
    return totals;
  }

  /** A ticker's rows of both tables; perhaps none. */
  PackedRows walk(Observations observations) {
    History history = History.of(observations, plan.rules());
    history.rejects().forEach(totals.rejects::add);
    totals.values += history.days().length;
    Timeline series = timelines.apply(history);
    if (!SeriesJudge.plausible(history, series.losses(), plan.rules())) {
      totals.implausible.add(history.ticker());
      return PackedRows.of(List.of());
    }
    return walk(series, series::on);
  }

  Stream<PortfolioTimeline> timelines(PortfolioStage.Group group) {
    return group.timelines(timelines);
  }

  /** Each loss of the track record is forecast from the holdings of the close before it. */
  PackedRows walk(PortfolioTimeline portfolio) {
    return walk(
        portfolio.trackRecord(),
        day -> {
          HoldingsView held = portfolio.on(day);
          if (held != null) {
            held.flags()
                .forEach(
                    flag ->
                        totals.flaggedPortfolios.add(portfolio.name() + " (" + flag.label() + ")"));
          }
          return held == null || held.objection() != null ? null : held.series();
        });
  }

  private PackedRows walk(Timeline series, IntFunction<@Nullable SeriesView> knownOn) {
    String ticker = series.history().ticker();
    String marketName = series.marketName();
    Market market = series.market();
    List<Track> tracks = Contest.run(series, knownOn, plan.period(), setup);
    Track track = tracks.get(0);
    List<WalkforwardRow> days = dayRows(ticker, track);
    if (days.isEmpty()) {
      totals.withoutForecast.add(ticker);
      return PackedRows.of(List.of());
    }
    totals.scored++;
    totals.firstDay = Math.min(totals.firstDay, (int) days.get(0).date().toEpochDay());
    totals.lastDay = Math.max(totals.lastDay, (int) days.get(days.size() - 1).date().toEpochDay());
    if (marketName != null && market == null) {
      totals.withoutMarket.add(ticker);
    }
    Map<ScoreKey, Score> scores = Score.of(track, plan.period());
    for (Track longer : tracks.subList(1, tracks.size())) {
      days.addAll(dayRows(ticker, longer));
      scores.putAll(Score.of(longer, plan.period().forSpansOf(longer.horizon() * plan.spacing())));
    }
    if (plan.markets().isRanked(ticker)) {
      totals.pool.add(scores);
      if (marketName != null && market != null) {
        totals.pool.rank(
            track, marketName, Objects.requireNonNull(plan.worstDays().get(marketName)));
      }
    }
    String flags =
        Flag.join(series.on(plan.period().end()).checks().flags().after(plan.period().start()));
    List<WalkforwardScoreRow> scoreRows = new ArrayList<>();
    scores.forEach(
        (key, score) -> {
          double level = plan.settings().levels().get(key.level());
          scoreRows.add(WalkforwardScoreRow.of(ticker, key, level, score, null, flags));
        });
    return PackedRows.of(
        List.of(WalkforwardRow.TABLE.rows(days), WalkforwardScoreRow.TABLE.rows(scoreRows)));
  }

  private List<WalkforwardRow> dayRows(String ticker, Track track) {
    List<Double> levels = plan.settings().levels();
    List<WalkforwardRow> rows = new ArrayList<>();
    for (int t = 0; t < track.losses().size(); t++) {
      LocalDate date = LocalDate.ofEpochDay(track.losses().days()[t]);
      for (int level = 0; level < levels.size(); level++) {
        double valueAtRisk = track.value(Contender.FORECAST, ScoredMeasure.VAR, level, t);
        if (!Double.isNaN(valueAtRisk)) {
          rows.add(
              new WalkforwardRow(
                  ticker,
                  date,
                  levels.get(level),
                  track.losses().values()[t],
                  track.marketLoss(t),
                  valueAtRisk,
                  track.value(Contender.FORECAST, ScoredMeasure.ES, level, t),
                  track.value(Contender.FORECAST, ScoredMeasure.EXPECTILE, level, t),
                  track.value(Contender.FORECAST, ScoredMeasure.MES, level, t),
                  track.horizon()));
        }
      }
    }
    return rows;
  }
}
