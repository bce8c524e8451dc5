package org.tailrisk.backtest;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Losses;

/** How one model of VaR or of the expectile fared, for one ticker or pooled over many. */
final class Scorecard implements Serializable {
  private static final long serialVersionUID = 1;

  private final Model model;
  private final ScoreSums sums;

  Scorecard(Model model) {
    this(model, new ScoreSums());
  }

  private Scorecard(Model model, ScoreSums sums) {
    this.model = model;
    this.sums = sums;
  }

  /** Null where no loss had a forecast. */
  static @Nullable Scorecard of(
      Model model,
      Losses losses,
      @Nullable PublishedEstimates[] inForce,
      Period period,
      double dependence) {
    Scoring scoring = Scoring.of(model.measure());
    int index = model.index();
    int benchmark = model.benchmark().index();
    ScoreSums.Days days = new ScoreSums.Days(period, inForce.length);
    for (int t = 0; t < inForce.length; t++) {
      PublishedEstimates forecast = inForce[t];
      if (forecast == null || !(forecast.values()[index] > 0)) {
        continue;
      }
      double loss = losses.values()[t];
      double predicted = forecast.values()[index];
      double p = 1 - forecast.levels()[index];
      double score = scoring.score(loss, predicted, p);
      days.add(losses.days()[t], loss > predicted, p, score);
      days.addIdentification(
          scoring.identificationValue(loss, predicted, p), scoring.identificationVariance(p));
      double ofBenchmark = forecast.values()[benchmark];
      if (benchmark != index && ofBenchmark > 0) {
        // To first order, the scores differ by the identification value times this log ratio.
        double logRatio = Math.log(predicted / ofBenchmark);
        days.difference(
            score - scoring.score(loss, ofBenchmark, p),
            scoring.identificationVariance(p) * logRatio * logRatio);
      }
    }
    ScoreSums sums = days.sums(dependence, model.isQuantile());
    return sums == null ? null : new Scorecard(model, sums);
  }

  void add(Scorecard ofBenchmark) {
    sums.add(ofBenchmark.sums);
  }

  BacktestResult row(@Nullable String ticker, String flags) {
    BacktestResult.Tests tests =
        new BacktestResult.Tests(
            sums.exceedances(),
            model.isQuantile() ? sums.expectedExceedances() : Double.NaN,
            sums.coverage(),
            sums.calibrationStatistic(),
            sums.calibrationPValue(),
            sums.meanScore(),
            Double.isNaN(sums.scoreDifference()) ? null : model.benchmark().estimator(),
            sums.scoreDifference(),
            sums.comparisonPValue(/* assumeFullDependence= */ sums.lossesFellShort()));
    return new BacktestResult(
        ticker,
        model,
        1 - sums.expectedExceedances() / sums.days(),
        sums.firstDay(),
        sums.lastDay(),
        sums.days(),
        sums.tickers(),
        tests,
        /* crashes= */ null,
        sums.conclusion(),
        flags);
  }
}
