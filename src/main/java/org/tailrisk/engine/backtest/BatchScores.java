package org.tailrisk.engine.backtest;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tailrisk.backtest.Backtest;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.PublishedEstimates;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.engine.portfolio.PortfolioStage;
import org.tailrisk.estimate.Flag;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Market;
import org.tailrisk.series.Observations;
import org.tailrisk.series.SeriesJudge;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.RejectCounts;

/**
 * The scores of some tickers, and what was seen of their data's quality.
 *
 * @param implausible how many of the series are not of the declared kind, and were not scored
 */
record BatchScores(
    Backtest backtest, RejectCounts rejects, long values, int series, int implausible)
    implements Serializable {

  /** All that an executor needs. {@code crashDays} are those of each market. */
  record Plan(Period period, LossRules rules, Markets markets, Map<String, int[]> crashDays)
      implements Serializable {}

  static BatchScores of(Batch batch, Map<String, List<PublishedEstimates>> published, Plan plan) {
    Function<History, Timeline> timelines = plan.markets.timelines(plan.rules);
    Backtest backtest = new Backtest();
    RejectCounts rejects = new RejectCounts();
    batch.strays().forEach(rejects::add);
    long values = 0;
    int implausible = 0;
    for (Observations rows : batch.series()) {
      String ticker = rows.ticker();
      History history = History.of(rows, plan.rules);
      history.rejects().forEach(rejects::add);
      values += history.days().length;
      SeriesView series = timelines.apply(history).on(plan.period.end());
      Losses losses = series.losses();
      if (!SeriesJudge.plausible(history, losses, plan.rules)) {
        implausible++;
        continue;
      }
      List<PublishedEstimates> own = published.getOrDefault(ticker, List.of());
      String flags = Flag.join(series.checks().flags().after(plan.period.start()));
      boolean pooled = plan.markets.isRanked(ticker);
      backtest.score(ticker, losses, own, plan.period, pooled, flags);
      Market.Pairing paired = series.pairing();
      if (paired != null && pooled) {
        backtest.scoreCrashes(
            ticker,
            paired.firm(),
            own,
            Objects.requireNonNull(plan.crashDays.get(series.marketName())),
            flags);
      }
    }
    return new BatchScores(backtest, rejects, values, batch.series().size(), implausible);
  }

  /** A portfolio's estimates are scored against its track record. */
  static BatchScores of(
      PortfolioStage.Group group, Map<String, List<PublishedEstimates>> published, Plan plan) {
    Backtest backtest = new Backtest();
    group
        .timelines(plan.markets.timelines(plan.rules))
        .forEach(
            portfolio -> {
              SeriesView series = portfolio.trackRecord().on(plan.period.end());
              backtest.score(
                  portfolio.name(),
                  series.losses(),
                  published.getOrDefault(portfolio.name(), List.of()),
                  plan.period,
                  /* pooled= */ false,
                  Flag.join(series.checks().flags().after(plan.period.start())));
            });
    return new BatchScores(backtest, new RejectCounts(), 0, 0, 0);
  }

  /** Merges into this one's parts, so neither may be used again. */
  BatchScores plus(BatchScores other) {
    rejects.add(other.rejects);
    return new BatchScores(
        backtest.merge(other.backtest),
        rejects,
        values + other.values,
        series + other.series,
        implausible + other.implausible);
  }
}
