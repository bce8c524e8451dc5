package org.tailrisk.backtest.walkforward;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;

/**
 * One ticker's total losses over a horizon, each dated by its first day, and what each contender
 * forecast for them. NaN is none.
 */
public final class Track {
  private final int horizon;
  private final DatedLosses losses;
  private final double[] probabilities;
  private final double[] marketLosses;
  private final double[] volatilities;
  private final double[][] marketValueAtRisk;
  private final double[][][][] values;

  Track(DatedLosses daily, @Nullable DatedLosses market, int horizon, ForecastSettings settings) {
    this.horizon = horizon;
    double[] totals = new double[Math.max(0, daily.size() - horizon + 1)];
    Arrays.setAll(totals, t -> daily.total(t, horizon, settings.moves()));
    losses = new DatedLosses(daily.first(totals.length).days(), totals);
    probabilities = settings.tailProbabilities();
    marketLosses =
        Arrays.stream(losses.days())
            .mapToDouble(day -> market == null || horizon > 1 ? Double.NaN : market.on(day))
            .toArray();
    volatilities = blank();
    marketValueAtRisk = new double[probabilities.length][];
    Arrays.setAll(marketValueAtRisk, level -> blank());
    values =
        new double[Contender.values().length][ScoredMeasure.values().length][probabilities.length]
            [0];
  }

  public int horizon() {
    return horizon;
  }

  public DatedLosses losses() {
    return losses;
  }

  /** The market's loss on the day of loss t; only for one period. */
  public double marketLoss(int t) {
    return marketLosses[t];
  }

  /** The forecast for loss t, at the level with this index. */
  @SuppressWarnings("EnumOrdinal") // A map for each of millions of look-ups would be slow.
  public double value(Contender model, ScoredMeasure measure, int level, int t) {
    double[] forecasts = values[model.ordinal()][measure.ordinal()][level];
    return forecasts.length == 0 ? Double.NaN : forecasts[t];
  }

  /** Whether a model made any forecast of a measure. */
  @SuppressWarnings("EnumOrdinal")
  boolean has(Contender model, ScoredMeasure measure, int level) {
    return values[model.ordinal()][measure.ordinal()][level].length > 0;
  }

  int levels() {
    return probabilities.length;
  }

  ScoredMeasure.Outcome outcome(Contender model, ScoredMeasure measure, int level, int t) {
    double value = value(model, measure, level, t);
    double threshold =
        switch (measure) {
          case VAR, EXPECTILE -> value;
          case ES -> value(model, ScoredMeasure.VAR, level, t);
          case MES -> marketValueAtRisk[level][t];
        };
    double loss = losses.loss(t);
    double trigger = measure == ScoredMeasure.MES ? marketLosses[t] : loss;
    return new ScoredMeasure.Outcome(
        value, probabilities[level], loss, trigger, threshold, volatilities[t]);
  }

  /** Enters tailrisk's forecast for loss t, and that of the market. It must come first. */
  void enterForecast(int t, RiskForecast forecast, RiskForecast ofMarket) {
    if (t >= losses.size()) {
      return;
    }
    volatilities[t] = forecast.volatility();
    for (int level = 0; level < levels(); level++) {
      marketValueAtRisk[level][t] = ofMarket.levels().get(level).valueAtRisk().value();
    }
    enter(Contender.FORECAST, t, forecast);
  }

  /** A span that runs past the last loss is left out. */
  void enter(Contender model, int t, RiskForecast forecast) {
    if (t >= losses.size()) {
      return;
    }
    List<LevelForecast> levels = forecast.over(horizon).levels();
    for (int level = 0; level < levels(); level++) {
      LevelForecast at = levels.get(level);
      set(model, ScoredMeasure.VAR, level, t, at.valueAtRisk().value());
      set(model, ScoredMeasure.ES, level, t, at.expectedShortfall().value());
      set(model, ScoredMeasure.EXPECTILE, level, t, at.expectile().value());
      set(model, ScoredMeasure.MES, level, t, at.mes().value());
    }
  }

  /**
   * A challenger's figure counts only beside tailrisk's, so that both are scored on the same days.
   */
  @SuppressWarnings("EnumOrdinal")
  private void set(Contender model, ScoredMeasure measure, int level, int t, double value) {
    if (Double.isFinite(value)
        && (model == Contender.FORECAST
            || !Double.isNaN(value(Contender.FORECAST, measure, level, t)))) {
      double[][] byLevel = values[model.ordinal()][measure.ordinal()];
      if (byLevel[level].length == 0) {
        byLevel[level] = blank();
      }
      byLevel[level][t] = value;
    }
  }

  private double[] blank() {
    double[] blank = new double[losses.size()];
    Arrays.fill(blank, Double.NaN);
    return blank;
  }
}
