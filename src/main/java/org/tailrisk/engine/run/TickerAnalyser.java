package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.portfolio.BuiltSeries;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Flag;
import org.tailrisk.ranking.Headline;
import org.tailrisk.series.History;
import org.tailrisk.series.Market;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Reject;
import org.tailrisk.series.SeriesAnalyser;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.RejectRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.SeriesRow;

/** Analyses the tickers of one task, each once for each date. */
final class TickerAnalyser {
  private final RunPlan plan;
  private final Map<String, Market> markets;
  private final List<MeasureFamily.TickerStep<? extends Serializable>> steps = new ArrayList<>();

  TickerAnalyser(RunPlan plan) {
    this.plan = plan;
    markets = plan.markets().open(plan.rules());
    plan.families().forEach(family -> steps.add(family.forTask(plan)));
  }

  /** Lazy, so that only one result is in memory at a time. It empties the batch as it goes. */
  Iterator<TickerResult> results(Batch batch) {
    Iterator<Observations> series = batch.series().iterator();
    return new Iterator<>() {
      // The rejects without a ticker come first, while this is null.
      private @Nullable History history;
      private int dateIndex;
      private @Nullable TickerResult next;

      @Override
      public boolean hasNext() {
        while (next == null) {
          if (dateIndex == plan.days().length) {
            if (!series.hasNext()) {
              return false;
            }
            history = History.of(series.next(), plan.rules());
            series.remove();
            dateIndex = 0;
          }
          next =
              history == null ? ofStrays(batch.strays(), dateIndex) : ofTicker(history, dateIndex);
          dateIndex++;
        }
        return true;
      }

      @Override
      public TickerResult next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        TickerResult result = Objects.requireNonNull(next);
        next = null;
        return result;
      }
    };
  }

  /** Takes a history that holds nothing after the day. */
  TickerContext analyse(History known, int day) {
    String name = plan.markets().of(known.ticker());
    Market market = name == null ? null : markets.get(name);
    SeriesResult series =
        SeriesAnalyser.analyse(
            known,
            name == null ? null : new SeriesAnalyser.Benchmark(name, market),
            day,
            plan.rules(),
            plan.settings());
    BuiltSeries built = plan.markets().built().get(known.ticker());
    OptionalInt unpriced =
        built == null ? OptionalInt.empty() : built.lastUnpricedDay(series.losses(), day);
    if (unpriced.isPresent()) {
      series = series.flagged(Flag.UNPRICED_HOLDINGS, unpriced.getAsInt());
    }
    Headline headline =
        plan.markets().isRanked(known.ticker())
            ? Headline.of(series, plan.markets().rankedBy(), plan.rules())
            : Headline.unranked(series);
    return new TickerContext(day, headline, market, FamilyResults.NONE);
  }

  private @Nullable TickerResult ofTicker(History history, int dateIndex) {
    int day = plan.days()[dateIndex];
    History known = history.upTo(day);
    // A portfolio has a row from the date of its first weights, even if it has no return yet.
    BuiltSeries built = plan.markets().built().get(history.ticker());
    if (built == null ? known.isEmpty() : day < built.since()) {
      return null;
    }
    TickerContext ticker = analyse(known, day);
    FamilyResults results = FamilyResults.NONE;
    for (MeasureFamily.TickerStep<? extends Serializable> step : steps) {
      results =
          results.with(
              step.of(new TickerContext(day, ticker.headline(), ticker.market(), results)));
    }
    SeriesResult series = ticker.series();
    List<Estimate> path = new ArrayList<>();
    for (int k : plan.pathKs()) {
      path.addAll(series.estimatesAt(k));
    }
    return new TickerResult(
        dateIndex,
        TickerSummary.of(series, built != null, plan.rules(), results),
        series.rejects(),
        List.of(
            SeriesRow.TABLE.rows(
                List.of(SeriesRow.of(series, plan.markets().roleOf(series.ticker())))),
            EstimateRow.ESTIMATES.rows(EstimateRow.of(series.ticker(), series.estimates())),
            EstimateRow.PATHS.rows(EstimateRow.of(series.ticker(), path)),
            rejectRows(series.rejects())));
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
