package org.tailrisk.backtest.walkforward;

import static org.tailrisk.evidence.Markdown.perCent;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.ScoreSums;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Moves;

/**
 * How often the tests of overlapping spans reject a right VaR at 0.99, at the 5% level.
 *
 * @param pooled the calibration test of ten tickers that share half of their variance
 */
public record OverlapSize(double calibration, double kupiec, double christoffersen, double pooled) {
  private static final int TICKERS = 10;
  private static final ForecastSettings SETTINGS =
      new ForecastSettings(List.of(0.99), 0.95, Integer.MAX_VALUE, 250, false);

  public static void print(Workspace work) {
    Markdown table =
        new Markdown(
            "Rejections of a right VaR at 0.99, at the 5% level.",
            "losses", "horizon", "days", "calibration", "Kupiec", "Christoffersen", "pool of ten");
    for (boolean heavy : List.of(false, true)) {
      for (int horizon : List.of(10, 20)) {
        for (int days : List.of(250, 1000, 5000)) {
          OverlapSize size = of(heavy, horizon, days, work.samplesOr(300));
          table.row(
              heavy ? "Student, 3" : "normal",
              horizon,
              days,
              perCent(size.calibration, 1),
              perCent(size.kupiec, 1),
              perCent(size.christoffersen, 1),
              perCent(size.pooled, 1));
        }
      }
    }
    table.print();
  }

  /** The losses are independent from day to day, so the right VaR is a constant. */
  static OverlapSize of(boolean heavy, int horizon, int days, int samples) {
    SplittableRandom random = new SplittableRandom(days + horizon);
    DatedLosses many = simulate(heavy, 200_000 * horizon, 1, random).get(0);
    double[] totals =
        IntStream.range(0, 200_000)
            .mapToDouble(span -> many.total(span * horizon, horizon, Moves.ADDITIVE))
            .sorted()
            .toArray();
    List<LevelForecast> right = List.of(LevelForecast.of(0.99, totals[198_000], Double.NaN));
    RiskForecast forecast =
        RiskForecast.of(right).withHorizons(List.of(HorizonForecast.of(horizon, right)), null);
    ScoreKey key = new ScoreKey(Contender.FORECAST, ScoredMeasure.VAR, 0, null, horizon);
    Period period = new Period(-1, days - 1).forSpansOf(horizon);
    double[] rejected = new double[4];
    for (int sample = 0; sample < samples; sample++) {
      ScoreSums pool = new ScoreSums();
      for (DatedLosses losses : simulate(heavy, days, TICKERS, random)) {
        Track track = new Track(losses, null, horizon, SETTINGS);
        IntStream.range(0, days).forEach(t -> track.enterForecast(t, forecast, forecast));
        ScoreSums sums = Score.of(track, period).get(key).sums();
        pool.add(sums);
        double[] pValues = {
          sums.calibrationPValue(), sums.coverage().kupiec(), sums.coverage().christoffersen()
        };
        for (int test = 0; test < pValues.length; test++) {
          rejected[test] += pValues[test] < 0.05 ? 1.0 / samples / TICKERS : 0;
        }
      }
      rejected[3] += pool.calibrationPValue() < 0.05 ? 1.0 / samples : 0;
    }
    return new OverlapSize(rejected[0], rejected[1], rejected[2], rejected[3]);
  }

  private static List<DatedLosses> simulate(
      boolean heavy, int days, int tickers, SplittableRandom random) {
    double[][] losses = new double[tickers][days];
    for (int t = 0; t < days; t++) {
      double common = random.nextGaussian();
      double scale =
          heavy
              ? 1 / Math.sqrt(2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2))
              : 1;
      for (double[] own : losses) {
        own[t] = scale * (common + random.nextGaussian());
      }
    }
    int[] dates = IntStream.range(0, days).toArray();
    return Arrays.stream(losses).map(own -> new DatedLosses(dates, own)).toList();
  }
}
