package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.market.BuiltSeries;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Flag;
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
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.RejectRow;
import org.tailrisk.table.Rows;
import org.tailrisk.table.SeriesRow;

/** Analyses the tickers of one task, each once for each date. */
final class TickerAnalyser {
  private final RunPlan plan;
  private final Function<History, Timeline> timelines;
  private final List<TickerMeasure.Step<? extends Serializable>> steps = new ArrayList<>();

  TickerAnalyser(RunPlan plan) {
    this.plan = plan;
    timelines = plan.markets().timelines(plan.rules());
    plan.measures().forEach(measure -> steps.add(measure.forTask()));
  }

  /** Lazy, so that only one result is in memory at a time. It empties the batch as it goes. */
  Iterator<TickerResult> results(Batch batch) {
    Iterator<Observations> series = batch.series().iterator();
    return new Iterator<>() {
      // The rejects without a ticker come first, while this is null.
      private @Nullable Timeline timeline;
      private int dateIndex;
      private @Nullable TickerResult next;

      @Override
      public boolean hasNext() {
        while (next == null) {
          if (dateIndex == plan.days().length) {
            if (!series.hasNext()) {
              return false;
            }
            timeline = timeline(series.next());
            series.remove();
            dateIndex = 0;
          }
          next =
              timeline == null
                  ? ofStrays(batch.strays(), dateIndex)
                  : ofTicker(timeline, dateIndex);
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

  Timeline timeline(Observations rows) {
    return timelines.apply(History.of(rows, plan.rules()));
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

  private @Nullable TickerResult ofTicker(Timeline timeline, int dateIndex) {
    SeriesView known = timeline.on(plan.days()[dateIndex]);
    // A series that was built has a row even if it has no return yet.
    BuiltSeries built = plan.markets().built().get(known.ticker());
    if (built == null && known.history().isEmpty()) {
      return null;
    }
    Role role = plan.markets().roleOf(known.ticker());
    Headline headline = analyse(known);
    FamilyResults results = FamilyResults.NONE;
    for (TickerMeasure.Step<? extends Serializable> step : steps) {
      results = results.with(step.of(new TickerContext(role, headline, results)));
    }
    SeriesResult series = headline.series();
    List<Estimate> path = new ArrayList<>();
    for (int k : plan.pathKs()) {
      path.addAll(series.estimatesAt(k));
    }
    return new TickerResult(
        dateIndex,
        TickerSummary.of(series, role, built != null, results),
        known.checks().rejects(),
        List.of(
            SeriesRow.TABLE.rows(List.of(SeriesRow.of(series, role))),
            EstimateRow.ESTIMATES.rows(EstimateRow.of(series.ticker(), series.estimates())),
            EstimateRow.PATHS.rows(EstimateRow.of(series.ticker(), path)),
            rejectRows(known.checks().rejects())));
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
