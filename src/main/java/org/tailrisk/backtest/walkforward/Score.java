package org.tailrisk.backtest.walkforward;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.Conclusion;
import org.tailrisk.backtest.ExactSum;
import org.tailrisk.backtest.Period;
import org.tailrisk.backtest.ScoreSums;

/** How one contender fared at one measure and level, for one ticker or pooled in any order. */
public final class Score implements Serializable {
  private static final long serialVersionUID = 1;

  private final ScoredMeasure measure;
  private final ScoreSums sums;
  private final ExactSum predicted = new ExactSum();
  private final ExactSum realised = new ExactSum();

  /** An empty pool. */
  Score(ScoredMeasure measure) {
    this(measure, new ScoreSums());
  }

  private Score(ScoredMeasure measure, ScoreSums sums) {
    this.measure = measure;
    this.sums = sums;
  }

  /** Every score of a ticker: over the period, and in each of its years. */
  public static SortedMap<ScoreKey, Score> of(Track track, Period period) {
    SortedMap<ScoreKey, Score> scores = new TreeMap<>();
    int[] days = track.losses().days();
    if (days.length == 0) {
      return scores;
    }
    Map<@Nullable Integer, Period> periods = new HashMap<>();
    periods.put(null, period);
    for (int year = yearOf(days[0]); year <= yearOf(days[days.length - 1]); year++) {
      periods.put(year, period.within(lastDayOf(year - 1), lastDayOf(year)));
    }
    for (ScoredMeasure measure : ScoredMeasure.values()) {
      for (int level = 0; level < track.levels(); level++) {
        addAll(scores, track, measure, level, periods);
      }
    }
    return scores;
  }

  public ScoreSums sums() {
    return sums;
  }

  /** For ES and MES, the mean forecast on the days of an exceedance; else NaN. */
  public double predictedLoss() {
    return measure.isConditionalMean() ? predicted.value() / sums.exceedances() : Double.NaN;
  }

  /** The mean loss on the same days. */
  public double realisedLoss() {
    return measure.isConditionalMean() ? realised.value() / sums.exceedances() : Double.NaN;
  }

  /**
   * For a challenger at VaR or MES, the forecast's mean score on its days over its own; else NaN.
   */
  public double forecastScoreRatio() {
    return measure.hasScoreRatio() ? 1 - sums.scoreDifference() / sums.meanScore() : Double.NaN;
  }

  public Conclusion conclusion() {
    Conclusion conclusion = sums.conclusion();
    if (measure != ScoredMeasure.MES) {
      return conclusion;
    }
    if (!sums.hasEnoughEvidence()) {
      return Conclusion.TOO_FEW_CRASH_DAYS;
    }
    // The conclusions on the number of exceedances say nothing of MES.
    return conclusion == Conclusion.UNDERSTATES_RISK || conclusion == Conclusion.OVERSTATES_RISK
        ? conclusion
        : Conclusion.NOT_REJECTED;
  }

  void add(Score other) {
    sums.add(other.sums);
    predicted.add(other.predicted);
    realised.add(other.realised);
  }

  static int yearOf(int day) {
    return LocalDate.ofEpochDay(day).getYear();
  }

  private static int lastDayOf(int year) {
    return (int) LocalDate.of(year, 12, 31).toEpochDay();
  }

  private static void addAll(
      SortedMap<ScoreKey, Score> scores,
      Track track,
      ScoredMeasure measure,
      int level,
      Map<@Nullable Integer, Period> periods) {
    double[] ofForecast = dailyScores(track, Contender.FORECAST, measure, level);
    for (Contender model : Contender.values()) {
      if (track.has(model, measure, level)) {
        double[] daily =
            model == Contender.FORECAST ? ofForecast : dailyScores(track, model, measure, level);
        periods.forEach(
            (year, period) -> {
              ScoreKey key = new ScoreKey(model, measure, level, year, track.horizon());
              Score score = of(track, key, period, daily, ofForecast);
              if (score != null) {
                scores.put(key, score);
              }
            });
      }
    }
  }

  private static double[] dailyScores(
      Track track, Contender model, ScoredMeasure measure, int level) {
    double[] scores = new double[track.losses().size()];
    Arrays.setAll(scores, t -> scoreOf(track.outcome(model, measure, level, t), measure));
    return scores;
  }

  private static @Nullable Score of(
      Track track, ScoreKey key, Period period, double[] daily, double[] ofForecast) {
    int first = track.losses().countBefore(period.start() + 1);
    int end = track.losses().countBefore(period.end() + 1);
    ScoredMeasure measure = key.measure();
    ScoreSums.Days days = new ScoreSums.Days(period, end - first, key.horizon());
    double predicted = 0;
    double realised = 0;
    for (int t = first; t < end; t++) {
      double score = daily[t];
      if (Double.isNaN(score)) {
        continue;
      }
      ScoredMeasure.Outcome day = track.outcome(key.model(), measure, key.level(), t);
      days.add(track.losses().day(t), day.isExceeded(), day.p(), score);
      days.addIdentification(measure.identificationValue(day), measure.identificationVariance(day));
      if (day.isExceeded()) {
        predicted += day.value();
        realised += day.loss();
      }
      double gap = score - ofForecast[t];
      if (key.model() != Contender.FORECAST && !Double.isNaN(gap)) {
        // Days are taken to be no less than independent, each with its own square as variance.
        days.difference(gap, gap * gap);
      }
    }
    // A right forecast leaves its identification values independent, but for the overlap of spans.
    ScoreSums sums = days.sums(1, measure == ScoredMeasure.VAR);
    if (sums == null) {
      return null;
    }
    Score score = new Score(measure, sums);
    score.predicted.add(predicted);
    score.realised.add(realised);
    return score;
  }

  /** NaN where the day has none, or one so absurd that the sums of squares would overflow. */
  private static double scoreOf(ScoredMeasure.Outcome day, ScoredMeasure measure) {
    double score =
        !Double.isNaN(day.value()) && measure.isScored(day) ? measure.score(day) : Double.NaN;
    return Math.abs(score) < 1e100 ? score : Double.NaN;
  }
}
