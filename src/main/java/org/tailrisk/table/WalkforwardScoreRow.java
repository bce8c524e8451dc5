package org.tailrisk.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.CoverageTests;
import org.tailrisk.backtest.ScoreSums;
import org.tailrisk.backtest.walkforward.Pool;
import org.tailrisk.backtest.walkforward.Score;
import org.tailrisk.backtest.walkforward.ScoreKey;
import org.tailrisk.backtest.walkforward.ScoredMeasure;

/** How the forecast or a challenger fared, for one ticker or pooled, in one year or overall. */
public record WalkforwardScoreRow(
    @Meaning("The series; null for the pool of all but the markets and portfolios.")
        @Nullable String ticker,
    @Meaning("The year of the losses; null for the whole period.") @Nullable Integer year,
    @Meaning("forecast, or a challenger.") String model,
    @Meaning("var, es, expectile or mes.") String measure,
    @Meaning("Its level.") double tailLevel,
    @Meaning("What the tests show, in a word.") String conclusion,
    @Meaning("The date of the first loss scored.") LocalDate firstDate,
    @Meaning("The date of the last.") LocalDate lastDate,
    @Meaning("The number of tickers scored.") int tickers,
    @Meaning("The number of losses scored; for MES, those when the market exceeded its VaR.")
        long days,
    @Meaning("The losses beyond the forecast; for ES, beyond the VaR.") @Nullable Long exceedances,
    @Meaning("How many a right VaR implies.") double expectedExceedances,
    @Meaning("Kupiec's test of their number.") double kupiecPValue,
    @Meaning("Christoffersen's test of their independence.") double independencePValue,
    @Meaning("Both together.") double christoffersenPValue,
    @Meaning("The Basel zone.") @Nullable String trafficLight,
    @Meaning("Positive where the forecasts were too low.") double calibrationStatistic,
    @Meaning("The calibration test, which allows for dependence.") double calibrationPValue,
    @Meaning("The mean score, which for VaR is the pinball loss; lower is better.")
        double meanScore,
    @Meaning(
            "A challenger's mean score less the forecast's: positive where the forecast did better.")
        double scoreDifference,
    @Meaning("For VaR and MES, the forecast's mean score over the challenger's, on the same days.")
        double forecastScoreRatio,
    @Meaning("The test of that difference.") double comparisonPValue,
    @Meaning("The mean ES on the days beyond the VaR, or MES on those beyond the market's.")
        double predictedLoss,
    @Meaning("The mean loss on them.") double realisedLoss,
    @Meaning("Of MES with the losses across tickers, as a mean over the market's worst days.")
        double rankCorrelation,
    @Meaning("The number of those days.") @Nullable Integer crashDays,
    @Meaning("Flaws in the ticker's data over the whole period.") String flags,
    @Meaning("The number of periods that each loss is over; null, for 1, before release 1.2.0.")
        @Nullable Integer horizon) {

  /** The table {@code walkforward_scores}. */
  public static final Table<WalkforwardScoreRow> TABLE =
      new Table<>(
          "walkforward_scores",
          WalkforwardScoreRow.class,
          "The forecasts and their challengers against the losses that followed.");

  /** Only the pool has a ranking, and only for MES. */
  public static WalkforwardScoreRow of(
      @Nullable String ticker,
      ScoreKey key,
      double level,
      Score score,
      Pool.@Nullable Ranking ranking,
      String flags) {
    ScoreSums sums = score.sums();
    CoverageTests coverage = sums.coverage();
    boolean ofValueAtRisk = key.measure() == ScoredMeasure.VAR || key.measure() == ScoredMeasure.ES;
    return new WalkforwardScoreRow(
        ticker,
        key.year(),
        key.model().label(),
        key.measure().label(),
        level,
        score.conclusion().label(),
        LocalDate.ofEpochDay(sums.firstDay()),
        LocalDate.ofEpochDay(sums.lastDay()),
        sums.tickers(),
        sums.days(),
        key.measure() == ScoredMeasure.MES ? null : sums.exceedances(),
        ofValueAtRisk ? sums.expectedExceedances() : Double.NaN,
        coverage == null ? Double.NaN : coverage.kupiec(),
        coverage == null ? Double.NaN : coverage.independence(),
        coverage == null ? Double.NaN : coverage.christoffersen(),
        coverage == null ? null : coverage.trafficLight(),
        sums.calibrationStatistic(),
        sums.calibrationPValue(),
        sums.meanScore(),
        sums.scoreDifference(),
        score.forecastScoreRatio(),
        sums.comparisonPValue(false),
        score.predictedLoss(),
        score.realisedLoss(),
        ranking == null ? Double.NaN : ranking.correlation(),
        ranking == null ? null : ranking.days(),
        flags,
        key.horizon());
  }

  /** The horizon, also of a row from before there were any. */
  public int periods() {
    return horizon == null ? 1 : horizon;
  }
}
