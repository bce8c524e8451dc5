package org.tailrisk.engine.backtest;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tailrisk.backtest.Backtest;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.PublishedEstimates;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.estimate.Flag;
import org.tailrisk.series.DataChecks;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Market;
import org.tailrisk.series.Observations;
import org.tailrisk.series.SeriesJudge;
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
    Map<String, Market> markets = plan.markets.open(plan.rules);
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
      Losses losses = Losses.of(history, plan.rules);
      if (!SeriesJudge.plausible(history, losses, plan.rules)) {
        implausible++;
        continue;
      }
      List<PublishedEstimates> own = published.getOrDefault(ticker, List.of());
      String flags = Flag.join(DataChecks.after(plan.period.start(), history, losses, plan.rules));
      boolean pooled = plan.markets.isRanked(ticker);
      backtest.score(ticker, losses, own, plan.period, pooled, flags);
      String name = plan.markets.of(ticker);
      Market market = markets.get(name);
      if (market != null && pooled && market.stateOn(plan.period.end()).plausible()) {
        backtest.scoreCrashes(
            ticker,
            market.pair(history, losses).firm(),
            own,
            Objects.requireNonNull(plan.crashDays.get(name)),
            flags);
      }
    }
    return new BatchScores(backtest, rejects, values, batch.series().size(), implausible);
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
