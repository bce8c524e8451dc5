package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.market.BuiltSeries;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.portfolio.PortfolioTimeline;
import org.tailrisk.ranking.Headline;
import org.tailrisk.series.History;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Reject;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesAnalyser;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Lazily;
import org.tailrisk.table.AdjustmentRow;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.RejectRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.SeriesRow;

/** Analyses the tickers or the portfolios of one task, each once for each date. */
final class TickerAnalyser {
  private final RunPlan plan;
  private final Function<History, Timeline> timelines;
  private final List<TickerMeasure.Step<? extends Serializable>> steps = new ArrayList<>();

  TickerAnalyser(RunPlan plan) {
    this.plan = plan;
    timelines = plan.markets().timelines(plan.rules());
    plan.measures().forEach(measure -> steps.add(measure.forTask()));
  }

  /** It empties the batch as it goes. The rejects without a ticker come first. */
  Iterator<TickerResult> results(Batch batch) {
    Iterator<Observations> series = batch.series().iterator();
    return Lazily.concat(
        onEachDate(dateIndex -> ofStrays(batch.strays(), dateIndex)),
        Lazily.flatMap(
            series,
            rows -> {
              Timeline timeline = timeline(rows);
              series.remove();
              return onEachDate(dateIndex -> ofTicker(timeline, dateIndex));
            }));
  }

  Iterator<TickerResult> results(PortfolioStage.Group group) {
    return Lazily.flatMap(
        timelines(group).iterator(),
        portfolio -> onEachDate(dateIndex -> ofPortfolio(portfolio, dateIndex)));
  }

  Timeline timeline(Observations rows) {
    return timelines.apply(History.of(rows, plan.rules()));
  }

  Stream<PortfolioTimeline> timelines(PortfolioStage.Group group) {
    return group.timelines(timelines);
  }

  Headline analyse(SeriesView known) {
    SeriesResult series = SeriesAnalyser.analyse(known, plan.settings());
    BuiltSeries built = plan.markets().built().get(known.ticker());
    OptionalInt unpriced =
        built == null ? OptionalInt.empty() : built.lastUnpricedDay(known.losses(), known.day());
    if (unpriced.isPresent()) {
      series = series.flagged(Flag.UNPRICED_HOLDINGS, unpriced.getAsInt());
    }
    return plan.markets().isRanked(known.ticker())
        ? Headline.of(series, plan.markets().rankedBy())
        : Headline.unranked(series);
  }

  Headline analyse(HoldingsView held) {
    SeriesView known = held.longRun();
    Reason objection =
        held.hasTrackRecord() ? null : held.isAllCash() ? Reason.CONSTANT : held.objection();
    SeriesResult series =
        objection == null
            ? SeriesAnalyser.analyse(known, plan.settings())
            : SeriesAnalyser.skipped(
                known,
                objection,
                held.isAllCash()
                    ? "it holds only cash"
                    : "too much of it lacks prices or exchange rates");
    series =
        series.flagged(
            held.flags().stream()
                .filter(flag -> flag != Flag.UNPRICED_HOLDINGS)
                .collect(Collectors.toSet()));
    OptionalInt unpriced = held.lastUnpricedDay();
    return Headline.unranked(
        unpriced.isPresent()
            ? series.flagged(Flag.UNPRICED_HOLDINGS, unpriced.getAsInt())
            : series);
  }

  /** Lazy, so that only one result is in memory at a time. */
  private Iterator<TickerResult> onEachDate(IntFunction<@Nullable TickerResult> result) {
    return IntStream.range(0, plan.days().length)
        .mapToObj(result)
        .filter(Objects::nonNull)
        .iterator();
  }

  private @Nullable TickerResult ofTicker(Timeline timeline, int dateIndex) {
    SeriesView known = timeline.on(plan.days()[dateIndex]);
    boolean built = plan.markets().built().containsKey(known.ticker());
    return known.history().isEmpty() && !built
        ? null
        : result(analyse(known), null, built, dateIndex);
  }

  private @Nullable TickerResult ofPortfolio(PortfolioTimeline portfolio, int dateIndex) {
    HoldingsView held = portfolio.on(plan.days()[dateIndex]);
    return held == null ? null : result(analyse(held), held, /* built= */ true, dateIndex);
  }

  private TickerResult result(
      Headline headline, @Nullable HoldingsView held, boolean built, int dateIndex) {
    SeriesResult series = headline.series();
    Role role = plan.markets().roleOf(series.ticker());
    FamilyResults results = FamilyResults.NONE;
    for (TickerMeasure.Step<? extends Serializable> step : steps) {
      results =
          results.with(
              step.of(
                  new TickerContext(role, headline, held, plan.previousDay(dateIndex), results)));
    }
    List<Estimate> path = new ArrayList<>();
    for (int k : plan.pathKs()) {
      path.addAll(series.estimatesAt(k));
    }
    List<Reject> rejects = series.view().checks().rejects();
    return new TickerResult(
        dateIndex,
        TickerSummary.of(series, role, built, results),
        rejects,
        List.of(
            SeriesRow.TABLE.rows(List.of(SeriesRow.of(series, role))),
            EstimateRow.ESTIMATES.rows(EstimateRow.of(series.ticker(), series.estimates())),
            EstimateRow.PATHS.rows(EstimateRow.of(series.ticker(), path)),
            AdjustmentRow.TABLE.rows(held == null ? AdjustmentRow.of(series.view()) : List.of()),
            rejectRows(rejects)));
  }

  private @Nullable TickerResult ofStrays(List<Reject> strays, int dateIndex) {
    List<Reject> known =
        strays.stream()
            .filter(reject -> reject.day() <= plan.days()[dateIndex])
            .sorted(Reject.ORDER)
            .toList();
    return known.isEmpty()
        ? null
        : new TickerResult(dateIndex, null, known, List.of(rejectRows(known)));
  }

  private static Rows<RejectRow> rejectRows(List<Reject> rejects) {
    return RejectRow.TABLE.rows(rejects.stream().map(RejectRow::of).toList());
  }
}
